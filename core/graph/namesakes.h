#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// Whether another entity of the topology has this one's name. It looks at all of them, unless an index lives.
bool hasNamesake(const Topology &topology, const Entity &entity);

/// For work that names most entities of a topology: while it lives, hasNamesake() on this thread is a look-up. No name
/// in the topology may change meanwhile.
class NamesakeIndex
{
public:
    explicit NamesakeIndex(const Topology &topology);
    ~NamesakeIndex();
    Q_DISABLE_COPY_MOVE(NamesakeIndex)

private:
    friend bool hasNamesake(const Topology &topology, const Entity &entity);

    const Topology &m_topology;
    const NamesakeIndex *m_outer;
    QHash<QString, int> m_counts;
};

} // namespace qmc
