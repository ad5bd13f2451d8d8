#pragma once

#include <QStringList>

#include <deque>
#include <optional>

#include "core/pixels/frame.h"

namespace qmc {

/// What a stream has delivered so far.
struct Statistics {
    qint64 frames = 0;         ///< Every buffer that came, the flagged and the short ones too.
    std::optional<double> fps; ///< From the driver's timestamps. It takes two frames.
    qint64 dropped = 0;        ///< Gaps in the sequence numbers while the driver had buffers to fill.
    /// Gaps while it had none, because the ssh link or this machine was too slow. No fault of the camera's.
    qint64 skipped = 0;
    qint64 flagged = 0;     ///< With V4L2_BUF_FLAG_ERROR.
    qint64 shortFrames = 0; ///< Not flagged, but with fewer bytes than the format needs.

    qint64 errors() const { return flagged + shortFrames; }
    bool operator==(const Statistics &) const = default;
};

/// "30 frames", "29.97 fps", "0 dropped", then those of the others that are not zero.
QStringList describe(const Statistics &statistics);

/// How much later a stream's frames are than the nearest frames of a reference: the median, in seconds. Empty if
/// either has no timestamps.
std::optional<double> timestampOffset(const QList<double> &timestamps, QList<double> reference);

/// One buffer that the driver has filled. Times are in seconds, and the two need not be of one clock.
struct DequeuedBuffer {
    quint32 sequence = 0;
    std::optional<double> timestamp;
    double returnedAt = 0; ///< When the driver got the buffer back.
    bool flagged = false;
    QList<qint64> sizes; ///< The bytes of data in each plane.
};

/// Makes Statistics of the buffers of one stream, in constant memory.
class FrameCounter
{
public:
    FrameCounter() = default;
    FrameCounter(FrameFormat format, int buffers) : m_format(std::move(format)), m_buffers(buffers) {}

    void add(const DequeuedBuffer &arrival);
    const Statistics &statistics() const { return m_statistics; }

private:
    struct Interval {
        qint64 frames = 0;
        double seconds = 0;
    };

    bool wasStarved() const;
    void addInterval(Interval interval);

    FrameFormat m_format;
    int m_buffers = 0;
    Statistics m_statistics;
    std::deque<DequeuedBuffer> m_recent;
    std::deque<Interval> m_intervals;
    std::optional<double> m_clockOffset;
};

} // namespace qmc
