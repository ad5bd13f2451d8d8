#include "core/connect/paths.h"

#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/cameras.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/namesakes.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <algorithm>
#include <queue>

namespace qmc {
namespace {

// One change costs more than any path length, an eviction more than the changes of any board, and a blocking
// stream more than any number of those.
constexpr qint64 hopCost = 1;
constexpr qint64 changeCost = qint64{1} << 16;
constexpr qint64 evictionCost = qint64{1} << 28;
constexpr qint64 blockedCost = qint64{1} << 44;

/// Crossbars in a row have more paths than can be listed.
constexpr qsizetype maxSearchSteps = 200000;

struct Hop {
    const Link *link;
    qint64 cost;
};

using HopsByEntity = QHash<EntityId, QList<Hop>>;

bool isMetadataNode(const Topology &topology, EntityId id)
{
    const Entity *entity = topology.entity(id);
    return entity && entity->isVideoNode() && std::ranges::any_of(topology.links, [&](const Link &link) {
               const Pad *pad = link.sink.entity == id     ? topology.pad(link.source)
                                : link.source.entity == id ? topology.pad(link.sink)
                                                           : nullptr;
               return pad && !carriesImageData(*entity, *pad);
           });
}

/// Those that take a camera to a node other than this one.
QSet<LinkId> linksOfOtherNodes(const Topology &topology, EntityId node)
{
    const LinkIndex links(topology);
    QSet<LinkId> used;
    for (const Entity &other : topology.entities) {
        for (const StreamOnLink &at :
             other.isVideoNode() && other.id != node ? wayInto(topology, links, other.id) : Way())
            used.insert(at.link);
    }
    return used;
}

QList<Hop> usableHops(const Topology &topology, bool forImageData, const QSet<LinkId> &used)
{
    const QList<Link> enabled = enabledLinksOf(topology);
    QHash<EntityId, QList<Link>> enabledInto;
    QHash<EntityId, QList<Link>> enabledFrom;
    for (const Link &link : enabled) {
        enabledInto[link.sink.entity].append(link);
        enabledFrom[link.source.entity].append(link);
    }
    const PadSet locked = lockedPads(topology);
    QList<Hop> hops;
    for (const Link &link : topology.links) {
        const Pad *source = topology.pad(link.source);
        const Pad *sink = topology.pad(link.sink);
        if ((link.isImmutable() && !link.isEnabled()) || !source || !sink ||
            hasTrait(topology, Trait::ServesOnlyItself, link.source.entity) ||
            (forImageData && (carriesOnlyMetadata(*source) || carriesOnlyMetadata(*sink))))
            continue;
        const bool hasRemoteCompetingLinks = hasTrait(topology, Trait::OneReceiverPerGroup, link.sink.entity);
        QList<LinkId> changes = competingLinksAmong(
            topology, link.id(),
            hasRemoteCompetingLinks ? enabled
                                    : enabledInto.value(link.sink.entity) + enabledFrom.value(link.source.entity));
        changes.removeIf([&](LinkId rival) { return topology.link(rival)->isImmutable(); });
        const bool evicts = std::ranges::any_of(changes, [&](LinkId rival) { return used.contains(rival); });
        if (!link.isEnabled())
            changes.append(link.id());
        const bool blocked = std::ranges::any_of(
            changes, [&](LinkId id) { return locked.contains(id.source) || locked.contains(id.sink); });
        hops.append(
            {&link, hopCost + changes.size() * changeCost + (evicts ? evictionCost : 0) + (blocked ? blockedCost : 0)});
    }
    return hops;
}

/// What it costs to get from one pad of an entity to another; empty if no change can do that.
std::optional<qint64> costThrough(const Entity &entity, quint32 in, quint32 out, bool forImageData)
{
    const PadConnectivity passage = connectivityOf(entity, in, out);
    if (passage != PadConnectivity::No)
        return passage == PadConnectivity::Yes ? 0 : hopCost;
    // Never create a route for metadata: it would carry the image stream.
    const bool isListed = std::ranges::any_of(
        entity.routes, [&](const Route &route) { return route.sinkPad == in && route.sourcePad == out; });
    return !entity.routes.isEmpty() && (forImageData || isListed) ? std::optional(changeCost) : std::nullopt;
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

/// The last link of a partial path.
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

Path pathOf(const Way &way)
{
    Path path;
    for (const StreamOnLink &at : way)
        path.links.append(at.link);
    return path;
}

QList<EntityId> reachableNodes(const Topology &topology, const LinkIndex &links, EntityId from, Parameters parameters)
{
    QList<PadId> pending;
    for (const Pad &pad : topology.entity(from)->pads) {
        if (pad.isSource())
            pending.append({from, pad.index});
    }
    PadSet seen;
    QList<EntityId> nodes;
    while (!pending.isEmpty()) {
        const PadId source = pending.takeLast();
        if (seen.contains(source) || carriesOnlyMetadata(*topology.pad(source)))
            continue;
        seen.insert(source);
        for (const Link *link : links.at(source)) {
            const Pad *sink = topology.pad(link->sink);
            if (!sink || seen.contains(link->sink) || (link->isImmutable() && !link->isEnabled()) ||
                carriesOnlyMetadata(*sink) ||
                (parameters == Parameters::Avoided && hasTrait(topology, Trait::NeedsParameters, link->sink.entity)))
                continue;
            seen.insert(link->sink);
            const Entity &entity = *topology.entity(link->sink.entity);
            if (entity.isVideoNode() && carriesImageData(entity, *topology.pad(source)))
                nodes.append(entity.id);
            for (const Pad &out : entity.pads) {
                if (out.isSource() && costThrough(entity, sink->index, out.index, true))
                    pending.append({entity.id, out.index});
            }
        }
    }
    std::ranges::sort(nodes);
    return nodes;
}

QList<Path> findPaths(const Topology &topology, EntityId from, EntityId to)
{
    HopsByEntity outOf;
    HopsByEntity into;
    const bool forImageData = !isMetadataNode(topology, from) && !isMetadataNode(topology, to);
    for (const Hop &hop : usableHops(topology, forImageData, linksOfOtherNodes(topology, to))) {
        outOf[hop.link->source.entity].append(hop);
        into[hop.link->sink.entity].append(hop);
    }
    const QHash<EntityId, qint64> remaining = costsTo(to, into);

    // By least total cost; among equals the one nearest the goal, so that a crossbar is not searched in breadth.
    using Entry = std::tuple<qint64, qint64, qsizetype>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    QList<SearchStep> steps;
    QSet<EntityId> extended; // Only these can close a loop.
    const auto extend = [&](qsizetype last) {
        const PadId in = last < 0 ? PadId{from} : steps.at(last).link->sink;
        const EntityId here = in.entity;
        extended.insert(here);
        for (const Hop &hop : outOf.value(here)) {
            const EntityId next = hop.link->sink.entity;
            const auto leavesNext = [&](LinkId link) { return link.source.entity == next; };
            if (!remaining.contains(next) || next == here ||
                (extended.contains(next) && std::ranges::any_of(pathEndingAt(steps, last).links, leavesNext)))
                continue;
            const std::optional<qint64> inside =
                last < 0 ? 0 : costThrough(*topology.entity(here), in.index, hop.link->source.index, forImageData);
            if (!inside)
                continue;
            const qint64 cost = (last < 0 ? 0 : steps.at(last).cost) + hop.cost + *inside;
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

Failure explainNoPath(const Topology &topology, EntityId from, EntityId to)
{
    QStringList sentences{
        Tr::tr("There is no path from %1 to %2.").arg(describe(topology, from), describe(topology, to))};
    if (!findPaths(topology, to, from).isEmpty())
        return {Cause::NoSuchObject,
                sentences.first() + u' ' + Tr::tr("Data flows the other way, so name the source first.")};
    const QSet<EntityId> between = reachableFrom(topology, from) & reachableFrom(topology, to);
    if (between.contains(to) && isMetadataNode(topology, to))
        sentences.append(Tr::tr("That node takes metadata, and no route brings it any from this source."));
    for (const Entity &entity : topology.entities) {
        if (between.contains(to) && between.contains(entity.id) && hidesRoutes(entity))
            sentences.append(Tr::tr("The routes of %1 are hidden, so they cannot be changed, and its formats show that "
                                    "they lead elsewhere.")
                                 .arg(describe(topology, entity.id)));
    }
    const QList<EntityId> nodes = reachableNodes(topology, LinkIndex(topology), from, Parameters::Allowed);
    if (!nodes.isEmpty() && !hasTrait(topology, Trait::ServesOnlyItself, from))
        sentences.append(Tr::tr("It can reach %1.").arg(nodeNames(topology, nodes)));
    return {Cause::NoSuchObject, sentences.join(u' ')};
}

QString describe(const Topology &topology, const Path &path)
{
    const NamesakeIndex names(topology);
    QString text = path.links.isEmpty() ? QString() : describe(topology, path.links.first().source.entity);
    for (const LinkId &link : path.links) {
        text += u":%1 → %2:%3"_s.arg(QString::number(link.source.index), QString::number(link.sink.index),
                                     describe(topology, link.sink.entity));
    }
    return text;
}

} // namespace qmc
