#include "core/connect/connect.h"

#include "core/check/causes.h"
#include "core/check/competing_links.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/negotiation.h"
#include "core/connect/selections.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/plan/restore.h"

#include <algorithm>

namespace qmc {
namespace {

/// Where a driver minds a link for a rule that the table lacks, the suspects go off, the nearest first.
MaybeFailure sendLinks(Workbench &bench, const Topology &wired, const Path &path)
{
    Changes changes = changesBetween(bench.now(), wired);
    changes.removeIf([](const Change &change) { return !std::holds_alternative<SetLink>(change); });
    const QSet<LinkId> feeding = linksFeeding(wired, path);
    for (;;) {
        const MaybeFailure failure = bench.send(changes);
        if (!failure || bench.ending() || !failure->step)
            return failure;
        changes = changes.mid(*failure->step);
        const SetLink refused = std::get<SetLink>(changes.first());
        QList<LinkId> suspects = failure->cause == Cause::CompetingLink
                                     ? possiblyCompetingLinksOf(bench.now(), refused.link)
                                     : QList<LinkId>();
        suspects.removeIf([&](LinkId link) { return path.links.contains(link) || feeding.contains(link); });
        if (suspects.isEmpty())
            return Failure{failure->cause,
                           Tr::tr("Failed: %1. %2").arg(describe(wired, Change(refused)), failure->message),
                           failure->errorNumber};
        for (const LinkId suspect : std::as_const(suspects))
            changes.prepend(SetLink{suspect, false});
    }
}

MaybeFailure sendRoutes(Workbench &bench, const Topology &wired)
{
    for (const Entity &entity : wired.entities) {
        if (entity.routes == bench.now().entity(entity.id)->routes)
            continue;
        if (const MaybeFailure failure = bench.send(SetRoutes{entity.id, entity.routes}))
            return failure;
    }
    return std::nullopt;
}

/// New routes reset the formats of other pipelines through the entity, and a search can leave its tries behind.
void restoreOtherPipelines(Workbench &bench, const Path &path)
{
    const PadSet pipeline = pipelineOf(bench.now(), path);
    Topology wanted = bench.now();
    for (Entity &entity : wanted.entities) {
        const Entity &before = *bench.before().entity(entity.id);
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
    for (const Change &change : changesBetween(bench.now(), wanted)) {
        const auto isInside = [&](PadId pad) { return pipeline.contains(pad); };
        if (std::ranges::none_of(padsOf(wanted, change), isInside) && !checkNotStreaming(bench.now(), change))
            bench.send(change);
    }
}

/// A device that is being watched opens no idle node by itself, so the node is asked something.
MaybeFailure nodeFailure(Workbench &bench, const Path &path)
{
    Entity node = *bench.now().entity(path.links.last().sink.entity);
    if (node.isVideoNode() && node.openError == 0)
        node.openError = bench.openErrorOf(node.id);
    const std::optional<Finding> closed = failureToOpen(bench.now(), node);
    return closed ? MaybeFailure({Cause::Refused, closed->message}) : bench.ending();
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

MaybeFailure setUp(Workbench &bench, const Path &path, const FormatRequest &request, Workbench::Mode mode)
{
    const Topology &before = bench.before();
    const auto exists = [&](LinkId link) {
        return before.link(link) && before.pad(link.source) && before.pad(link.sink);
    };
    if (path.links.isEmpty() || !std::ranges::all_of(path.links, exists))
        return Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")};

    const Topology wired = topologyForPath(before, path, [&](const SetRoutes &set) {
        const std::optional<Entity> tried = bench.ask(&Device::trySubdev, set.entity, Changes{set});
        return tried && std::ranges::any_of(tried->pads, [](const Pad &pad) { return !pad.formats.isEmpty(); });
    });
    bench.guard(pipelineOf(wired, path));
    MaybeFailure failure = sendLinks(bench, wired, path);
    if (!failure)
        failure = sendRoutes(bench, wired);
    // Whether a node can be opened depends on the links, which a forecast has not changed.
    if (!failure && (mode == Workbench::Mode::Live || bench.steps().isEmpty()))
        failure = nodeFailure(bench, path);
    if (!failure)
        failure = Negotiation(bench, path, request, Negotiation::SideBranches::MayBeCut).run();
    if (failure)
        return failure;
    restoreOtherPipelines(bench, path);
    return bench.ending() ? bench.ending() : mismatchOn(bench.now(), path);
}

} // namespace

Result<Forecast> forecastConnect(Device &device, const Topology &topology, const Path &path,
                                 const FormatRequest &request)
{
    Workbench bench(device, topology, Workbench::Mode::Forecast);
    if (const MaybeFailure failure = setUp(bench, path, request, Workbench::Mode::Forecast))
        return *failure;
    return Forecast{bench.steps(), bench.now()};
}

Connected connectAlong(Device &device, const Topology &topology, const QList<Path> &paths, const FormatRequest &request)
{
    Connected connected{{.before = topology, .after = topology}};
    MaybeFailure first;
    for (const Path &path : paths) {
        Workbench bench(device, *connected.outcome.after, Workbench::Mode::Live);
        connected.outcome = bench.conclude(setUp(bench, path, request, Workbench::Mode::Live));
        const MaybeFailure &failure = connected.outcome.failure;
        if (!failure || isLost(*failure) || connected.outcome.rollbackFailed || !connected.outcome.after)
            return connected;
        first = first.value_or(*failure);
        connected.passedOver.append({failure->cause, connected.outcome.reason, failure->errorNumber});
        ++connected.path;
    }
    connected.outcome.failure =
        first.value_or(Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")});
    connected.path = 0;
    return connected;
}

QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path)
{
    const LinkIndex linksBefore(before);
    const LinkIndex linksAfter(after);
    QStringList notes;
    for (const Entity &node : before.entities) {
        if (!node.isVideoNode() || node.pads.isEmpty() || !node.pads.first().isSink())
            continue;
        const PadId pad{node.id, node.pads.first().index};
        const UpstreamTrace feed = traceUpstream(before, linksBefore, pad);
        if (feed.fed && feed.uncertainRouters.isEmpty() && !traceUpstream(after, linksAfter, pad).fed)
            notes.append(Tr::tr("%1 loses its source.").arg(describe(before, node.id)));
    }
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
