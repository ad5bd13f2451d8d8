#pragma once

#include "core/graph/format.h"

namespace qmc {

/// A gst-launch-1.0 line that shows a node's frames. Empty for a pixel format that v4l2src does not know.
/// `device` is a shell word.
std::optional<QString> gstLaunchLine(const QString &device, const NodeFormat &format);

} // namespace qmc
