#pragma once

#include "core/layout/layout.h"

namespace qmc {

/// Gives each track's switch a place of its own, where there is one.
void placeMarkers(const LayoutGraph &graph, Placement &placement);

} // namespace qmc
