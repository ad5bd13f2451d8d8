#pragma once

#include "core/check/check.h"
#include "core/check/upstream.h"

namespace qmc {

// Findings about links that are off, and the link that would close the gap.

/// A clause that says where the enabled path ends.
QString describeStop(const Topology &topology, const LinkIndex &links, const UpstreamTrace &feed);

std::optional<Finding> unmetMustConnect(const Topology &topology, const LinkIndex &links, PadId pad);

Finding noSource(const Topology &topology, const LinkIndex &links, const Entity &node, const UpstreamTrace &feed);

} // namespace qmc
