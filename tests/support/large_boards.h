#pragma once

#include "core/graph/topology.h"

namespace qmc::test {

/// Invented, with the size and density of the largest public board: 70 entities and 364 links.
Topology largeBoard();
/// The copies have names of their own, so they do not fold into each other.
Topology repeated(const Topology &board, int copies);

/// Every source pad of every receiver has a disabled link to every video node.
Topology crossbarBoard(quint32 receivers, quint32 pads, quint32 nodes);

} // namespace qmc::test
