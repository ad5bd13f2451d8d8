#include "core/connect/paths.h"

#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/graph/tr.h"

#include <algorithm>
#include <queue>

namespace qmc {
namespace {

// A change outweighs any length of path, and a stream in the way any number of changes.
constexpr qint64 hopCost = 1;
constexpr qint64 changeCost = qint64{1} << 16;
constexpr qint64 blockedCost = qint64{1} << 36;

/// Crossbars in a row have more paths than can be listed.
constexpr qsizetype maxSearchSteps = 200000;

struct Hop {
    const Link *link;
    qint64 cost;
};

using HopsByEntity = QHash<EntityId, QList<Hop>>;

QList<Hop> usableHops(const Topology &topology)
{
    QHash<PadId, int> enabledInto;
    for (const Link &link : topology.links)
        enabledInto[link.sink] += link.isEnabled() && !link.isImmutable() ? 1 : 0;
    const PadSet streaming = topology.streamingPads();
    QList<Hop> hops;
    for (const Link &link : topology.links) {
        if ((link.isImmutable() && !link.isEnabled()) || !topology.pad(link.source) || !topology.pad(link.sink))
            continue;
        const int competitors = enabledInto.value(link.sink) - (link.isEnabled() && !link.isImmutable() ? 1 : 0);
        const int changes = competitors + (link.isEnabled() ? 0 : 1);
        const bool blocked = changes > 0 && (streaming.contains(link.source) || streaming.contains(link.sink));
        hops.append({&link, hopCost + changes * changeCost + (blocked ? blockedCost : 0)});
    }
    return hops;
}

/// The least cost from each entity that can reach the goal.
QHash<EntityId, qint64> costsTo(EntityId goal, const HopsByEntity &into)
{
    QHash<EntityId, qint64> costs;
    using Entry = std::pair<qint64, EntityId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    queue.emplace(0, goal);
    while (!queue.empty()) {
        const auto [cost, entity] = queue.top();
        queue.pop();
        if (costs.contains(entity))
            continue;
        costs.insert(entity, cost);
        for (const Hop &hop : into.value(entity))
            queue.emplace(cost + hop.cost, hop.link->source.entity);
    }
    return costs;
}

/// The last link of a path in the making.
struct SearchStep {
    const Link *link;
    qsizetype previous;
    qint64 cost;
};

Path pathEndingAt(const QList<SearchStep> &steps, qsizetype last)
{
    Path path;
    for (qsizetype at = last; at >= 0; at = steps.at(at).previous)
        path.links.prepend(steps.at(at).link->id());
    return path;
}

} // namespace

QList<Path> findPaths(const Topology &topology, EntityId from, EntityId to)
{
    HopsByEntity outOf;
    HopsByEntity into;
    for (const Hop &hop : usableHops(topology)) {
        outOf[hop.link->source.entity].append(hop);
        into[hop.link->sink.entity].append(hop);
    }
    const QHash<EntityId, qint64> remaining = costsTo(to, into);

    // By least total cost; among equals the one nearest the goal, so that a crossbar is not searched in breadth.
    using Entry = std::tuple<qint64, qint64, qsizetype>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    QList<SearchStep> steps;
    const auto extend = [&](qsizetype last) {
        const Path sofar = pathEndingAt(steps, last);
        const EntityId here = last < 0 ? from : sofar.links.last().sink.entity;
        for (const Hop &hop : outOf.value(here)) {
            const EntityId next = hop.link->sink.entity;
            const auto leavesNext = [&](LinkId link) { return link.source.entity == next; };
            if (!remaining.contains(next) || next == here || std::ranges::any_of(sofar.links, leavesNext))
                continue;
            const bool routed = last < 0 || passageOf(*topology.entity(here), sofar.links.last().sink.index,
                                                      hop.link->source.index) != Passage::No;
            const qint64 cost = (last < 0 ? 0 : steps.at(last).cost) + hop.cost + (routed ? 0 : changeCost);
            queue.emplace(cost + remaining.value(next), remaining.value(next), steps.size());
            steps.append({hop.link, last, cost});
        }
    };

    QList<Path> paths;
    if (from != to)
        extend(-1);
    while (!queue.empty() && paths.size() < maxPaths) {
        const qsizetype last = std::get<2>(queue.top());
        queue.pop();
        if (steps.at(last).link->sink.entity == to)
            paths.append(pathEndingAt(steps, last));
        else if (steps.size() < maxSearchSteps)
            extend(last);
    }
    return paths;
}

QString describe(const Topology &topology, const Path &path)
{
    QString text = path.links.isEmpty() ? QString() : describe(topology, path.links.first().source.entity);
    for (const LinkId &link : path.links) {
        text += u":%1 → %2:%3"_s.arg(QString::number(link.source.index), QString::number(link.sink.index),
                                     describe(topology, link.sink.entity));
    }
    return text;
}

} // namespace qmc
