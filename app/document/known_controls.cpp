#include "app/document/known_controls.h"

#include <utility>

namespace qmc {

bool KnownControls::takeFrom(Topology &topology)
{
    bool news = false;
    for (Entity &entity : topology.entities) {
        if (const std::optional<QList<Control>> controls = std::exchange(entity.controls, std::nullopt)) {
            news = news || !m_controls.contains(entity.id) || m_controls.value(entity.id) != *controls;
            m_controls.insert(entity.id, *controls);
        }
    }
    return news;
}

Topology KnownControls::addedTo(Topology topology) const
{
    for (const auto &[id, controls] : m_controls.asKeyValueRange()) {
        if (Entity *entity = topology.entity(id))
            entity->controls = controls;
    }
    return topology;
}

QList<EntityId> KnownControls::lensesIn(const Topology &topology) const
{
    QList<EntityId> lenses;
    for (const Entity &entity : topology.entities) {
        if (entity.pads.isEmpty() && m_controls.contains(entity.id))
            lenses.append(entity.id);
    }
    return lenses;
}

} // namespace qmc
