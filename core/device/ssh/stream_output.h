#pragma once

#include "core/stream/failures.h"
#include "core/stream/statistics.h"

namespace qmc {

// What v4l2-ctl and dmesg print around a stream, in the C locale.

/// From --info with --get-fmt-video or --get-fmt-meta.
Result<FrameFormat> readFrameFormat(const QString &text, bool isMetadata);

QList<PlaneFormat> readPlaneFormats(const QString &text);

/// From "cap dqbuf: 1 seq: 1 bytesused: 230400/115200 ts: 12.832825 (ts-monotonic, ts-src-eof)".
std::optional<DequeuedBuffer> readDequeuedBuffer(const QString &line);

struct IoctlAnswer {
    QString ioctl;
    bool failed = false;
    int errorNumber = 0; ///< Also 0 for an unrecognised error message.
};

/// From "VIDIOC_STREAMON returned -1 (Broken pipe)" or "VIDIOC_DQBUF: failed: No such device".
std::optional<IoctlAnswer> readIoctlAnswer(const QString &line);

/// The lines that were added to a log between two reads of its tail.
QStringList linesAdded(const QStringList &before, const QStringList &after);

} // namespace qmc
