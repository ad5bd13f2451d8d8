#include "core/check/link_rules.h"

#include "core/graph/describe.h"
#include "core/graph/tr.h"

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

Failure explainBusyLink(const Topology &topology, const Link &link)
{
    const QList<Link> competitors = competitorsOf(topology, link);
    if (!link.isEnabled() && !competitors.isEmpty()) {
        return {Cause::CompetingLink,
                Tr::tr("%1 takes one link at a time, and the competing link from %2 is enabled.")
                    .arg(describe(topology, link.sink), describe(topology, competitors.first().source))};
    }
    if (topology.holder) {
        return {
            Cause::HeldByOther,
            Tr::tr("The device is busy: it is held by %1, which may be streaming.").arg(describe(*topology.holder))};
    }
    return {Cause::Streaming, Tr::tr("The device is busy: a pipeline is streaming, or the driver forbids this link "
                                     "together with another.")};
}

Failure causeOfRefusal(const Topology &topology, const Change &change, int errorNumber)
{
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
        if (errorNumber == EBUSY)
            return explainBusyLink(topology, *link);
    }
    if (errorNumber == EBUSY)
        return {Cause::Streaming, Tr::tr("The device is busy: it is streaming, or a program has buffers allocated.")};
    return {errorNumber == EACCES || errorNumber == EPERM ? Cause::NoPermission : Cause::Refused,
            Tr::tr("The driver refused: %1.").arg(qt_error_string(errorNumber))};
}

} // namespace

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
        if (lockOf(link, stream.pads) == LinkLock::Streaming) {
            return Failure{.cause = Cause::Streaming,
                           .message = Tr::tr("%1 is locked while its pipeline is streaming. %2")
                                          .arg(describe(topology, link.id()), describe(topology, stream)),
                           .link = link.id()};
        }
    }
    return std::nullopt;
}

MaybeFailure streamingObstacle(const Topology &topology, const Change &change)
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

QList<Link> competitorsOf(const Topology &topology, const Link &link)
{
    QList<Link> competitors;
    for (const Link &other : topology.links) {
        if (other.sink == link.sink && other.source != link.source && other.isEnabled())
            competitors.append(other);
    }
    return competitors;
}

Result<Changes> planToggle(const Topology &topology, LinkId id)
{
    const Link *link = topology.link(id);
    if (!link)
        return missingLink(topology, id);
    if (const MaybeFailure lock = lockReason(topology, *link))
        return *lock;
    Changes changes;
    if (!link->isEnabled()) {
        const PadSet streaming = topology.streamingPads();
        for (const Link &competitor : competitorsOf(topology, *link)) {
            if (lockOf(competitor, streaming) == LinkLock::None)
                changes.append(SetLink{competitor.id(), false});
        }
    }
    changes.append(SetLink{id, !link->isEnabled()});
    return changes;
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

Failure explainRefusal(const Topology &topology, const Change &change, int errorNumber)
{
    Failure failure = causeOfRefusal(topology, change, errorNumber);
    failure.errorNumber = errorNumber;
    failure.entity = entityOf(change);
    return failure;
}

} // namespace qmc
