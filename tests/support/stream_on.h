#pragma once

#include <QString>

namespace qmc::test {

/// Queues buffers on a video node of any type, starts it and stops it again. Returns 0, or the errno of STREAMON; -1
/// if an earlier call failed. Unlike v4l2-ctl, it is quick enough to judge hundreds of set-ups.
int tryStreamOn(const QString &node);

} // namespace qmc::test
