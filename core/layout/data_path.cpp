#include "core/layout/diagram.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

/// Links by the entity that a walk leaves through them.
using LinksByEntity = QMultiHash<EntityId, const Link *>;

bool passes(const Entity &entity, quint32 sinkPad, quint32 sourcePad)
{
    return entity.routes.isEmpty() || std::ranges::any_of(entity.routes, [&](const Route &route) {
               return route.isActive() && route.sinkPad == sinkPad && route.sourcePad == sourcePad;
           });
}

/// For an entity that no link feeds: it may be a receiver without a sensor. Old dumps do not tell a decoder from one,
/// but then somebody has enabled its link.
bool bringsData(const Entity &entity, const Link &outgoing)
{
    constexpr quint32 sources[] = {MEDIA_ENT_F_CAM_SENSOR, MEDIA_ENT_F_TUNER, MEDIA_ENT_F_ATV_DECODER,
                                   MEDIA_ENT_F_DV_DECODER};
    return std::ranges::none_of(entity.pads, &Pad::isSink) || std::ranges::count(sources, entity.function) > 0 ||
           !outgoing.isImmutable();
}

QSet<LinkId> walk(const Topology &topology, QList<const Link *> pending, const LinksByEntity &onward, bool downstream)
{
    QSet<LinkId> reached;
    for (const Link *link : std::as_const(pending))
        reached.insert(link->id());
    while (!pending.isEmpty()) {
        const Link *link = pending.takeLast();
        const Entity &entity = *topology.entity(downstream ? link->sink.entity : link->source.entity);
        for (auto [next, end] = onward.equal_range(entity.id); next != end; ++next) {
            const Link *in = downstream ? link : *next;
            const Link *out = downstream ? *next : link;
            if (!reached.contains((*next)->id()) && passes(entity, in->sink.index, out->source.index)) {
                reached.insert((*next)->id());
                pending.append(*next);
            }
        }
    }
    return reached;
}

} // namespace

QSet<LinkId> dataPathOf(const Topology &topology)
{
    QSet<EntityId> fed;
    LinksByEntity outOf;
    LinksByEntity into;
    for (const Link &link : topology.links) {
        fed.insert(link.sink.entity);
        if (link.isEnabled()) {
            outOf.insert(link.source.entity, &link);
            into.insert(link.sink.entity, &link);
        }
    }
    QList<const Link *> firsts;
    QList<const Link *> lasts;
    for (const Link *link : std::as_const(outOf)) {
        if (!fed.contains(link->source.entity) && bringsData(*topology.entity(link->source.entity), *link))
            firsts.append(link);
        const Entity &sink = *topology.entity(link->sink.entity);
        if (sink.kind == Entity::Kind::Node || std::ranges::none_of(sink.pads, &Pad::isSource))
            lasts.append(link);
    }
    return walk(topology, firsts, outOf, true).intersect(walk(topology, lasts, into, false));
}

} // namespace qmc
