#pragma once

#include "core/graph/topology.h"

namespace qmc::test {

/// Three readers and three writers, with six blocks between them that chain in any order. "read 0" feeds "write 0".
Topology chainableBoard();

/// A sensor and a receiver that can feed 18 pipes, each fixed to its video node. "pipe 0" is in use.
Topology boardWithIdleChains();

} // namespace qmc::test
