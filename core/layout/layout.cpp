#include "core/layout/layout.h"

#include "core/layout/columns.h"
#include "core/layout/router.h"
#include "core/layout/stacking.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal hangingGap = 20;
constexpr qreal unlinkedAreaGap = 24;
constexpr qreal minUnlinkedAreaWidth = 900;

/// Each box's size together with what hangs under it.
QList<QSizeF> groupSizes(const LayoutGraph &graph)
{
    QList<QSizeF> sizes;
    for (const Box &box : graph.boxes)
        sizes.append(box.size);
    for (const Box &box : graph.boxes) {
        if (box.parent < 0)
            continue;
        QSizeF &group = sizes[box.parent];
        group = {std::max(group.width(), hangingIndent + box.size.width()),
                 group.height() + hangingGap + box.size.height()};
    }
    return sizes;
}

/// Boxes without any link go in rows under the rest.
void placeUnlinkedBoxes(const LayoutGraph &graph, const Layers &layers, const QList<QSizeF> &sizes, QRectF used,
                        QList<QRectF> &boxes)
{
    const auto isLoose = [&](qsizetype box) { return layers.slotOf[box] < 0 && graph.boxes[box].parent < 0; };
    qreal area = 0;
    for (qsizetype box = 0; box < boxes.size(); ++box)
        area += isLoose(box) ? (sizes[box].width() + unlinkedAreaGap) * (sizes[box].height() + unlinkedAreaGap) : 0;
    const qreal width =
        std::min(std::max({used.width(), minUnlinkedAreaWidth, std::sqrt(1.6 * area)}), graph.spacing.maxBandLength);
    QPointF next(0, used.isEmpty() ? 0 : used.bottom() + unlinkedAreaGap);
    qreal bottom = next.y();
    for (qsizetype box = 0; box < boxes.size(); ++box) {
        if (!isLoose(box))
            continue;
        if (next.x() > 0 && next.x() + sizes[box].width() > width)
            next = {0, bottom + unlinkedAreaGap};
        boxes[box].moveTopLeft(next);
        bottom = std::max(bottom, next.y() + sizes[box].height());
        next.rx() += sizes[box].width() + unlinkedAreaGap;
    }
}

void hangChildren(const LayoutGraph &graph, QList<QRectF> &boxes)
{
    QHash<qsizetype, qreal> bottomOf;
    for (qsizetype box = 0; box < boxes.size(); ++box) {
        const qsizetype parent = graph.boxes[box].parent;
        if (parent < 0)
            continue;
        boxes[box].moveTo(boxes[parent].left() + hangingIndent,
                          bottomOf.value(parent, boxes[parent].bottom()) + hangingGap);
        bottomOf[parent] = boxes[box].bottom();
    }
}

} // namespace

bool haveSameShape(const LayoutGraph &a, const LayoutGraph &b)
{
    const auto shapeOf = [](const Edge &edge) { return std::tuple(edge.from, edge.start, edge.to, edge.end); };
    return a.boxes == b.boxes && a.markerSize == b.markerSize && a.spacing == b.spacing &&
           std::ranges::equal(a.edges, b.edges, {}, shapeOf, shapeOf);
}

Placement layOut(const LayoutGraph &graph, std::chrono::milliseconds timeout)
{
    const QList<QSizeF> sizes = groupSizes(graph);
    QList<qreal> heights;
    for (const QSizeF &size : sizes)
        heights.append(size.height());
    const Layers layers = layersOf(graph, heights);
    const std::optional<QList<qreal>> byGraphviz = stackInNaturalOrder(layers, timeout);
    const QList<qreal> tops = byGraphviz ? *byGraphviz : stackSimply(layers);
    const Columns columns(graph, layers, sizes, tops);

    Placement placement{.simplified = !byGraphviz, .turns = columns.turns()};
    for (const Box &box : graph.boxes)
        placement.boxes.append({QPointF(), box.size});
    QRectF used;
    for (qsizetype i = 0; i < tops.size(); ++i) {
        const QRectF slot = columns.rectOf(i);
        used |= slot;
        if (const qsizetype box = layers.places[i].box; box >= 0)
            placement.boxes[box].moveTo(slot.left(), slot.top() + Layers::boxMargin);
    }
    placeUnlinkedBoxes(graph, layers, sizes, used, placement.boxes);
    hangChildren(graph, placement.boxes);

    Router router(placement.boxes);
    for (qsizetype i = 0; i < graph.edges.size(); ++i) {
        const Edge &edge = graph.edges[i];
        const Layers::Passage &passage = layers.passages[i];
        const QPointF start = placement.boxes[edge.from].topLeft() + edge.start;
        const QPointF end = placement.boxes[edge.to].topLeft() + edge.end;
        placement.tracks.append(
            {passage.forward ? columns.splineOf(i, start, end) : router.route(start, end), passage.sharesEnd});
    }
    placeMarkers(graph, placement);
    return placement;
}

} // namespace qmc
