#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// A POSIX script that restores this set-up on a board that has only v4l-utils.
QByteArray writeScript(const Topology &topology);

} // namespace qmc
