#pragma once

#include "core/graph/change.h"

namespace qmc {

/// What some changes can have affected. Anything else that differs afterwards is the work of another program.
///
/// A change to a pad reaches what lies downstream of it, and the sink pads that lead to it, since one format may serve
/// both. A link reaches what lies downstream of its sink. Routes reach the pads of their own entity.
class Footprint
{
public:
    Footprint(Topology before, const Changes &sent);

    /// Those of the changes that fall within it.
    Changes within(Changes changes) const;

private:
    Topology m_topology;
    QSet<LinkId> m_links;
    PadSet m_pads;
    QSet<EntityId> m_entities;
};

} // namespace qmc
