#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// A live device's controls as they were last read. The poll never reads them, so they are kept apart from its
/// topology, which would otherwise differ with every answer that has them or lacks them.
class KnownControls
{
public:
    /// Moves the controls out of the topology. Returns whether any of them is news.
    bool takeFrom(Topology &topology);
    Topology addedTo(Topology topology) const;
    /// The entities without pads among them. The user has had those opened, so a set-up may open them too.
    QList<EntityId> lensesIn(const Topology &topology) const;

private:
    QHash<EntityId, QList<Control>> m_controls;
};

} // namespace qmc
