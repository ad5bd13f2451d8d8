#include "core/plan/one_pipeline.h"

#include "core/check/upstream.h"

namespace qmc {
namespace {

PadSet padsValidatedWith(const Topology &topology, const LinkIndex &links, const Entity &entity)
{
    QList<PadId> own;
    for (const Pad &pad : entity.pads)
        own.append({entity.id, pad.index});
    // From each pad on the way, as hidden routes end a pipeline's walk.
    PadSet pads;
    for (const PadId pad :
         walkPads(topology, links, own, Flow::Upstream) + walkPads(topology, links, own, Flow::Downstream)) {
        if (!pads.contains(pad))
            pads.unite(pipelineOf(topology, links, pad));
    }
    return pads;
}

void addPlaceholderFor(PadId id, const Topology &whole, QMap<EntityId, Entity> &entities)
{
    const Entity &original = *whole.entity(id.entity);
    if (!entities.contains(id.entity))
        entities.insert(id.entity, {.id = original.id, .name = original.name, .placeholder = true});
    if (Entity &entity = entities[id.entity]; !entity.pad(id.index))
        entity.pads.append({id.index, original.pad(id.index)->flags & (Pad::Sink | Pad::Source)});
}

} // namespace

PadSet padsToSetUpFor(const Topology &topology, EntityId entity)
{
    const LinkIndex links(topology);
    const Entity *start = topology.entity(entity);
    PadSet pads = start ? padsValidatedWith(topology, links, *start) : PadSet();
    for (const PadId pad : PadSet(pads)) {
        if (!topology.entity(pad.entity)->isVideoNode())
            continue;
        for (const EntityId node : requiredNodesOf(topology, pad.entity)) {
            if (!pads.contains({node, 0}))
                pads.unite(padsValidatedWith(topology, links, *topology.entity(node)));
        }
    }
    return pads;
}

Topology narrowedToPipeline(const Topology &topology, EntityId entity)
{
    const PadSet pads = padsToSetUpFor(topology, entity);
    QSet<EntityId> kept{entity};
    for (const PadId pad : pads)
        kept.insert(pad.entity);
    Topology narrowed{.info = topology.info, .warnings = topology.warnings};
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (kept.contains(link.source)) {
            kept.insert(link.sink);
            narrowed.ancillaryLinks.append(link);
        }
    }
    QMap<EntityId, Entity> entities;
    for (const Entity &each : topology.entities) {
        if (kept.contains(each.id))
            entities.insert(each.id, each);
    }
    for (const Link &link : topology.links) {
        const bool touches = kept.contains(link.source.entity) || kept.contains(link.sink.entity);
        if (!touches || !topology.pad(link.source) || !topology.pad(link.sink))
            continue;
        // Another pipeline's link, at an entity that the two share.
        if (link.isEnabled() && !link.isImmutable() && !pads.contains(link.source) && !pads.contains(link.sink)) {
            for (const EntityId end : {link.source.entity, link.sink.entity}) {
                if (kept.contains(end))
                    entities[end].partial = true;
            }
            continue;
        }
        narrowed.links.append(link);
        addPlaceholderFor(link.source, topology, entities);
        addPlaceholderFor(link.sink, topology, entities);
    }
    // A pipeline that is joined to nothing else would otherwise pass for the whole device.
    for (const Entity &each : topology.entities) {
        if (!entities.contains(each.id) && std::ranges::none_of(entities, &Entity::placeholder))
            entities.insert(each.id, {.id = each.id, .name = each.name, .placeholder = true});
    }
    narrowed.entities = entities.values();
    for (const Stream &stream : topology.streams) {
        if (pads.contains(stream.pads))
            narrowed.streams.append(stream);
    }
    narrowed.sort();
    return narrowed;
}

} // namespace qmc
