#include "core/check/link_rules.h"

#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

Failure missingLink(const Topology &topology, LinkId link)
{
    return {.cause = Cause::NoSuchObject,
            .message = Tr::tr("The device has no link %1.").arg(describe(topology, link)),
            .link = link};
}

/// The links known to compete, or else those that may compete.
QList<LinkId> conflictingLinks(const Topology &topology, LinkId link)
{
    const QList<LinkId> known = competingLinksOf(topology, link);
    return known.isEmpty() ? possiblyCompetingLinksOf(topology, link) : known;
}

MaybeFailure competition(const Topology &topology, const Link &link)
{
    const QList<LinkId> rivals = link.isEnabled() ? QList<LinkId>() : conflictingLinks(topology, link.id());
    if (rivals.isEmpty())
        return std::nullopt;
    const LinkId rival = rivals.first();
    if (rival.sink == link.sink) {
        return Failure{Cause::CompetingLink,
                       Tr::tr("%1 takes one link at a time, and the competing link from %2 is enabled.")
                           .arg(describe(topology, link.sink), describe(topology, rival.source))};
    }
    const QString message = competingLinksOf(topology, link.id()).isEmpty()
                                ? Tr::tr("The driver refuses this link, probably because %1 is enabled.")
                                : Tr::tr("The driver refuses this link while %1 is enabled.");
    return Failure{Cause::CompetingLink, message.arg(describe(topology, rival))};
}

/// Every video node that shares a pipeline with the change could be asked, and has no stream.
bool allQueuesIdle(const Topology &topology, const Change &change)
{
    const LinkIndex links(topology);
    for (const PadId start : padsOf(topology, change)) {
        for (const PadId pad : pipelineOf(topology, links, start)) {
            const Entity &entity = *topology.entity(pad.entity);
            if (entity.isVideoNode() && (!entity.video || entity.video->queue == VideoNode::Queue::MemoryToMemory))
                return false;
        }
    }
    return true;
}

Failure explainBusy(const Topology &topology, const Change &change, BufferVisibility sight)
{
    if (const MaybeFailure obstacle = checkNotStreaming(topology, change))
        return *obstacle;
    if (sight == BufferVisibility::Clear && allQueuesIdle(topology, change)) {
        if (!topology.streams.isEmpty())
            return {Cause::Refused, Tr::tr("The driver is busy, perhaps with another pipeline. %1")
                                        .arg(describe(topology, topology.streams.first()))};
        return {Cause::Refused, Tr::tr("The driver is busy, although nothing streams. A program may have buffers "
                                       "allocated, or the driver has a rule of its own.")};
    }
    if (topology.holder) {
        return {
            Cause::HeldByOther,
            Tr::tr("The device is busy: it is held by %1, which may be streaming.").arg(describe(*topology.holder))};
    }
    return {Cause::Streaming,
            Tr::tr("The device is busy: a pipeline seems to be streaming, on a video node that cannot be asked.")};
}

PadSet padsLockedBy(const Topology &topology, const Stream &stream)
{
    PadSet pads = stream.pads;
    if (!hasTrait(topology, Trait::LocksUnlinkedNodes, stream.node))
        return pads;
    const LinkIndex links(topology);
    for (const Entity &entity : topology.entities) {
        if (entity.isVideoNode() && links.enabledAt({entity.id, 0}).isEmpty())
            pads.insert({entity.id, 0});
    }
    return pads;
}

Failure causeOfRefusal(const Topology &topology, const Change &change, int errorNumber, BufferVisibility sight)
{
    if (std::holds_alternative<SetRoutes>(change) && (errorNumber == ENXIO || errorNumber == E2BIG))
        return refusedRoutes(errorNumber);
    if (errorNumber == ENODEV || errorNumber == ENXIO || errorNumber == ENOENT)
        return {Cause::DeviceGone, Tr::tr("The device is gone: it was unplugged, or its driver was unloaded.")};
    if (errorNumber == ENOTTY)
        return {Cause::Unsupported, Tr::tr("The driver does not support this.")};
    if (const auto *set = std::get_if<SetLink>(&change); set && (errorNumber == EBUSY || errorNumber == EINVAL)) {
        const Link *link = topology.link(set->link);
        if (!link)
            return missingLink(topology, set->link);
        const MaybeFailure lock = lockReason(topology, *link);
        if (lock && (lock->cause == Cause::Immutable) == (errorNumber == EINVAL))
            return *lock;
        if (const MaybeFailure rivalry = competition(topology, *link))
            return *rivalry;
    }
    if (errorNumber == EBUSY)
        return explainBusy(topology, change, sight);
    return {errorNumber == EACCES || errorNumber == EPERM ? Cause::NoPermission : Cause::Refused,
            Tr::tr("The driver refused: %1.").arg(qt_error_string(errorNumber))};
}

Changes switchOver(const Topology &topology, LinkId link, const QList<LinkId> &rivals)
{
    Changes changes;
    for (const LinkId rival : rivals) {
        if (!lockReason(topology, *topology.link(rival)))
            changes.append(SetLink{rival, false});
    }
    return changes << SetLink{link, true};
}

} // namespace

Stream streamFrom(const Topology &topology, EntityId node)
{
    return {node, hasTrait(topology, Trait::StartsWithoutPipeline, node) ? PadSet() : pipelineOf(topology, node)};
}

PadSet lockedPads(const Topology &topology)
{
    PadSet pads;
    for (const Stream &stream : topology.streams)
        pads.unite(padsLockedBy(topology, stream));
    return pads;
}

LinkLock lockOf(const Link &link, const PadSet &streaming)
{
    if (link.isImmutable())
        return LinkLock::Immutable;
    const bool busy = streaming.contains(link.source) || streaming.contains(link.sink);
    return busy && !link.isDynamic() ? LinkLock::Streaming : LinkLock::None;
}

MaybeFailure lockReason(const Topology &topology, const Link &link)
{
    if (link.isImmutable()) {
        return Failure{
            .cause = Cause::Immutable,
            .message = Tr::tr("%1 is immutable: the driver never lets it change.").arg(describe(topology, link.id())),
            .link = link.id()};
    }
    for (const Stream &stream : topology.streams) {
        if (lockOf(link, padsLockedBy(topology, stream)) == LinkLock::Streaming) {
            return Failure{.cause = Cause::Streaming,
                           .message = Tr::tr("%1 is locked while its pipeline is streaming. %2")
                                          .arg(describe(topology, link.id()), describe(topology, stream)),
                           .link = link.id()};
        }
    }
    return std::nullopt;
}

MaybeFailure checkNotStreaming(const Topology &topology, const Change &change)
{
    if (const auto *set = std::get_if<SetLink>(&change)) {
        const Link *link = topology.link(set->link);
        const MaybeFailure lock =
            link && link->isEnabled() != set->enabled ? lockReason(topology, *link) : std::nullopt;
        return lock && lock->cause == Cause::Streaming ? lock : std::nullopt;
    }
    const EntityId entity = entityOf(change);
    const QList<PadId> pads = padsOf(topology, change);
    for (const Stream &stream : topology.streams) {
        // An idle node on a side branch has its own queue, which is free.
        const bool forbids = std::holds_alternative<SetNodeFormat>(change) && stream.node != 0
                                 ? stream.node == entity
                                 : std::ranges::any_of(pads, [&](PadId pad) { return stream.pads.contains(pad); });
        if (forbids) {
            return Failure{.cause = Cause::Streaming,
                           .message = Tr::tr("%1 is locked while its pipeline is streaming. %2")
                                          .arg(describe(topology, entity), describe(topology, stream)),
                           .entity = entity};
        }
    }
    return std::nullopt;
}

Result<Changes> planToggle(const Topology &topology, LinkId id)
{
    const Link *link = topology.link(id);
    if (!link)
        return missingLink(topology, id);
    if (const MaybeFailure lock = lockReason(topology, *link))
        return *lock;
    return link->isEnabled() ? Changes{SetLink{id, false}} : switchOver(topology, id, competingLinksOf(topology, id));
}

Result<Changes> planToggleDespiteStreaming(Topology topology, LinkId link)
{
    topology.streams.clear();
    return planToggle(topology, link);
}

Result<Changes> planReset(const Topology &topology)
{
    Changes changes;
    for (const Link &link : topology.links) {
        if (!link.isEnabled() || link.isImmutable())
            continue;
        if (const MaybeFailure lock = lockReason(topology, link))
            return *lock;
        changes.append(SetLink{link.id(), false});
    }
    return changes;
}

std::optional<Changes> switchOverAfter(const Topology &topology, LinkId link, const Failure &failure)
{
    if (failure.cause != Cause::CompetingLink || !topology.link(link) || topology.link(link)->isEnabled())
        return std::nullopt;
    // If a click sent this link, the known competing links were already disabled.
    Topology without = topology;
    QList<LinkId> rivals = competingLinksOf(topology, link);
    for (const LinkId rival : std::as_const(rivals))
        without.link(rival)->flags &= ~quint32{Link::Enabled};
    if (rivals.isEmpty() || failure.step.value_or(0) > 0)
        rivals.append(possiblyCompetingLinksOf(without, link));
    const Changes changes = switchOver(topology, link, rivals);
    return changes.size() > 1 ? std::optional(changes) : std::nullopt;
}

Failure refusedRoutes(int errorNumber)
{
    return {Cause::Refused,
            errorNumber == E2BIG ? Tr::tr("The driver does not take so many routes.")
                                 : Tr::tr("The driver does not allow these routes together."),
            errorNumber};
}

Failure explainRefusal(const Topology &topology, const Change &change, int errorNumber, BufferVisibility sight)
{
    Failure failure = causeOfRefusal(topology, change, errorNumber, sight);
    failure.errorNumber = errorNumber;
    failure.entity = entityOf(change);
    return failure;
}

} // namespace qmc
