#include "core/layout/diagram.h"

#include "core/layout/neighbours.h"

#include <QMap>

#include <algorithm>

namespace qmc {
namespace {

/// Two blocks that feed each other are still easy to follow.
constexpr qsizetype minGroupSize = 3;

} // namespace

QList<QList<EntityId>> groupsAmong(const Topology &topology, const QList<const Link *> &links)
{
    const auto indexOf = [&](PadId pad) { return topology.entity(pad.entity) - topology.entities.constData(); };
    Neighbours successors(topology.entities.size());
    Neighbours predecessors(topology.entities.size());
    for (const Link *link : links) {
        successors[indexOf(link->source)].insert(indexOf(link->sink));
        predecessors[indexOf(link->sink)].insert(indexOf(link->source));
    }
    const QList<QList<qsizetype>> loops = loopsOf(successors, predecessors);

    // Loops that one entity feeds are parts of the same pool of blocks.
    Neighbours related(loops.size());
    QHash<qsizetype, qsizetype> firstLoopFedBy;
    for (qsizetype loop = 0; loop < loops.size(); ++loop) {
        for (const qsizetype member : loops[loop]) {
            for (const qsizetype feeder : predecessors[member]) {
                const qsizetype first = firstLoopFedBy.value(feeder, loop);
                firstLoopFedBy.insert(feeder, first);
                related[first].insert(loop);
                related[loop].insert(first);
            }
        }
    }
    const QList<qsizetype> poolOf = partsOf(related, related);
    QMap<qsizetype, QList<EntityId>> pools;
    for (qsizetype loop = 0; loop < loops.size(); ++loop) {
        for (const qsizetype member : loops[loop])
            pools[poolOf[loop]].append(topology.entities[member].id);
    }
    QList<QList<EntityId>> groups;
    for (QList<EntityId> &pool : pools) {
        std::ranges::sort(pool);
        if (pool.size() >= minGroupSize)
            groups.append(pool);
    }
    return groups;
}

} // namespace qmc
