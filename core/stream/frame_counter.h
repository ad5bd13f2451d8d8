#pragma once

#include "core/pixels/frame.h"
#include "core/stream/statistics.h"

#include <deque>

namespace qmc {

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
