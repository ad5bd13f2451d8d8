// Assumptions
// - What works already is worth keeping: the cameras that reach a node, and the size that a working node gets.
// - The driver has the last word on links, routes and formats, so a try can fail late and is then rolled back.
//
// Algorithm, for each path until one works
// 1. Wire it beside the other connections (wiring.h), find formats for all of them (negotiation.h), and put back what
//    new routes have reset elsewhere.
// 2. If that fails, do the same while keeping only what the request insists on.

#include "core/connect/connect.h"

#include "core/check/causes.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/negotiation.h"
#include "core/connect/notes.h"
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
MaybeFailure sendLinks(Transaction &transaction, const Topology &wired, const Path &path, const QList<KeptOutput> &kept)
{
    Changes changes = changesBetween(transaction.now(), wired);
    changes.removeIf([](const Change &change) { return !std::holds_alternative<SetLink>(change); });
    QSet<LinkId> needed = linksFeeding(wired, path.links.first().source);
    for (const KeptOutput &output : kept + QList<KeptOutput>{{path}})
        needed.unite({output.path.links.begin(), output.path.links.end()});
    for (;;) {
        const MaybeFailure failure = transaction.send(changes);
        if (!failure || transaction.abortReason() || !failure->step)
            return failure;
        changes = changes.mid(*failure->step);
        const SetLink refused = std::get<SetLink>(changes.first());
        QList<LinkId> competitors = failure->cause == Cause::CompetingLink
                                        ? possiblyCompetingLinksOf(transaction.now(), refused.link)
                                        : QList<LinkId>();
        competitors.removeIf([&](LinkId link) { return needed.contains(link); });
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

Failure needsApproval(const Topology &before, const Topology &after, const Changes &unapproved)
{
    QStringList steps;
    for (const Change &change : unapproved)
        steps.append(describe(before, change));
    const QString question = Tr::tr("Going on takes steps that were not shown: %1.").arg(steps.join(u"; "_s));
    return {Cause::NeedsApproval, (QStringList{question} + notesOnLostSources(before, after)).join(u' ')};
}

/// Those that work, and those of other cameras, but not the ones that the request itself replaces.
QList<Connection> connectionsBeside(const Topology &topology, const Path &path, bool only,
                                    const QList<Connection> &working)
{
    const LinkIndex links(topology);
    const EntityId target = path.links.last().sink.entity;
    const bool waits = only && waitsForOtherNodes(topology, target);
    QList<Connection> connections;
    for (const Entity &node : topology.entities) {
        const std::optional<EntityId> camera =
            node.isVideoNode() && node.id != target ? cameraFeeding(topology, links, node.id) : std::nullopt;
        if (camera &&
            (camera != path.links.first().source.entity || (!waits && working.contains(Connection{*camera, node.id}))))
            connections.append({*camera, node.id});
    }
    return connections;
}

MaybeFailure lostConnection(const Topology &topology, const QList<Connection> &kept)
{
    const LinkIndex links(topology);
    for (const auto &[camera, node] : kept) {
        if (cameraFeeding(topology, links, node) != camera)
            return Failure{
                Cause::Refused,
                Tr::tr("%1 would no longer reach %2.").arg(describe(topology, camera), describe(topology, node))};
    }
    return std::nullopt;
}

QList<KeptOutput> keptOutputs(const Topology &before, const Topology &wired, const QList<Connection> &kept,
                              const QList<Connection> &working)
{
    const LinkIndex links(wired);
    QList<KeptOutput> outputs;
    for (const Connection &connection : kept) {
        const Way way = wayInto(wired, links, connection.node);
        const Pad &pad = *before.pad(way.last().link.source);
        const Format *format = pad.format(way.last().stream);
        const bool hasSize =
            format && working.contains(connection) && carriesImageData(*before.entity(connection.node), pad);
        outputs.append({pathOf(way), way.last().stream, hasSize ? std::optional(sizeOf(*format)) : std::nullopt});
    }
    return outputs;
}

/// One try of one path.
struct Attempt {
    const Path &path;
    const ConnectRequest &request;
    const QList<Connection> &kept;
    const QList<Connection> &working;
};

/// `unapproved` gets the changes that the user has to approve before this path can be tried again.
Outcome tryPath(Transaction transaction, const Attempt &attempt, Changes &unapproved)
{
    const Topology &before = transaction.before();
    const Path &path = attempt.path;
    const ConnectRequest &request = attempt.request;
    if (const MaybeFailure failure =
            unlistedPixelFormat(transaction, path.links.last().sink.entity, request.format.pixelFormat))
        return transaction.finish(failure);

    const auto accepts = [&](const SetRoutes &set) {
        const Result<Entity> tried = transaction.query(&Device::trySubdev, set.entity, Changes{set});
        return tried && (hasEmptyRoutingTable(before, *before.entity(set.entity)) ||
                         std::ranges::any_of(tried->pads, [](const Pad &pad) { return !pad.formats.isEmpty(); }));
    };
    const Topology wired =
        topologyForPath(before, path, {attempt.kept, request.only, transaction.capabilities().hasDriver, accepts});
    if (const MaybeFailure failure = lostConnection(wired, attempt.kept))
        return transaction.finish(failure);
    const QList<KeptOutput> kept = keptOutputs(before, wired, attempt.kept, attempt.working);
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
    MaybeFailure failure = sendLinks(transaction, wired, path, kept);
    if (!failure)
        failure = sendRoutes(transaction, wired);
    if (!failure)
        failure = nodeFailure(transaction, path);
    if (!failure)
        failure = Negotiation(transaction, path, request.format, kept, Negotiation::SideBranches::MayBeCut).run();
    if (!failure) {
        restoreOtherPipelines(transaction, path);
        failure = mismatchOn(transaction.now(), path);
    }
    for (const KeptOutput &output : kept)
        failure = failure || !output.size ? failure : mismatchOn(transaction.now(), output.path);
    return transaction.finish(failure);
}

bool exists(const Topology &topology, const Path &path)
{
    return !path.links.isEmpty() && std::ranges::all_of(path.links, [&](LinkId link) {
        return topology.link(link) && topology.pad(link.source) && topology.pad(link.sink);
    });
}

/// Whether giving up this connection could help the path.
bool isInTheWay(const Topology &topology, const Path &path, const Connection &connection)
{
    Changes enable;
    for (const LinkId link : path.links)
        enable.append(SetLink{link, true});
    const PadSet pipeline = pipelineOf(simulatedAfter(topology, enable), path);
    const auto meetsPath = [&](const StreamOnLink &at) {
        return pipeline.contains(at.link.sink) || std::ranges::any_of(path.links, [&](LinkId link) {
                   return link.source.entity == at.link.source.entity;
               });
    };
    return displaces(topology, path, {connection}) ||
           std::ranges::any_of(wayInto(topology, LinkIndex(topology), connection.node), meetsPath);
}

} // namespace

bool displaces(const Topology &topology, const Path &path, const QList<Connection> &connections)
{
    const LinkIndex links(topology);
    QList<Link> theirs;
    for (const Connection &connection : connections) {
        if (connection.node == path.links.last().sink.entity)
            return true;
        for (const StreamOnLink &at : wayInto(topology, links, connection.node))
            theirs.append(*topology.link(at.link));
    }
    return std::ranges::any_of(path.links, [&](LinkId link) {
        return !topology.link(link)->isEnabled() && !competingLinksAmong(topology, link, theirs).isEmpty();
    });
}

bool leavesRoomForAnotherTry(const Outcome &outcome)
{
    return outcome.failure && !isLost(*outcome.failure) && outcome.failure->cause != Cause::Cancelled &&
           outcome.failure->cause != Cause::NeedsApproval && !outcome.rollbackFailed && outcome.after;
}

ConnectOutcome connectPath(Device &device, const Topology &topology, const ConnectRequest &request, Progress *progress)
{
    std::optional<QList<Connection>> working = request.working;
    QList<PathOutcome> tries;
    Changes unapproved;
    for (qsizetype index = 0; index == 0 || (leavesRoomForAnotherTry(tries.last()) && index < request.paths.size());
         ++index) {
        const Path path = request.paths.value(index);
        const auto begin = [&] {
            return Transaction(device, tries.isEmpty() ? topology : *tries.last().after, progress);
        };
        if (const MaybeFailure failure =
                exists(topology, path) ? checkPipelineSize(topology, path)
                                       : Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")}) {
            tries.append({begin().finish(failure), index});
            continue;
        }
        if (!working)
            working = workingConnections(topology);
        const QList<Connection> others = connectionsBeside(topology, path, request.only, *working);
        Outcome outcome = tryPath(begin(), {path, request, others, *working}, unapproved);
        QList<Connection> fewer = others;
        fewer.removeIf([&](const Connection &other) {
            return !request.mustKeep.contains(other) && isInTheWay(topology, path, other);
        });
        if (leavesRoomForAnotherTry(outcome) && fewer != others) {
            if (!outcome.rollback.isEmpty())
                tries.append({outcome, index});
            outcome = tryPath(begin(), {path, request, fewer, *working}, unapproved);
        }
        tries.append({outcome, index});
    }

    ConnectOutcome outcome{tries.last(), tries.first(tries.size() - 1)};
    const PathOutcome &ofFirstPath =
        *std::find_if(tries.crbegin(), tries.crend(), [](const PathOutcome &each) { return each.pathIndex == 0; });
    if (leavesRoomForAnotherTry(outcome)) {
        outcome.failure = ofFirstPath.failure;
        outcome.reason = ofFirstPath.reason;
    } else if (outcome.failure && outcome.failure->cause == Cause::NeedsApproval) {
        outcome.continuation = request;
        outcome.continuation->working.reset();
        outcome.continuation->paths = request.paths.mid(outcome.pathIndex);
        outcome.continuation->approved = *request.approved + unapproved;
        if (outcome.pathIndex > 0)
            outcome.failure->message = Tr::tr("The path that was shown does not work. %1 %2")
                                           .arg(ofFirstPath.reason, outcome.failure->message);
    }
    return outcome;
}

} // namespace qmc
