#pragma once

#include "core/check/check.h"
#include "core/check/feed.h"

namespace qmc {

// Findings about links that are off, and the link that would close the gap.

/// A clause that says where the enabled path ends.
QString describeStop(const Topology &topology, const LinkIndex &links, const Feed &feed);

std::optional<Finding> unmetMustConnect(const Topology &topology, const LinkIndex &links, PadId pad);

Finding noSource(const Topology &topology, const LinkIndex &links, const Entity &node, const Feed &feed);

} // namespace qmc
