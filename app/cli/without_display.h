#pragma once

#include <QString>

#include <optional>

namespace qmc {

/// In place of the window: prints the source's devices as text, and how to get a window or a picture.
int printInsteadOfWindow(QString source, std::optional<int> deviceIndex);

} // namespace qmc
