#pragma once

#include "core/check/check.h"

namespace qmc {

/// The part of check() that is about one video node: its verdict, and all that stands between it and a stream. For an
/// unused node, that includes the formats behind the links that it lacks.
Report checkNode(const Topology &topology, EntityId node);

} // namespace qmc
