#include "core/stream/statistics.h"

#include "core/pixels/raster.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace qmc {
namespace {

constexpr size_t intervalsInRate = 120;
constexpr quint32 maxGap = 1U << 31; // More is a counter that started again.

} // namespace

QStringList describe(const Statistics &statistics)
{
    const auto count = [](qint64 number) {
        return static_cast<int>(qMin<qint64>(number, std::numeric_limits<int>::max()));
    };
    QStringList phrases{Tr::tr("%n frame(s)", nullptr, count(statistics.frames))};
    if (statistics.fps)
        phrases.append(Tr::tr("%1 fps").arg(*statistics.fps, 0, 'f', 2));
    phrases.append(Tr::tr("%1 dropped").arg(statistics.dropped));
    if (statistics.flagged != 0)
        phrases.append(Tr::tr("%1 flagged as damaged").arg(statistics.flagged));
    if (statistics.shortFrames != 0)
        phrases.append(Tr::tr("%1 short").arg(statistics.shortFrames));
    if (statistics.skipped != 0)
        phrases.append(Tr::tr("%1 skipped in transfer").arg(statistics.skipped));
    return phrases;
}

std::optional<double> timestampOffset(const QList<double> &timestamps, QList<double> reference)
{
    if (timestamps.isEmpty() || reference.isEmpty())
        return std::nullopt;
    std::ranges::sort(reference);
    const auto magnitude = [](double offset) { return std::abs(offset); };
    QList<double> inside;
    QList<double> outside; // A frame before or after the reference ran has no partner, so these are a last resort.
    for (const double timestamp : timestamps) {
        const auto next = std::ranges::lower_bound(reference, timestamp);
        if (next == reference.end())
            outside.append(timestamp - reference.last());
        else if (next == reference.begin())
            (*next == timestamp ? inside : outside).append(timestamp - *next);
        else
            inside.append(std::ranges::min(timestamp - *std::prev(next), timestamp - *next, {}, magnitude));
    }
    if (inside.isEmpty())
        return std::ranges::min(outside, {}, magnitude);
    std::ranges::sort(inside);
    return inside.at(inside.size() / 2);
}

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
