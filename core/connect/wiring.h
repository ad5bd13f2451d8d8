#pragma once

#include "core/connect/cameras.h"
#include "core/connect/paths.h"
#include "core/graph/change.h"

#include <functional>

namespace qmc {

/// Whether a driver would take this routing table.
using RoutesTest = std::function<bool(const SetRoutes &)>;

struct WiringRules {
    QList<Connection> kept; ///< Their streams are not free.
    bool only = false;      ///< Unlink the source's other nodes, where the driver would wait for them.
    bool mayBranch = false; ///< A stream may be routed to two outputs if the test accepts that.
    RoutesTest accepts;
};

/// The topology with the links and routes that a path needs, and with MUST_CONNECT and missing streams put right in
/// its pipeline as far as they can be. Formats are left as they are.
Topology topologyForPath(const Topology &topology, const Path &path, const WiringRules &rules);

/// The links to disable so that the driver does not wait for this node's siblings, or for a node that nothing feeds.
Changes changesToStreamAlone(const Topology &topology, EntityId node);

/// The pads that the kernel validates for a stream along the path.
PadSet pipelineOf(const Topology &topology, const Path &path);

} // namespace qmc
