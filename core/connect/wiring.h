#pragma once

#include "core/connect/paths.h"
#include "core/graph/change.h"

#include <functional>

namespace qmc {

/// Whether a driver would take this routing table.
using RoutesTest = std::function<bool(const SetRoutes &)>;

/// The topology with the links and routes that a path needs, and with MUST_CONNECT and missing streams put right in
/// its pipeline as far as they can be. Formats are left as they are.
Topology topologyForPath(const Topology &topology, const Path &path, const RoutesTest &accepts);

/// The pads that the kernel validates for a stream along the path.
PadSet pipelineOf(const Topology &topology, const Path &path);

} // namespace qmc
