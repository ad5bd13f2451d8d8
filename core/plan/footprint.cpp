#include "core/plan/footprint.h"

#include "core/graph/pipeline.h"

namespace qmc {

Footprint::Footprint(const Topology &topology, const Changes &sent)
{
    QSet<EntityId> addressed;
    for (const Change &change : sent) {
        addressed.insert(entityOf(change));
        if (const auto *set = std::get_if<SetLink>(&change))
            m_links.insert(set->link);
    }
    for (const EntityId entity : std::as_const(addressed))
        m_entities.unite(reachableFrom(topology, entity));
}

Changes Footprint::within(Changes changes) const
{
    changes.removeIf([&](const Change &change) {
        const auto *set = std::get_if<SetLink>(&change);
        return set ? !m_links.contains(set->link) : !m_entities.contains(entityOf(change));
    });
    return changes;
}

} // namespace qmc
