#pragma once

#include "core/graph/result.h"

namespace qmc::ssh {

/// From `v4l2-ctl --list-ctrls-menus`, which prints no labels and no elements of arrays.
QList<Control> readControlList(const QString &text);

} // namespace qmc::ssh
