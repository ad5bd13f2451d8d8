#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

namespace qmc {

/// Whether the entity shows a routing table that a route can be added to.
bool takesRoutes(const Topology &topology, const Entity &entity);

/// Routes a stream from a sink pad to a source pad of the same entity: the first one that arrives there without a
/// route. The new stream gets the format that arrives. A new table resets the other streams, so they are set again.
Result<Changes> planNewRoute(const Topology &topology, PadId sink, quint32 sourcePad);

} // namespace qmc
