#pragma once

#include "core/graph/result.h"

#include <functional>

namespace qmc::ssh {

/// Runs shell code on the board, and gives what it printed.
using AskBoard = std::function<Result<QString>(const QString &code)>;

Result<QList<Control>> askControls(const QString &devnode, const AskBoard &ask);

} // namespace qmc::ssh
