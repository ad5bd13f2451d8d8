#include "core/graph/namesakes.h"

#include <algorithm>

namespace qmc {
namespace {

thread_local const NamesakeIndex *innermostIndex = nullptr;

} // namespace

bool hasNamesake(const Topology &topology, const Entity &entity)
{
    if (innermostIndex && &innermostIndex->m_topology == &topology)
        return innermostIndex->m_counts.value(entity.name) > 1;
    return std::ranges::count(topology.entities, entity.name, &Entity::name) > 1;
}

NamesakeIndex::NamesakeIndex(const Topology &topology)
    : m_topology(topology), m_outer(std::exchange(innermostIndex, this))
{
    for (const Entity &entity : topology.entities)
        ++m_counts[entity.name];
}

NamesakeIndex::~NamesakeIndex()
{
    innermostIndex = m_outer;
}

} // namespace qmc
