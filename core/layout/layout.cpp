#include "core/layout/layout.h"

#include "core/layout/graphviz.h"
#include "core/layout/markers.h"
#include "core/layout/router.h"
#include "core/layout/simple_stacking.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal hangingGap = 10;
constexpr qreal trayGap = 24;
constexpr qreal narrowestTray = 900;
constexpr qreal narrowestChannel = 68;
constexpr qreal widestChannel = 320;

struct Column {
    qreal left = 0;
    qreal width = 0;
};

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

/// The channel after a column widens with the links that must climb through it, so that they stay apart.
QList<Column> spaceColumns(const LayoutGraph &graph, const Layers &layers, const QList<QSizeF> &sizes,
                           const QList<qreal> &tops)
{
    QList<Column> columns(layers.columnCount);
    for (const Layers::Slot &slot : layers.places) {
        if (slot.box >= 0)
            columns[slot.column].width = std::max(columns[slot.column].width, sizes[slot.box].width());
    }
    QList<qreal> climb(layers.columnCount, 0);
    for (const Layers::Hop &hop : layers.hops) {
        qreal &most = climb[layers.places[hop.from].column];
        most = std::max(most, std::abs(tops[hop.from] + hop.fromOffset - tops[hop.to] - hop.toOffset));
    }
    QList<qreal> traffic(layers.columnCount, 0);
    QList<qreal> overhang(layers.columnCount, 0);
    for (const Edge &edge : graph.edges) {
        const qsizetype from = layers.places[layers.slotOf[edge.from]].column;
        const qsizetype before = std::max<qsizetype>(layers.places[layers.slotOf[edge.to]].column - 1, 0);
        ++traffic[before];
        columns[from].width = std::max(columns[from].width, edge.start.x());
        overhang[before] = std::max(overhang[before], -edge.end.x());
    }
    qreal left = 0;
    for (qsizetype i = 0; i < columns.size(); ++i) {
        columns[i].left = left;
        const qreal wanted = 22 + 0.17 * climb[i] + 5.5 * traffic[i];
        left += std::round(columns[i].width + overhang[i] + std::clamp(wanted, narrowestChannel, widestChannel));
    }
    return columns;
}

/// Boxes without any link go in rows under the rest.
void fillTray(const LayoutGraph &graph, const Layers &layers, const QList<QSizeF> &sizes, QRectF used,
              QList<QRectF> &boxes)
{
    const auto isLoose = [&](qsizetype box) { return layers.slotOf[box] < 0 && graph.boxes[box].parent < 0; };
    qreal area = 0;
    for (qsizetype box = 0; box < boxes.size(); ++box)
        area += isLoose(box) ? (sizes[box].width() + trayGap) * (sizes[box].height() + trayGap) : 0;
    const qreal width = std::max({used.width(), narrowestTray, std::sqrt(1.6 * area)});
    QPointF next(0, used.isEmpty() ? 0 : used.bottom() + trayGap);
    qreal bottom = next.y();
    for (qsizetype box = 0; box < boxes.size(); ++box) {
        if (!isLoose(box))
            continue;
        if (next.x() > 0 && next.x() + sizes[box].width() > width)
            next = {0, bottom + trayGap};
        boxes[box].moveTopLeft(next);
        bottom = std::max(bottom, next.y() + sizes[box].height());
        next.rx() += sizes[box].width() + trayGap;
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

/// Level past each column, curved in the channels between them.
Spline throughLanes(QPointF start, QPointF end, qsizetype column, const QList<Column> &columns,
                    const QList<qreal> &levels)
{
    QList<QPointF> points{start, {columns[column].left + columns[column].width + stubLength / 2, start.y()}};
    for (qreal level : levels) {
        ++column;
        // dot rounds its ports, which would leave kinks of a point or two.
        for (const qreal straight : {end.y(), points.last().y()})
            level = std::abs(level - straight) <= 2 ? straight : level;
        points << QPointF(columns[column].left, level) << QPointF(columns[column].left + columns[column].width, level);
    }
    return smoothSpline(points << end - QPointF(stubLength, 0) << end);
}

} // namespace

Placement layOut(const LayoutGraph &graph, std::chrono::milliseconds patience)
{
    const QList<QSizeF> sizes = groupSizes(graph);
    QList<qreal> heights;
    for (const QSizeF &size : sizes)
        heights.append(size.height());
    const Layers layers = layersOf(graph, heights);
    const std::optional<QList<qreal>> byGraphviz = stackWithGraphviz(layers, patience);
    const QList<qreal> tops = byGraphviz ? *byGraphviz : stackSimply(layers);
    const QList<Column> columns = spaceColumns(graph, layers, sizes, tops);

    Placement placement{.simplified = !byGraphviz};
    for (const Box &box : graph.boxes)
        placement.boxes.append({QPointF(), box.size});
    QRectF used;
    for (qsizetype i = 0; i < tops.size(); ++i) {
        const Layers::Slot &slot = layers.places[i];
        used |= QRectF(columns[slot.column].left, tops[i], columns[slot.column].width, slot.height);
        if (slot.box >= 0)
            placement.boxes[slot.box].moveTo(columns[slot.column].left, tops[i] + Layers::boxMargin);
    }
    fillTray(graph, layers, sizes, used, placement.boxes);
    hangChildren(graph, placement.boxes);

    Router router(placement.boxes);
    for (qsizetype i = 0; i < graph.edges.size(); ++i) {
        const Edge &edge = graph.edges[i];
        const Layers::Passage &passage = layers.passages[i];
        const QPointF start = placement.boxes[edge.from].topLeft() + edge.start;
        const QPointF end = placement.boxes[edge.to].topLeft() + edge.end;
        QList<qreal> levels;
        for (const qsizetype lane : passage.lanes)
            levels.append(tops[lane] + Layers::laneHeight / 2);
        const qsizetype column = layers.places[layers.slotOf[edge.from]].column;
        placement.tracks.append(
            {passage.forward ? throughLanes(start, end, column, columns, levels) : router.route(start, end),
             passage.sharesEnd});
    }
    placeMarkers(graph, placement);
    return placement;
}

} // namespace qmc
