#pragma once

#include <QByteArray>

namespace qmc::ssh {

/// The shell functions that requests call on the board. They need no program but media-ctl and v4l2-ctl, and write no
/// file. Running it also prints the sections that toolsIn() reads.
QByteArray boardScript(const QByteArray &tag);

} // namespace qmc::ssh
