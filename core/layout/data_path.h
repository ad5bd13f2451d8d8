#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// The enabled links that lie on an unbroken way from a source of data to its end, through active routes.
/// This is only for display: whether a stream would start is for check() to say.
QSet<LinkId> dataPathOf(const Topology &topology);

} // namespace qmc
