#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

/// The plain media-ctl and v4l2-ctl lines that set up one pipeline on a freshly booted board, short enough for a mail.
/// They end with comments that say how to capture. Controls are set only if the topology has them.
/// Fails if the entity feeds no capture node.
Result<QString> recipeFor(const Topology &topology, EntityId cameraOrNode);

} // namespace qmc
