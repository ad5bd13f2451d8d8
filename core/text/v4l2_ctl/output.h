#pragma once

#include "core/graph/topology.h"

namespace qmc::v4l2ctl {

// What v4l2-ctl prints, in the C locale.

/// From the lines under a heading such as "Format Video Capture:". Empty without a pixel format.
std::optional<NodeFormat> readNodeFormat(const QString &block);

/// The rectangle in the first line that starts with this regular expression, such as "Crop:".
std::optional<Rect> rectAfter(const QString &text, const QString &heading);

/// From --list-ctrls or --list-ctrls-menus.
QList<Control> readControlList(const QString &text);

} // namespace qmc::v4l2ctl
