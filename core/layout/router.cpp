#include "core/layout/router.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal laneClearance = 10;
constexpr qreal lanePitch = 8;
constexpr qsizetype maxLanesTried = 24;
/// Box tests that one router spends on detours, so that a huge tangle still appears promptly.
constexpr qsizetype maxDetourTests = 100'000'000;

Spline bendBetween(QPointF start, QPointF end, qreal from, qreal to)
{
    return smoothSpline({start, {from, start.y()}, {to, end.y()}, end});
}

Spline aroundBy(QPointF start, QPointF end, qreal lane, qreal out, qreal in)
{
    const qreal leave = start.x() + out;
    const qreal arrive = end.x() - in;
    return roundedSpline({start, {leave, start.y()}, {leave, lane}, {arrive, lane}, {arrive, end.y()}, end});
}

} // namespace

Spline directSpline(QPointF start, QPointF end)
{
    if (end.x() - start.x() > 2 * stubLength)
        return bendBetween(start, end, start.x() + stubLength / 2, end.x() - stubLength);
    return aroundBy(start, end, (start.y() + end.y()) / 2, 2 * stubLength, 2 * stubLength);
}

Router::Router(const QList<QRectF> &boxes) : m_testsLeft(maxDetourTests)
{
    // Pads lie on the sides, so those are no obstacle themselves.
    for (const QRectF &box : boxes)
        m_boxes.append(box.adjusted(0.5, -3, -0.5, 3));
}

bool Router::isClear(const Spline &spline) const
{
    const QRectF bounds = boundsOf(spline).adjusted(0, -1, 0, 1);
    return std::ranges::none_of(m_boxes,
                                [&](const QRectF &box) { return box.intersects(bounds) && crosses(spline, box); });
}

QList<qreal> Router::lanesBetween(QPointF start, QPointF end) const
{
    const qreal left = std::min(start.x(), end.x());
    const qreal right = std::max(start.x(), end.x());
    std::vector<std::pair<qreal, qreal>> blocked;
    for (const QRectF &box : m_boxes) {
        if (box.right() > left && box.left() < right)
            blocked.emplace_back(box.top() - laneClearance, box.bottom() + laneClearance);
    }
    std::ranges::sort(blocked);
    QList<qreal> lanes;
    const auto addFree = [&](qreal lane, qreal limit, qreal step) {
        while (m_usedLanes.contains(qRound(lane)) && (limit - lane - step) * step >= 0)
            lane += step;
        lanes.append(lane);
    };
    constexpr qreal far = 1e9;
    qreal reached = -far;
    blocked.emplace_back(far, far);
    for (const auto &[top, bottom] : blocked) {
        if (top + laneClearance >= reached && reached > -far)
            addFree(std::min(reached, (reached + top) / 2), top, lanePitch);
        if (top >= reached && top < far)
            addFree(top, reached, -lanePitch);
        reached = std::max(reached, bottom);
    }
    std::ranges::stable_sort(lanes, {},
                             [&](qreal lane) { return std::abs(lane - start.y()) + std::abs(lane - end.y()); });
    return lanes.mid(0, maxLanesTried);
}

Spline Router::route(QPointF start, QPointF end)
{
    const auto works = [&](const Spline &spline) {
        m_testsLeft -= m_boxes.size();
        return isClear(spline);
    };
    Spline direct = directSpline(start, end);
    if (m_testsLeft <= 0 || works(direct))
        return direct;
    const qreal first = start.x() + stubLength / 2;
    const qreal last = end.x() - stubLength;
    for (const qreal bend : {160, 100, 50}) {
        for (const qreal from : {last - bend, first}) {
            if (Spline spline = bendBetween(start, end, from, from + bend); last - first > bend && works(spline))
                return spline;
        }
    }
    for (const qreal lane : lanesBetween(start, end)) {
        // The negative ones are for drivers that link from a sink pad, or to a source pad.
        for (const qreal out : {24, 44, 90, 160, 280, -16}) {
            for (const qreal in : {24, 44, 90, -24}) {
                if (Spline spline = aroundBy(start, end, lane, out, in); works(spline)) {
                    m_usedLanes.insert(qRound(lane));
                    return spline;
                }
            }
        }
    }
    return direct;
}

Spline ancillarySpline(const QRectF &from, const QRectF &to)
{
    const QPointF foot(from.left() + hangingIndent / 2, from.bottom());
    if (to.left() > foot.x() && to.center().y() > foot.y())
        return roundedSpline({foot, {foot.x(), to.center().y()}, {to.left(), to.center().y()}});
    const qreal side = std::min(from.left(), to.left()) - hangingIndent / 2;
    const qreal level = from.top() + hangingIndent / 2;
    return roundedSpline({{from.left(), level}, {side, level}, {side, to.center().y()}, {to.left(), to.center().y()}});
}

} // namespace qmc
