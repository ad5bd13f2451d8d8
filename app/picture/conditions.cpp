#include "app/picture/conditions.h"

#include "core/check/link_rules.h"
#include "core/graph/pipeline.h"

#include <algorithm>

namespace qmc {
namespace {

void addFindings(Conditions &conditions, const Diagram &diagram, const Report &report)
{
    QSet<EntityId> shown;
    for (const Card &card : diagram.cards)
        shown.unite({card.entities.begin(), card.entities.end()});
    const auto isDrawn = [&](LinkId link) {
        return std::ranges::any_of(diagram.wires, [&](const Wire &wire) { return wire.links.contains(link); });
    };
    for (const Finding &finding : report.findings) {
        // That nodes must stream together is how the driver works, and no flaw of the set-up.
        if (finding.kind == Finding::Kind::AwaitedNode && !finding.isError())
            continue;
        const bool isError = finding.severity == Finding::Severity::Error;
        const int number = int(conditions.errors.size()) + 1;
        bool marked = false;
        if (isError && finding.link && isDrawn(*finding.link)) {
            conditions.linkErrors[*finding.link].append(number);
            marked = true;
        }
        for (const EntityId entity : isError &&finding.link ? QList<EntityId>() : finding.entities) {
            conditions.problems[entity] =
                std::min(conditions.problems.value(entity, finding.severity), finding.severity);
            if (isError && shown.contains(entity)) {
                conditions.entityErrors[entity].append(number);
                marked = true;
            }
        }
        if (marked)
            conditions.errors.append(finding.message);
        else if (!isError && std::ranges::any_of(finding.entities, [&](EntityId id) { return shown.contains(id); }))
            conditions.warnings.append(finding.message);
    }
}

/// A pipeline also holds the idle nodes that enabled links join to it. Frames pass only what leads to a node that
/// streams.
void addStreams(Conditions &conditions, const Topology &topology)
{
    if (topology.streams.isEmpty())
        return;
    const LinkIndex links(topology);
    for (const Stream &stream : topology.streams) {
        for (const PadId &pad : stream.pads)
            conditions.lockedEntities.insert(pad.entity);
        const Entity *node = topology.entity(stream.node);
        if (!node)
            continue;
        conditions.streamingEntities.insert(node->id);
        for (const PadId &pad : walkPads(topology, links, {{node->id, 0}}, Flow::Upstream)) {
            if (stream.pads.contains(pad) && !topology.entity(pad.entity)->isVideoNode())
                conditions.streamingEntities.insert(pad.entity);
        }
    }
}

} // namespace

Conditions conditionsOf(const Topology &topology, const Diagram &diagram, const Report &report)
{
    Conditions conditions{lockedPads(topology)};
    addStreams(conditions, topology);
    conditions.cameras = cameraStreamsOf(topology);
    for (const LinkId &link : diagram.dataPath)
        conditions.dataEntities << link.source.entity << link.sink.entity;
    PadSet usedAsFlagged;
    for (const Link &link : topology.links) {
        (topology.pad(link.source)->isSink() ? conditions.mislabelledPads : usedAsFlagged).insert(link.source);
        (topology.pad(link.sink)->isSink() ? usedAsFlagged : conditions.mislabelledPads).insert(link.sink);
        if (link.isEnabled())
            conditions.livePads << link.source << link.sink;
        if (link.isEnabled() && (!link.isImmutable() || diagram.dataPath.contains(link.id())))
            conditions.activeEntities << link.source.entity << link.sink.entity;
    }
    conditions.mislabelledPads.subtract(usedAsFlagged);
    // If no path is complete yet, a sensor with an immutable link to the start of one counts as active.
    const QSet<EntityId> chosen = diagram.dataPath.isEmpty() ? conditions.activeEntities : QSet<EntityId>();
    for (const Link &link : topology.links) {
        if (link.isEnabled() && chosen.contains(link.sink.entity))
            conditions.activeEntities.insert(link.source.entity);
    }
    for (const AncillaryLink &link : topology.ancillaryLinks) {
        if (conditions.activeEntities.contains(link.source))
            conditions.activeEntities.insert(link.sink);
    }
    for (const Wire &wire : diagram.wires) {
        for (const LinkId &link : wire.links)
            conditions.linkedPads << link.source << link.sink;
    }
    addFindings(conditions, diagram, report);
    return conditions;
}

} // namespace qmc
