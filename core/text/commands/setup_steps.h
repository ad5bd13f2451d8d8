#pragma once

#include "core/graph/change.h"

namespace qmc {

/// The changes that give a device this topology's controls, routes and formats whatever it had before, in the order
/// that drivers need. Values that the tools cannot set ("unknown", an empty size) are left out.
Changes setupStepsOf(const Topology &topology);

/// Whether one of those steps comes before any link is enabled.
bool precedesLinks(const Topology &topology, const Change &step);

} // namespace qmc
