#pragma once

#include "core/graph/result.h"

#include <functional>

namespace qmc::ssh {

/// Runs shell code on the board, and gives what it printed.
using RunOnBoard = std::function<Result<QString>(const QString &code)>;

Result<QList<Control>> queryBoardControls(const QString &devnode, const RunOnBoard &ask);

/// From `v4l2-ctl --list-ctrls-menus`, which prints no labels and no elements of arrays.
QList<Control> readControlList(const QString &text);

} // namespace qmc::ssh
