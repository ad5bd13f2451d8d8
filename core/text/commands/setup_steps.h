#pragma once

#include "core/graph/change.h"

namespace qmc {

/// The changes that give a device this topology's routes and formats whatever it had before, in the order that drivers
/// need. Values that the tools cannot set ("unknown", an empty size) are left out.
Changes setupStepsOf(const Topology &topology);

} // namespace qmc
