#pragma once

#include "core/graph/result.h"

#include <functional>

namespace qmc::ssh {

/// Runs shell code on the board, and gives what it printed.
using AskBoard = std::function<Result<QString>(const QString &code)>;

Result<QList<Control>> askControls(const QString &devnode, const AskBoard &ask);

/// From `v4l2-ctl --list-ctrls-menus`, which prints no labels and no elements of arrays.
QList<Control> readControlList(const QString &text);

} // namespace qmc::ssh
