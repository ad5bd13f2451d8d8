#pragma once

#include "core/graph/topology.h"

namespace qmc::test {

// Graphs at the limits of what is read. The sensor has the id 1, and the last entity is a video node.

/// One pad feeds every node, and no node's format is known.
Topology fanBoard(EntityId nodes);
/// Bridges in a row, with disabled links and another size than the sensor's.
Topology chainBoard(EntityId bridges);

} // namespace qmc::test
