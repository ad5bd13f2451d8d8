#pragma once

#include "core/graph/topology.h"

namespace qmc::test {

/// What a current `media-ctl -p` prints for this topology.
QString printDump(const Topology &device);

} // namespace qmc::test
