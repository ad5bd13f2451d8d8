#include "core/check/link_rules.h"

#include "core/drivers/drivers.h"
#include "core/graph/routing.h"

#include <algorithm>
#include <functional>

namespace qmc {
namespace {

bool competesAtSink(const Topology &topology, LinkId link, LinkId other)
{
    const Entity *sink = link.sink.entity == other.sink.entity ? topology.entity(link.sink.entity) : nullptr;
    if (!sink || link.sink != other.sink)
        return sink && isMultiplexer(*sink);
    const auto fromMemory = [&](LinkId id) {
        const Entity *source = topology.entity(id.source.entity);
        return source && source->isVideoNode();
    };
    return !(fromMemory(link) || fromMemory(other)) || !hasTrait(topology, Trait::AllowsMemoryInput, sink->id);
}

bool competesAtSource(const Topology &topology, LinkId link, LinkId other)
{
    const EntityId source = link.source.entity;
    if (other.source.entity != source || hasTrait(topology, Trait::ExemptFromLinkLimit, link.sink.entity) ||
        hasTrait(topology, Trait::ExemptFromLinkLimit, other.sink.entity))
        return false;
    return hasTrait(topology, Trait::OneLinkPerEntity, source) ||
           (other.source == link.source && hasTrait(topology, Trait::OneLinkPerSourcePad, source));
}

bool comesFromReceiver(const Topology &topology, LinkId link)
{
    const Entity *source = topology.entity(link.source.entity);
    return source && std::ranges::any_of(source->pads, &Pad::isSink);
}

} // namespace

QList<Link> enabledLinksOf(const Topology &topology)
{
    QList<Link> links = topology.links;
    links.removeIf([](const Link &link) { return !link.isEnabled(); });
    return links;
}

QList<LinkId> competingLinksAmong(const Topology &topology, LinkId link, const QList<Link> &enabled)
{
    const DriverRow *group =
        comesFromReceiver(topology, link) ? rowFor(topology, Trait::OneReceiverPerGroup, link.sink.entity) : nullptr;
    QList<LinkId> rivals;
    for (const Link &other : enabled) {
        const bool inGroup = group && other.source.entity != link.source.entity &&
                             rowFor(topology, Trait::OneReceiverPerGroup, other.sink.entity) == group;
        if (other.id() != link &&
            (inGroup || competesAtSink(topology, link, other.id()) || competesAtSource(topology, link, other.id())))
            rivals.append(other.id());
    }
    return rivals;
}

QList<LinkId> competingLinksOf(const Topology &topology, LinkId link)
{
    return competingLinksAmong(topology, link, enabledLinksOf(topology));
}

QList<LinkId> possiblyCompetingLinksOf(const Topology &topology, LinkId link)
{
    const std::function<bool(const Link &)> circles[] = {
        [&](const Link &other) { return other.source == link.source; },
        [&](const Link &other) { return other.source.entity == link.source.entity; },
        [&](const Link &other) { return other.sink.entity == link.sink.entity; },
    };
    for (const auto &isWithin : circles) {
        QList<LinkId> suspects;
        for (const Link &other : topology.links) {
            if (other.isEnabled() && !other.isImmutable() && other.id() != link && isWithin(other))
                suspects.append(other.id());
        }
        if (!suspects.isEmpty())
            return suspects;
    }
    return {};
}

} // namespace qmc
