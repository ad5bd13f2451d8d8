#pragma once

#include "core/graph/topology.h"

namespace qmc::test {

struct RandomShape {
    int entities = 12;
    int links = 24; ///< Fewer if the pads do not allow as many.
    /// Also what a dump cannot show: interfaces, streams, node formats, and names with any character.
    bool beyondDumps = false;
};

/// The same seed gives the same topology. Names are unique, and links run from a source to a later entity's sink.
Topology randomTopology(quint32 seed, const RandomShape &shape = {});

} // namespace qmc::test
