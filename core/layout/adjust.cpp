#include "core/layout/layout.h"

#include "core/layout/router.h"

#include <algorithm>
#include <map>

namespace qmc {
namespace {

constexpr qreal newBoxGap = 22;
constexpr qreal newBoxChannel = 110;

/// Level with a neighbour that has a place already: after what feeds it, or before what it feeds.
QPointF besideNeighbour(const LayoutGraph &graph, qsizetype box, const QList<QRectF> &boxes, const QList<bool> &placed)
{
    if (const qsizetype parent = graph.boxes[box].parent; parent >= 0 && placed[parent])
        return boxes[parent].bottomLeft() + QPointF(hangingIndent, newBoxGap);
    for (const Edge &edge : graph.edges) {
        if (edge.to == box && placed[edge.from])
            return boxes[edge.from].topLeft() + edge.start + QPointF(newBoxChannel, -edge.end.y());
    }
    for (const Edge &edge : graph.edges) {
        if (edge.from == box && placed[edge.to])
            return boxes[edge.to].topLeft() + edge.end - edge.start - QPointF(newBoxChannel, 0);
    }
    return {};
}

/// The nearest place above or below where the box has room for itself and its links.
qreal nearestFreeTop(const QRectF &wanted, const QList<QRectF> &boxes, const QList<bool> &placed)
{
    std::vector<std::pair<qreal, qreal>> forbidden;
    for (qsizetype i = 0; i < boxes.size(); ++i) {
        const QRectF other = boxes[i].adjusted(-2 * newBoxGap, -newBoxGap, 2 * newBoxGap, newBoxGap);
        if (placed[i] && other.right() > wanted.left() && other.left() < wanted.right())
            forbidden.emplace_back(other.top() - wanted.height(), other.bottom());
    }
    std::ranges::sort(forbidden);
    for (auto span = forbidden.begin(); span != forbidden.end();) {
        auto [above, below] = *span;
        for (++span; span != forbidden.end() && span->first < below; ++span)
            below = std::max(below, span->second);
        if (wanted.top() > above && wanted.top() < below)
            return wanted.top() - above < below - wanted.top() ? above : below;
    }
    return wanted.top();
}

} // namespace

Placement adjustLayout(const LayoutGraph &graph, const Positions &positions, const Placement &previous)
{
    Placement placement{.simplified = previous.simplified};
    QList<bool> placed;
    for (const Box &box : graph.boxes) {
        placement.boxes.append({positions.value(box.key), box.size});
        placed.append(positions.contains(box.key));
    }
    for (qsizetype box = 0; box < graph.boxes.size(); ++box) {
        if (placed[box])
            continue;
        const QRectF wanted(besideNeighbour(graph, box, placement.boxes, placed), graph.boxes[box].size);
        placement.boxes[box].moveTo(wanted.left(), nearestFreeTop(wanted, placement.boxes, placed));
        placed[box] = true;
    }

    const auto endsOf = [](QPointF start, QPointF end) { return std::array{start.x(), start.y(), end.x(), end.y()}; };
    std::map<std::array<qreal, 4>, const Track *> earlier;
    for (const Track &track : previous.tracks)
        earlier[endsOf(track.spline.first(), track.spline.last())] = &track;
    Router router(placement.boxes);
    for (const Edge &edge : graph.edges) {
        const QPointF start = placement.boxes[edge.from].topLeft() + edge.start;
        const QPointF end = placement.boxes[edge.to].topLeft() + edge.end;
        const auto found = earlier.find(endsOf(start, end));
        const bool stillFits = found != earlier.end() && router.isClear(found->second->spline);
        placement.tracks.append(stillFits ? *found->second : Track{router.route(start, end)});
    }
    placeMarkers(graph, placement);
    return placement;
}

QPointF freePlaceFor(const Placement &placement, qsizetype box)
{
    QList<QRectF> others = placement.boxes;
    const QRectF rect = others.takeAt(box);
    if (std::ranges::none_of(others, [&](const QRectF &other) { return other.intersects(rect); }))
        return rect.topLeft();
    return {rect.left(), nearestFreeTop(rect, others, QList<bool>(others.size(), true))};
}

Positions positionsOf(const LayoutGraph &graph, const Placement &placement)
{
    Positions positions;
    for (qsizetype box = 0; box < placement.boxes.size(); ++box)
        positions.insert(graph.boxes[box].key, placement.boxes[box].topLeft());
    return positions;
}

} // namespace qmc
