#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// The pads that must be right for a stream through this entity: its pipeline, which the kernel validates as a whole,
/// and those of the nodes that the driver waits for.
PadSet padsToSetUpFor(const Topology &topology, EntityId entity);

/// The entities that own those pads, with their lenses and flashes. Their links that are off are kept, since those
/// belong to the set-up too, and end in placeholders. The result is partial, so that restoring it leaves the rest of a
/// device alone.
Topology narrowedToPipeline(const Topology &topology, EntityId entity);

} // namespace qmc
