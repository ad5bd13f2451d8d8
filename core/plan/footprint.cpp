#include "core/plan/footprint.h"

#include "core/graph/pipeline.h"
#include "core/graph/routing.h"

#include <algorithm>

namespace qmc {

Footprint::Footprint(Topology before, const Changes &sent) : m_topology(std::move(before))
{
    QList<PadId> addressed;
    for (const Change &change : sent) {
        const Entity *entity = std::as_const(m_topology).entity(entityOf(change));
        if (!entity)
            continue;
        m_entities.insert(entity->id);
        if (const auto *set = std::get_if<SetLink>(&change)) {
            m_links.insert(set->link);
            addressed.append(set->link.sink);
            if (Link *link = m_topology.link(set->link))
                link->flags |= Link::Enabled;
        } else if (std::holds_alternative<SetRoutes>(change)) {
            for (const Pad &pad : entity->pads)
                m_pads.insert({entity->id, pad.index});
        } else {
            // A control, such as a flip, can change any of its entity's formats.
            const bool isControl = std::holds_alternative<SetControl>(change);
            addressed.append(padsOf(m_topology, isControl ? SetRoutes{entity->id} : change));
        }
    }
    const LinkIndex links(m_topology);
    // Where hidden routes cannot be told apart, the usual ones are assumed: the other output is another camera's.
    const auto followUsualRoutes = [this](PadId pad, QList<PadId> &next) {
        const Entity &entity = *std::as_const(m_topology).entity(pad.entity);
        next.removeIf([&](PadId other) {
            const auto [sink, source] = entity.pad(pad.index)->isSink() ? std::pair(pad, other) : std::pair(other, pad);
            return other.entity == pad.entity && entity.routes.isEmpty() &&
                   !leadsTo(entity, sink.index, 0, source.index, 0);
        });
    };
    m_pads.unite(walkPads(m_topology, links, addressed, Flow::Downstream, followUsualRoutes));
    m_pads.unite(walkPads(m_topology, links, addressed, Flow::Upstream, [&](PadId pad, QList<PadId> &next) {
        followUsualRoutes(pad, next);
        next.removeIf([&](PadId other) { return other.entity != pad.entity; });
    }));
}

Changes Footprint::within(Changes changes) const
{
    changes.removeIf([&](const Change &change) {
        if (const auto *set = std::get_if<SetLink>(&change))
            return !m_links.contains(set->link);
        if (std::holds_alternative<SetControl>(change) || std::holds_alternative<SetRoutes>(change))
            return !m_entities.contains(entityOf(change));
        const QList<PadId> pads = padsOf(m_topology, change);
        return pads.isEmpty() ? !m_entities.contains(entityOf(change))
                              : std::ranges::none_of(pads, [&](PadId pad) { return m_pads.contains(pad); });
    });
    return changes;
}

} // namespace qmc
