#include "core/connect/connect.h"

#include "core/check/causes.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/negotiation.h"
#include "core/connect/selections.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/plan/footprint.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {
namespace {

/// If the driver refuses a link by a rule that the table lacks, disables the links that may compete with it.
MaybeFailure sendLinks(Transaction &transaction, const Topology &wired, const Path &path)
{
    Changes changes = changesBetween(transaction.now(), wired);
    changes.removeIf([](const Change &change) { return !std::holds_alternative<SetLink>(change); });
    const QSet<LinkId> feeding = linksFeeding(wired, path.links.first().source);
    for (;;) {
        const MaybeFailure failure = transaction.send(changes);
        if (!failure || transaction.abortReason() || !failure->step)
            return failure;
        changes = changes.mid(*failure->step);
        const SetLink refused = std::get<SetLink>(changes.first());
        QList<LinkId> competitors = failure->cause == Cause::CompetingLink
                                        ? possiblyCompetingLinksOf(transaction.now(), refused.link)
                                        : QList<LinkId>();
        competitors.removeIf([&](LinkId link) { return path.links.contains(link) || feeding.contains(link); });
        if (competitors.isEmpty())
            return Failure{failure->cause,
                           Tr::tr("Failed: %1. %2").arg(describe(wired, Change(refused)), failure->message),
                           failure->errorNumber};
        for (const LinkId competitor : std::as_const(competitors))
            changes.prepend(SetLink{competitor, false});
    }
}

MaybeFailure sendRoutes(Transaction &transaction, const Topology &wired)
{
    for (const Entity &entity : wired.entities) {
        if (entity.routes == transaction.now().entity(entity.id)->routes)
            continue;
        if (const MaybeFailure failure = transaction.send(SetRoutes{entity.id, entity.routes}))
            return failure;
    }
    return std::nullopt;
}

/// New routes reset the formats of other pipelines through the entity, and a search can leave its tries behind.
/// What we have not touched is left alone: another program may have changed it meanwhile.
void restoreOtherPipelines(Transaction &transaction, const Path &path)
{
    const PadSet pipeline = pipelineOf(transaction.now(), path);
    Topology wanted = transaction.now();
    for (Entity &entity : wanted.entities) {
        const Entity &before = *transaction.before().entity(entity.id);
        const auto isOutside = [&](const Pad &pad) { return !pipeline.contains({entity.id, pad.index}); };
        if (entity.video && before.video && std::ranges::all_of(entity.pads, isOutside))
            entity.video = before.video;
        for (Pad &pad : entity.pads) {
            for (Format &format : pad.formats) {
                if (const Format *was = before.pad(pad.index)->format(format.stream); was && isOutside(pad))
                    format = *was;
            }
        }
    }
    const Footprint footprint(transaction.before(), transaction.touched());
    for (const Change &change : footprint.within(changesBetween(transaction.now(), wanted))) {
        const auto isInside = [&](PadId pad) { return pipeline.contains(pad); };
        if (std::ranges::none_of(padsOf(wanted, change), isInside) && !checkNotStreaming(transaction.now(), change))
            transaction.send(change);
    }
}

/// A device that is being watched opens no idle node by itself, so the node is asked something.
MaybeFailure nodeFailure(Transaction &transaction, const Path &path)
{
    Entity node = *transaction.now().entity(path.links.last().sink.entity);
    if (node.isVideoNode() && node.openError == 0) {
        const Result<QStringList> list = transaction.query(&Device::pixelFormats, node.id, QString());
        if (!list && list.failure().cause != Cause::Unsupported && !transaction.abortReason())
            node.openError = list.failure().errorNumber;
    }
    const std::optional<Finding> closed = failureToOpen(transaction.now(), node);
    return closed ? MaybeFailure({Cause::Refused, closed->message}) : transaction.abortReason();
}

/// A later step can undo an earlier one.
MaybeFailure mismatchOn(const Topology &topology, const Path &path)
{
    for (const LinkId &link : path.links) {
        for (const Finding &finding : checkLink(topology, *topology.link(link)).findings) {
            if (finding.isError() && finding.kind == Finding::Kind::FormatMismatch && finding.remedy)
                return Failure{Cause::Refused, finding.message};
        }
    }
    return std::nullopt;
}

/// Spares a search that sets one format after another. Only a node that lists by bus code has a list that holds
/// whatever its pad shows, and some drivers take more than they list.
MaybeFailure unlistedPixelFormat(Transaction &transaction, EntityId id, const std::optional<QString> &requested)
{
    const std::optional<VideoNode> &video = transaction.before().entity(id)->video;
    if (!requested || !video || !video->format)
        return std::nullopt;
    const QStringList listed = transaction.query(&Device::pixelFormats, id, QString()).valueOr({});
    const auto listsByCode = [&] {
        return !video->pixelFormatsByCode.isEmpty() ||
               transaction.query(&Device::pixelFormats, id, u"FIXED"_s).valueOr(listed) != listed;
    };
    if (listed.isEmpty() || listed.contains(*requested) || !listsByCode())
        return std::nullopt;
    NodeFormat format = *video->format;
    format.pixelFormat = *requested;
    const Result<NodeFormat> tried = transaction.query(&Device::tryNodeFormat, id, format);
    if (tried ? tried->pixelFormat == *requested : tried.failure().cause == Cause::Unsupported)
        return std::nullopt;
    const QString node = describe(transaction.before(), id);
    if (const QStringList alike = listed.filter(*requested, Qt::CaseInsensitive); !alike.isEmpty()) {
        return Failure{Cause::Refused, Tr::tr("In a pixel format, case counts: %1 has no %2, but it has %3.")
                                           .arg(node, *requested, alike.join(u", "_s))};
    }
    return Failure{
        Cause::Refused,
        Tr::tr("%1 has no pixel format %2. It has %3.").arg(node, requested->trimmed(), listed.join(u", "_s))};
}

/// Stricter than the kernel: the dynamic links and the idle nodes of a running pipeline are left alone too.
MaybeFailure disturbedStream(const Topology &topology, const PadSet &pipeline, const Changes &changes)
{
    for (const Change &change : changes) {
        const auto *set = std::get_if<SetLink>(&change);
        for (const Stream &stream : topology.streams) {
            const bool holdsLink =
                set && (stream.pads.contains(set->link.source) || stream.pads.contains(set->link.sink));
            if (holdsLink || stream.pads.intersects(pipeline)) {
                return Failure{Cause::Streaming,
                               Tr::tr("This path would change a pipeline that is streaming; stop it first. %1")
                                   .arg(describe(topology, stream))};
            }
        }
    }
    return std::nullopt;
}

/// Whether the change disables a link or drops an active route.
bool takesAway(const Topology &topology, const Change &change)
{
    if (const auto *set = std::get_if<SetLink>(&change))
        return !set->enabled && topology.link(set->link)->isEnabled();
    const auto *set = std::get_if<SetRoutes>(&change);
    return set && std::ranges::any_of(activeRoutes(topology.entity(set->entity)->routes),
                                      [&](const Route &route) { return !set->routes.contains(route); });
}

QStringList notesOnLostSources(const Topology &before, const Topology &after)
{
    const LinkIndex linksBefore(before);
    const LinkIndex linksAfter(after);
    QStringList notes;
    for (const Entity &node : before.entities) {
        if (!node.isVideoNode() || node.pads.isEmpty() || !node.pads.first().isSink())
            continue;
        const PadId pad{node.id, node.pads.first().index};
        const UpstreamTrace trace = traceUpstream(before, linksBefore, pad);
        if (trace.fed && trace.uncertainRouters.isEmpty() && !traceUpstream(after, linksAfter, pad).fed)
            notes.append(Tr::tr("%1 loses its source.").arg(describe(before, node.id)));
    }
    return notes;
}

Failure needsApproval(const Topology &before, const Topology &after, const Changes &unapproved)
{
    QStringList steps;
    for (const Change &change : unapproved)
        steps.append(describe(before, change));
    const QString question = Tr::tr("Going on takes steps that were not shown: %1.").arg(steps.join(u"; "_s));
    return {Cause::NeedsApproval, (QStringList{question} + notesOnLostSources(before, after)).join(u' ')};
}

/// `unapproved` gets the changes that the user has to approve before this path can be tried again.
Outcome tryPath(Transaction transaction, const Path &path, const ConnectRequest &request, Changes &unapproved)
{
    const Topology &before = transaction.before();
    const auto exists = [&](LinkId link) {
        return before.link(link) && before.pad(link.source) && before.pad(link.sink);
    };
    if (path.links.isEmpty() || !std::ranges::all_of(path.links, exists))
        return transaction.finish(Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")});
    if (const MaybeFailure failure =
            unlistedPixelFormat(transaction, path.links.last().sink.entity, request.format.pixelFormat))
        return transaction.finish(failure);

    const Topology wired = topologyForPath(before, path, [&](const SetRoutes &set) {
        const Result<Entity> tried = transaction.query(&Device::trySubdev, set.entity, Changes{set});
        return tried && std::ranges::any_of(tried->pads, [](const Pad &pad) { return !pad.formats.isEmpty(); });
    });
    const auto checkApproval = [&](const Changes &changes) -> MaybeFailure {
        for (const Change &change : request.approved ? changes : Changes()) {
            if (takesAway(before, change) && !request.approved->contains(change))
                unapproved.append(change);
        }
        return unapproved.isEmpty()
                   ? std::nullopt
                   : MaybeFailure(needsApproval(before, simulatedAfter(wired, unapproved), unapproved));
    };
    transaction.setGuard([&, pipeline = pipelineOf(wired, path)](const Changes &changes) {
        const MaybeFailure stream = disturbedStream(transaction.now(), pipeline, changes);
        return stream ? stream : checkApproval(changes);
    });
    MaybeFailure failure = sendLinks(transaction, wired, path);
    if (!failure)
        failure = sendRoutes(transaction, wired);
    if (!failure)
        failure = nodeFailure(transaction, path);
    if (!failure)
        failure = Negotiation(transaction, path, request.format, Negotiation::SideBranches::MayBeCut).run();
    if (!failure) {
        restoreOtherPipelines(transaction, path);
        failure = mismatchOn(transaction.now(), path);
    }
    return transaction.finish(failure);
}

bool leavesRoomForAnotherPath(const Outcome &outcome)
{
    return outcome.failure && !isLost(*outcome.failure) && outcome.failure->cause != Cause::Cancelled &&
           outcome.failure->cause != Cause::NeedsApproval && !outcome.rollbackFailed && outcome.after;
}

} // namespace

ConnectOutcome connectPath(Device &device, const Topology &topology, const ConnectRequest &request, Progress *progress)
{
    QList<Outcome> tries;
    Changes unapproved;
    do {
        const Transaction transaction(device, tries.isEmpty() ? topology : *tries.last().after, progress);
        tries.append(tryPath(transaction, request.paths.value(tries.size()), request, unapproved));
    } while (leavesRoomForAnotherPath(tries.last()) && tries.size() < request.paths.size());

    ConnectOutcome outcome{tries.last(), tries.first(tries.size() - 1)};
    if (leavesRoomForAnotherPath(outcome)) {
        outcome.failure = tries.first().failure;
    } else if (outcome.failure && outcome.failure->cause == Cause::NeedsApproval) {
        outcome.continuation = {request.paths.mid(outcome.path()), request.format, *request.approved + unapproved};
        if (outcome.path() > 0)
            outcome.failure->message = Tr::tr("The path that was shown does not work. %1 %2")
                                           .arg(tries.first().reason, outcome.failure->message);
    }
    return outcome;
}

QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path)
{
    QStringList notes = notesOnLostSources(before, after);
    notes.append(notesOnRequiredNodes(after, path.links.last().sink.entity));
    for (const LinkId &link : path.links) {
        for (const PadId pad : {link.source, link.sink}) {
            const Format *format = pad != path.links.first().source ? after.pad(pad)->format() : nullptr;
            if (format && isCropped(*format))
                notes.append(Tr::tr("%1 keeps its crop, %2.").arg(describe(after, pad), describe(*format->crop)));
        }
    }
    return notes;
}

} // namespace qmc
