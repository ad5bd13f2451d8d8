#include "app/picture/conditions.h"

#include "core/check/link_rules.h"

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
    }
}

} // namespace

Conditions conditionsOf(const Topology &topology, const Diagram &diagram, const Report &report)
{
    Conditions conditions{lockedPads(topology)};
    for (const PadId &pad : topology.streamingPads())
        conditions.streamingEntities.insert(pad.entity);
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
