#pragma once

#include "core/graph/change.h"

namespace qmc {

/// What some changes can have affected. Anything else that differs afterwards is the work of another program.
class Footprint
{
public:
    Footprint(const Topology &topology, const Changes &sent);

    /// Those of the changes that fall within it.
    Changes within(Changes changes) const;

private:
    QSet<LinkId> m_links;
    QSet<EntityId> m_entities;
};

} // namespace qmc
