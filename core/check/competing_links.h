#pragma once

#include "core/graph/topology.h"

namespace qmc {

// A competing link is an enabled link that must be disabled before another can be enabled.

/// Uses the common rule (one link into a sink pad or a multiplexer) and the driver table.
QList<LinkId> competingLinksOf(const Topology &topology, LinkId link);

/// As above, looking only at these enabled links: for callers that ask about many.
QList<LinkId> competingLinksAmong(const Topology &topology, LinkId link, const QList<Link> &enabled);

QList<Link> enabledLinksOf(const Topology &topology);

/// After a driver has refused a link that has no known competitor: the nearest mutable links that may compete. They
/// leave the same pad, or else the same entity, or else enter the same entity.
QList<LinkId> possiblyCompetingLinksOf(const Topology &topology, LinkId link);

} // namespace qmc
