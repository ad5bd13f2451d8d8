#include "core/graph/pipeline.h"

#include "core/graph/routing.h"

#include <QVersionNumber>

#include <algorithm>

namespace qmc {
namespace {

PadConnectivity connectivityBetween(const Entity &entity, const Pad &a, const Pad &b)
{
    if (a.isSink() == b.isSink())
        return PadConnectivity::No;
    return connectivityOf(entity, a.isSink() ? a.index : b.index, a.isSink() ? b.index : a.index);
}

PadSet walkPipeline(const Topology &topology, const LinkIndex &links, QList<PadId> pending)
{
    const bool wholeEntities = takesWholeEntities(topology.info);
    PadSet pads;
    while (!pending.isEmpty()) {
        const PadId id = pending.takeLast();
        const Pad *pad = topology.pad(id);
        if (!pad || pads.contains(id))
            continue;
        pads.insert(id);
        for (const Link *link : links.at(id)) {
            if (link->isEnabled())
                pending.append(link->source == id ? link->sink : link->source);
        }
        const Entity &entity = *topology.entity(id.entity);
        for (const Pad &other : entity.pads) {
            if (wholeEntities || connectivityBetween(entity, *pad, other) == PadConnectivity::Yes)
                pending.append({id.entity, other.index});
        }
    }
    return pads;
}

} // namespace

LinkIndex::LinkIndex(const Topology &topology)
{
    for (const Link &link : topology.links) {
        m_links[link.source].append(&link);
        m_links[link.sink].append(&link);
    }
}

QList<const Link *> LinkIndex::enabledAt(PadId pad) const
{
    QList<const Link *> links = at(pad);
    links.removeIf([](const Link *link) { return !link->isEnabled(); });
    return links;
}

bool takesWholeEntities(const DeviceInfo &info)
{
    const QVersionNumber version = QVersionNumber::fromString(info.mediaVersion);
    return !version.isNull() && version < QVersionNumber(6, 1);
}

PadSet pipelineOf(const Topology &topology, const LinkIndex &links, PadId start)
{
    return walkPipeline(topology, links, {start});
}

PadSet pipelineOf(const Topology &topology, EntityId entity)
{
    QList<PadId> starts;
    if (const Entity *found = topology.entity(entity)) {
        for (const Pad &pad : found->pads)
            starts.append({entity, pad.index});
    }
    return walkPipeline(topology, LinkIndex(topology), starts);
}

PadSet walkPads(const Topology &topology, const LinkIndex &links, QList<PadId> starts, Flow flow,
                const PadVisitor &visit)
{
    PadSet seen;
    QList<PadId> pending = std::move(starts);
    while (!pending.isEmpty()) {
        const PadId id = pending.takeLast();
        const Pad *pad = topology.pad(id);
        if (!pad || seen.contains(id))
            continue;
        seen.insert(id);
        const Entity &entity = *topology.entity(id.entity);
        QList<PadId> next;
        if (pad->isSink() == (flow == Flow::Upstream)) {
            for (const Link *link : links.enabledAt(id))
                next.append(flow == Flow::Upstream ? link->source : link->sink);
        } else {
            for (const Pad &other : entity.pads) {
                if (connectivityBetween(entity, *pad, other) != PadConnectivity::No)
                    next.append({id.entity, other.index});
            }
        }
        if (visit)
            visit(id, next);
        pending.append(next);
    }
    return seen;
}

QSet<EntityId> reachableFrom(const Topology &topology, EntityId entity)
{
    QSet<EntityId> reachable;
    for (const bool downstream : {true, false}) {
        QHash<EntityId, QSet<EntityId>> next;
        for (const Link &link : topology.links)
            next[(downstream ? link.source : link.sink).entity].insert((downstream ? link.sink : link.source).entity);
        QSet<EntityId> seen;
        QList<EntityId> pending{entity};
        while (!pending.isEmpty()) {
            const EntityId id = pending.takeLast();
            if (seen.contains(id))
                continue;
            seen.insert(id);
            pending.append(next.value(id).values());
        }
        reachable.unite(seen);
    }
    return reachable;
}

QList<EntityId> sourceToSinkOrder(const Topology &topology)
{
    QHash<EntityId, QList<EntityId>> next;
    QHash<EntityId, int> waitingFor;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && topology.entity(link.sink.entity)) {
            next[link.source.entity].append(link.sink.entity);
            ++waitingFor[link.sink.entity];
        }
    }
    QList<EntityId> order;
    for (const Entity &entity : topology.entities) {
        if (waitingFor.value(entity.id) == 0)
            order.append(entity.id);
    }
    for (qsizetype done = 0; done < order.size(); ++done) {
        for (const EntityId id : next.value(order.at(done))) {
            if (--waitingFor[id] == 0)
                order.append(id);
        }
    }
    for (const Entity &entity : topology.entities) {
        if (waitingFor.value(entity.id) > 0)
            order.append(entity.id);
    }
    return order;
}

} // namespace qmc
