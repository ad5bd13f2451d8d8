#pragma once

#include "core/check/check.h"
#include "core/check/link_check.h"
#include "core/check/upstream.h"
#include "core/graph/pipeline.h"

namespace qmc {

// Root causes that no link or format change can fix, and that explain many other findings.

/// Of the whole graph: no sensor has bound, or one has no links.
QList<Finding> causesInGraph(const Topology &topology, const LinkIndex &links);

/// Of one pad of a pipeline: its signal, its entity's device node, and what its receiver needs of it.
LinkCheck causesAt(const Topology &topology, const LinkIndex &links, PadId pad);

/// A warning if the driver waits for other nodes before this one gets a frame, and they do not stream.
std::optional<Finding> awaitedNodes(const Topology &topology, EntityId node);

std::optional<Finding> failureToOpen(const Topology &topology, const Entity &node);

/// 0 for root causes, higher for findings that can follow from them.
int depthOf(Finding::Kind kind);

/// The entities whose controls would tell check() more. Reading a device leaves controls out.
QList<EntityId> entitiesNeedingControls(const Topology &topology);

// Findings about links that are off, and the link that would close the gap.

/// A clause that says where the enabled path ends.
QString describeStop(const Topology &topology, const LinkIndex &links, const UpstreamTrace &feed);

std::optional<Finding> unmetMustConnect(const Topology &topology, const LinkIndex &links, PadId pad);

Finding noSource(const Topology &topology, const LinkIndex &links, const Entity &node, const UpstreamTrace &feed);

} // namespace qmc
