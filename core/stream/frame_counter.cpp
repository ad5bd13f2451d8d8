// A gap in the sequence numbers has one of two causes: the camera lost frames, or the driver had nowhere to put them
// because buffers came back late. They are told apart by how many buffers the driver held when the gap began. Hardware
// is given its next buffer while it fills one, so it needs two. Buffers go round in order, so with N of them the second
// is the one that carried the frame N - 2 before the gap. The two clocks are matched by the quickest return so far.

#include "core/stream/frame_counter.h"

#include "core/pixels/raster.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr size_t intervalsInRate = 120;
constexpr quint32 maxGap = 1U << 31; // More is a counter that started again.

} // namespace

void FrameCounter::add(const DequeuedBuffer &arrival)
{
    ++m_statistics.frames;
    if (arrival.flagged)
        ++m_statistics.flagged;
    else if (pixels::isShort(m_format, arrival.sizes))
        ++m_statistics.shortFrames;

    if (!m_recent.empty()) {
        const DequeuedBuffer &last = m_recent.back();
        // The two fields of a frame have one number, and some drivers do not count at all.
        const quint32 advance = arrival.sequence - last.sequence;
        const qint64 gap = advance == 0 || advance > maxGap ? 0 : advance - 1;
        const bool starved = wasStarved();
        (starved ? m_statistics.skipped : m_statistics.dropped) += gap;
        // A starved driver that shows no gap may have lost frames without counting them.
        if (arrival.timestamp && last.timestamp && *arrival.timestamp > *last.timestamp && (!starved || gap > 0))
            addInterval({starved ? gap + 1 : 1, *arrival.timestamp - *last.timestamp});
    }
    if (arrival.timestamp) {
        const double offset = arrival.returnedAt - *arrival.timestamp;
        m_clockOffset = std::min(m_clockOffset.value_or(offset), offset);
    }
    m_recent.push_back(arrival);
    if (std::ssize(m_recent) > std::max(m_buffers - 1, 2))
        m_recent.pop_front();
}

bool FrameCounter::wasStarved() const
{
    const std::optional<double> &gapBegan = m_recent.back().timestamp;
    return std::ssize(m_recent) >= std::max(m_buffers - 1, 2) && gapBegan && m_clockOffset &&
           m_recent.front().returnedAt > *gapBegan + *m_clockOffset;
}

void FrameCounter::addInterval(Interval interval)
{
    m_intervals.push_back(interval);
    if (m_intervals.size() > intervalsInRate)
        m_intervals.pop_front();
    Interval sum;
    for (const Interval &each : m_intervals) {
        sum.frames += each.frames;
        sum.seconds += each.seconds;
    }
    m_statistics.fps = static_cast<double>(sum.frames) / sum.seconds;
}

} // namespace qmc
