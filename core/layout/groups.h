#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// Sets of blocks that these links can chain in any order, each by rising id. Such blocks have no place in a flow from
/// left to right. The links' states play no part.
QList<QList<EntityId>> groupsAmong(const Topology &topology, const QList<const Link *> &links);

} // namespace qmc
