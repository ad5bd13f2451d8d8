#pragma once

#include "core/stream/session.h"

namespace qmc {

/// How much one unit of credit lets the board send, at most.
inline constexpr qint64 creditBytes = 65536;

/// How many of the frames that are not flagged v4l2-ctl takes before it writes one.
qint64 unwrittenFrames(const CaptureOptions &options);

/// The shell code that streams the first node on a board, with the others as its companions. It gives up when it has
/// heard nothing for `timeout`.
QByteArray streamScript(const QByteArray &tag, const QList<StreamNode> &nodes, const CaptureOptions &options,
                        std::chrono::seconds timeout);

} // namespace qmc
