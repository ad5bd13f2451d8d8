#pragma once

#include "core/graph/topology.h"

namespace qmc {

// A rival is an enabled link that has to go off before another can go on.

/// By what holds nearly everywhere, one link into a sink pad or a multiplexer, and by the table of drivers.
QList<LinkId> rivalsOf(const Topology &topology, LinkId link);

/// As above, looking only at these enabled links: for callers that ask about many.
QList<LinkId> rivalsAmong(const Topology &topology, LinkId link, const QList<Link> &enabled);

QList<Link> enabledLinksOf(const Topology &topology);

/// After a driver has refused a link that has no known rival: the nearest changeable links that it may mind. They
/// leave the same pad, or else the same entity, or else enter the same entity.
QList<LinkId> suspectedRivalsOf(const Topology &topology, LinkId link);

} // namespace qmc
