#include "core/layout/layers.h"

#include "core/layout/neighbours.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace qmc {
namespace {

/// Beyond this, long edges get no lanes and go around the cards.
constexpr qsizetype maxLanes = 50000;
/// More hops than this between two slots say no more about their order than one does.
constexpr qsizetype maxParallelHops = 6;

QList<qsizetype> columnsOf(const Neighbours &successors, const Neighbours &predecessors)
{
    QList<qsizetype> order = flowOrder(successors, predecessors);
    QList<qsizetype> turn(order.size());
    for (qsizetype i = 0; i < order.size(); ++i)
        turn[order[i]] = i;
    QList<qsizetype> columns(order.size(), 0);
    for (const qsizetype box : std::as_const(order)) {
        for (const qsizetype next : successors[box]) {
            if (turn[next] > turn[box])
                columns[next] = std::max(columns[next], columns[box] + 1);
        }
    }
    // Pull a box up to what it feeds where that shortens more edges than it lengthens. Its leaves come along.
    const auto isLeaf = [&](qsizetype box) { return successors[box].empty() && predecessors[box].size() == 1; };
    std::ranges::reverse(order);
    for (const qsizetype box : std::as_const(order)) {
        std::optional<qsizetype> nearest;
        size_t pulling = 0;
        for (const qsizetype next : successors[box]) {
            if (turn[next] > turn[box] && !isLeaf(next)) {
                nearest = std::min(nearest.value_or(columns[next]), columns[next]);
                ++pulling;
            }
        }
        if (nearest && pulling >= predecessors[box].size())
            columns[box] = *nearest - 1;
        for (const qsizetype next : successors[box]) {
            if (isLeaf(next))
                columns[next] = columns[box] + 1;
        }
    }
    return columns;
}

/// Parts end in the same column, so that a receiver without a sensor stands under those that have one.
void alignEnds(QList<qsizetype> &columns, const QList<qsizetype> &parts)
{
    QList<qsizetype> lastOf(columns.size(), 0);
    for (qsizetype box = 0; box < columns.size(); ++box)
        lastOf[parts[box]] = std::max(lastOf[parts[box]], columns[box]);
    const qsizetype last = columns.isEmpty() ? 0 : std::ranges::max(lastOf);
    for (qsizetype box = 0; box < columns.size(); ++box)
        columns[box] += last - lastOf[parts[box]];
}

QList<Layers::Hop> withoutRepeats(const QList<Layers::Hop> &hops)
{
    std::map<std::pair<qsizetype, qsizetype>, std::map<std::pair<qreal, qreal>, int>> between;
    for (const Layers::Hop &hop : hops) {
        int &weight = between[{hop.from, hop.to}][{hop.fromOffset, hop.toOffset}];
        weight = std::max(weight, hop.weight);
    }
    QList<Layers::Hop> kept;
    for (const auto &[ends, parallel] : between) {
        const auto count = std::ssize(parallel);
        Layers::Hop middle{ends.first, 0, ends.second, 0, 2};
        for (const auto &[offsets, weight] : parallel) {
            if (count <= maxParallelHops)
                kept.append({ends.first, offsets.first, ends.second, offsets.second, weight});
            middle.fromOffset += offsets.first / count;
            middle.toOffset += offsets.second / count;
        }
        if (count > maxParallelHops)
            kept.append(middle);
    }
    return kept;
}

/// Long edges at one pad share their lanes, so that a fan looks like a trunk with branches.
void addLanes(const LayoutGraph &graph, Layers &layers)
{
    using Port = std::tuple<bool, qsizetype, qreal>;
    const auto columnOf = [&](qsizetype box) { return layers.places[layers.slotOf[box]].column; };
    std::map<Port, int> longEdgesAt;
    for (const Edge &edge : graph.edges) {
        if (columnOf(edge.to) - columnOf(edge.from) > 1) {
            ++longEdgesAt[{false, edge.from, edge.start.y()}];
            ++longEdgesAt[{true, edge.to, edge.end.y()}];
        }
    }
    std::map<std::pair<Port, qsizetype>, qsizetype> lanes;
    qsizetype crossings = 0;
    for (const Edge &edge : graph.edges) {
        const Port start{false, edge.from, edge.start.y()};
        const Port end{true, edge.to, edge.end.y()};
        const qsizetype span = columnOf(edge.to) - columnOf(edge.from);
        const bool facing = edge.start.x() > 0 && edge.end.x() <= 0;
        Layers::Passage passage{facing && (span == 1 || (span > 1 && crossings + span < maxLanes))};
        if (passage.forward) {
            const qsizetype firstHop = layers.hops.size();
            crossings += span - 1;
            passage.sharesEnd = span > 1 && longEdgesAt[end] > longEdgesAt[start];
            Layers::Hop hop{layers.slotOf[edge.from], edge.start.y() + Layers::boxMargin, 0, 0, edge.weight};
            for (qsizetype column = columnOf(edge.from) + 1; column < columnOf(edge.to); ++column) {
                const auto [lane, isNew] =
                    lanes.try_emplace({passage.sharesEnd ? end : start, column}, layers.places.size());
                if (isNew)
                    layers.places.append({column, Layers::laneHeight, layers.places[hop.from].part});
                const int weight = passage.lanes.isEmpty() ? 1 : 4;
                layers.hops.append({hop.from, hop.fromOffset, lane->second, Layers::laneHeight / 2, weight});
                hop = {lane->second, Layers::laneHeight / 2};
                passage.lanes.append(lane->second);
            }
            layers.hops.append(
                {hop.from, hop.fromOffset, layers.slotOf[edge.to], edge.end.y() + Layers::boxMargin, hop.weight});
            if (edge.enabled)
                layers.enabledHops.append(layers.hops.sliced(firstHop));
        }
        layers.passages.append(passage);
    }
    layers.hops = withoutRepeats(layers.hops);
}

} // namespace

Layers layersOf(const LayoutGraph &graph, const QList<qreal> &heights)
{
    Neighbours successors(graph.boxes.size());
    Neighbours predecessors(graph.boxes.size());
    for (const Edge &edge : graph.edges) {
        successors[edge.from].insert(edge.to);
        predecessors[edge.to].insert(edge.from);
    }
    const QList<qsizetype> parts = partsOf(successors, predecessors);
    QList<qsizetype> columns = columnsOf(successors, predecessors);
    alignEnds(columns, parts);
    Layers layers;
    for (qsizetype box = 0; box < graph.boxes.size(); ++box) {
        const bool alone = successors[box].empty() && predecessors[box].empty();
        layers.slotOf.append(alone ? -1 : layers.places.size());
        if (alone)
            continue;
        // An even height has its middle, which is what dot gives back, on a whole point.
        layers.places.append({columns[box], 2 * (std::ceil(heights[box] / 2) + Layers::boxMargin), parts[box], box,
                              graph.boxes[box].family});
        layers.columnCount = std::max(layers.columnCount, columns[box] + 1);
    }
    addLanes(graph, layers);
    return layers;
}

} // namespace qmc
