// Assumptions
// - The edit is what the user wants. Carrying it may change what follows from it, but never the edit itself.
// - A driver carries a sink pad's format and rectangles to its own source pads, as the V4L2 specification asks.
//
// Algorithm, on the drivers' TRY states
// 1. Make the edit.
// 2. For a pad, hide the links into its entity, so that the pipeline seems to begin there, and negotiate from there.
//    For a capture node, connect its path again with the node's format as the request.
// 3. Send the edit and the steps that were found, as one transaction.

#include "core/connect/edit.h"

#include "core/connect/connect.h"
#include "core/connect/negotiation.h"
#include "core/connect/plan_remedy.h"
#include "core/connect/sensor_modes.h"
#include "core/device/try_device.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/plan/footprint.h"

#include <algorithm>

namespace qmc {
namespace {

bool changesThePicture(const Change &change)
{
    return std::holds_alternative<SetFormat>(change) || std::holds_alternative<SetSelection>(change) ||
           std::holds_alternative<SetNodeFormat>(change) || std::holds_alternative<SetDvTimings>(change);
}

Result<Changes> stepsDownstream(TryDevice &tryState, const Topology &edited, const Changes &edit)
{
    const EntityId entity = entityOf(edit.first());
    const QList<PadId> pads = padsOf(edited, edit.first());
    const PadSet reached = walkPads(edited, LinkIndex(edited), pads, Flow::Downstream);
    Topology cut = edited;
    for (Link &link : cut.links)
        link.flags &= link.sink.entity == entity ? ~quint32{Link::Enabled} : ~0U;

    Changes steps;
    for (const Link &link : edited.links) {
        if (!link.isEnabled() || link.source.entity != entity || !reached.contains(link.source))
            continue;
        Path path = pathThrough(edited, link.id());
        path.links = path.links.mid(path.links.indexOf(link.id()));
        FormatRequest request;
        if (const Format *given = edited.pad(link.source)->format();
            given && pads.contains(link.source) && edited.pad(link.source)->formats.size() == 1)
            request = {.code = given->code, .sensorSize = sizeOf(*given)};
        // Each negotiation has to begin with the links hidden.
        Transaction branch(tryState, cut);
        if (const MaybeFailure failure = Negotiation(branch, path, request, {}, Negotiation::SideBranches::Keep).run())
            return *failure;
        cut.entities = branch.now().entities;
        steps.append(branch.steps());
    }
    for (const PadId pad : pads) {
        if (cut.pad(pad)->formats != edited.pad(pad)->formats ||
            cut.entity(entity)->video != edited.entity(entity)->video)
            return Failure{Cause::Refused,
                           Tr::tr("What follows %1 takes no such format.").arg(describe(edited, entity))};
    }
    return Footprint(edited, edit).within(steps);
}

Result<Changes> stepsToNode(TryDevice &tryState, const Topology &edited, const Path &path)
{
    const Entity &node = *edited.entity(path.links.last().sink.entity);
    const QList<Connection> working = workingConnections(edited);
    if (!node.video || !node.video->format || std::ranges::find(working, node.id, &Connection::node) != working.end())
        return Changes();
    const FormatRequest request{.size = sizeOf(*node.video->format), .pixelFormat = node.video->format->pixelFormat};
    // Nothing is approved, so no link or route is taken away.
    const Outcome outcome = connectPath(tryState, edited, {{path}, request, Changes()});
    return outcome.failure ? Result<Changes>(Failure{outcome.failure->cause, outcome.reason}) : outcome.sent;
}

/// Empty also for an edit that the TRY state refuses: the driver is then left to say why.
Result<Changes> stepsThatFollow(Device &device, const Topology &topology, const Changes &edit)
{
    if (std::ranges::none_of(edit, changesThePicture))
        return Changes();
    TryDevice tryState(device, topology);
    const Outcome tried = Transaction(tryState, topology).run(edit);
    if (tried.failure || !tried.after)
        return Changes();
    const EntityId entity = entityOf(edit.first());
    const Way way =
        tried.after->entity(entity)->isVideoNode() ? wayInto(*tried.after, LinkIndex(*tried.after), entity) : Way();
    return way.isEmpty() ? stepsDownstream(tryState, *tried.after, edit)
                         : stepsToNode(tryState, *tried.after, pathOf(way));
}

} // namespace

Outcome applyEdit(Device &device, const Topology &topology, const Edit &edit, Progress *progress)
{
    const Result<Changes> following = edit.isCarried ? stepsThatFollow(device, topology, edit.changes) : Changes();
    const Changes changes = edit.changes + following.valueOr({});
    Transaction transaction(device, topology, progress);
    Outcome outcome;
    if (edit.frameRate) {
        MaybeFailure failure = transaction.send(changes);
        if (const MaybeMismatch mismatch =
                failure ? std::nullopt : setFrameRate(transaction, edit.frameRate->first, edit.frameRate->second))
            failure = transaction.abortReason().value_or(Failure{Cause::Refused, mismatch->message});
        outcome = transaction.finish(failure);
    } else {
        outcome = transaction.run(changes);
    }
    if (!outcome.failure && !following)
        outcome.adjustments.append(
            Tr::tr("The rest of the pipeline was left as it is. %1").arg(following.failure().message));
    return outcome;
}

} // namespace qmc
