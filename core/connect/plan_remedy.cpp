#include "core/connect/plan_remedy.h"

#include "core/check/camera_ways.h"
#include "core/check/link_check.h"
#include "core/check/link_rules.h"
#include "core/connect/connect.h"
#include "core/connect/negotiation.h"
#include "core/connect/wiring.h"
#include "core/device/try_device.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {
namespace {

/// Each plan walks the graph and asks the drivers. Findings beyond these get no remedy until the first are fixed.
constexpr int maxRemediesPlanned = 100;

/// The enabled link at which the finding lies, once the remedy's own links are set.
std::optional<LinkId> linkOf(const Topology &topology, const Finding &finding)
{
    for (const Change &change : finding.remedy->changes) {
        if (const auto *set = std::get_if<SetLink>(&change); set && set->enabled)
            return set->link;
    }
    for (const Link &link : topology.links) {
        const bool isIt = finding.kind == Finding::Kind::MultipleSources ? link.sink == finding.link->sink
                          : finding.link                                 ? link.id() == *finding.link
                                         : finding.entities.contains(link.source.entity);
        if (isIt && link.isEnabled())
            return link.id();
    }
    return std::nullopt;
}

/// What keeps an edit at the end of the path or at the camera's receiver. An edit of the camera is kept in any case.
std::optional<FormatRequest> requestKeeping(const Topology &topology, const Path &path, const Changes &latestEdit)
{
    const LinkId last = path.links.last();
    std::optional<FormatRequest> request;
    for (const Change &change : latestEdit) {
        const auto *onNode = std::get_if<SetNodeFormat>(&change);
        const auto *onPad = std::get_if<SetFormat>(&change);
        const Entity &node = *topology.entity(last.sink.entity);
        const Format *shown =
            onPad && topology.pad(onPad->pad) ? topology.pad(onPad->pad)->format(onPad->format.stream) : nullptr;
        if (onNode && onNode->entity == node.id && node.video && node.video->format) {
            request =
                FormatRequest{.size = sizeOf(*node.video->format), .pixelFormat = node.video->format->pixelFormat};
        } else if (shown && onPad->pad == last.source) {
            request = FormatRequest{.size = sizeOf(*shown), .code = shown->code};
        } else if (shown && std::ranges::find(path.links, onPad->pad, &LinkId::sink) != path.links.end()) {
            request = FormatRequest{.code = shown->code, .sensorSize = sizeOf(*shown)};
        }
    }
    return request;
}

std::optional<EntityId> editedNode(const Changes &latestEdit)
{
    const auto *set = latestEdit.isEmpty() ? nullptr : std::get_if<SetNodeFormat>(&latestEdit.last());
    return set ? std::optional(set->entity) : std::nullopt;
}

} // namespace

Path pathThrough(const Topology &topology, LinkId link, std::optional<EntityId> preferredNode)
{
    const LinkIndex links(topology);
    QList<EntityId> nodes = preferredNode ? QList{*preferredNode} : QList<EntityId>();
    for (const PadId pad : walkPads(topology, links, {link.sink}, Flow::Downstream)) {
        if (topology.entity(pad.entity)->isVideoNode())
            nodes.append(pad.entity);
    }
    std::sort(nodes.begin() + (preferredNode ? 1 : 0), nodes.end());
    for (const EntityId node : std::as_const(nodes)) {
        if (const Path path = pathOf(wayInto(topology, links, node)); path.links.contains(link))
            return path;
    }
    const quint32 stream = streamsOf(*topology.entity(link.sink.entity), *topology.pad(link.sink)).value(0);
    if (const Way way = wayThrough(topology, links, {link, stream}); !way.isEmpty())
        return pathOf(way);
    // No route leads here yet.
    QList<LinkId> chain{link};
    for (const Link &before : topology.links) {
        if (chain.size() == 1 && before.isEnabled() && before.sink.entity == link.source.entity &&
            topology.pad(before.source) && !wayThrough(topology, links, {before.id(), 0}).isEmpty())
            chain = pathOf(wayThrough(topology, links, {before.id(), 0})).links + chain;
    }
    return {chain};
}

Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding, const Changes &latestEdit)
{
    if (!finding.remedy)
        return Changes();
    const Changes &chosen = finding.remedy->changes;
    const Topology start = simulatedAfter(topology, chosen);
    const std::optional<LinkId> link = linkOf(start, finding);
    if (!link || !start.pad(link->source) || !start.pad(link->sink))
        return problemIsGone();
    const Path path = pathThrough(start, *link, editedNode(latestEdit));

    QList<FormatRequest> requests(1);
    if (const std::optional<FormatRequest> keeping = requestKeeping(start, path, latestEdit))
        requests.prepend(*keeping);
    MaybeFailure failure;
    for (const FormatRequest &request : std::as_const(requests)) {
        TryDevice tryState(device, start);
        // A button takes nothing away that it does not name.
        const Outcome outcome = connectPath(tryState, start, {{path}, request, chosen});
        if (!outcome.failure)
            return chosen + outcome.sent;
        failure = outcome.failure;
    }
    if (failure->cause == Cause::NeedsApproval) {
        TryDevice tryState(device, start);
        Transaction transaction(tryState, start);
        if (!Negotiation(transaction, path, {}, {}, Negotiation::SideBranches::Keep).run())
            return chosen + transaction.steps();
    }
    return chosen.isEmpty() || isLost(*failure) ? Result<Changes>(*failure) : chosen;
}

Report withPlannedRemedies(Device &device, const Topology &topology, Report report)
{
    int planned = 0;
    for (Finding &finding : report.findings) {
        if (!finding.remedy)
            continue;
        const Result<Changes> changes =
            ++planned <= maxRemediesPlanned ? planRemedy(device, topology, finding) : Changes();
        if (changes && !changes->isEmpty())
            finding.remedy->changes = *changes;
        else
            finding.remedy.reset();
    }
    return report;
}

} // namespace qmc
