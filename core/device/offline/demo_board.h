#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// An invented two-sensor board with every kind of link.
Topology demoBoard();

} // namespace qmc
