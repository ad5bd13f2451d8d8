#pragma once

#include "core/check/mismatches.h"
#include "core/graph/pipeline.h"

namespace qmc {

// Causes that no link or format can fix, and that explain much of what else is wrong.

/// Of the whole graph: no sensor has bound, or one has no links.
QList<Finding> causesInGraph(const Topology &topology, const LinkIndex &links);

/// Of one pad of a pipeline: its signal, its entity's device node, and what its receiver needs of it.
LinkCheck causesAt(const Topology &topology, const LinkIndex &links, PadId pad);

std::optional<Finding> failureToOpen(const Topology &topology, const Entity &node);

/// 0 for the deepest causes, and more for what can follow from them.
int depthOf(Finding::Kind kind);

/// The entities whose controls would tell check() more. Reading a device leaves controls out.
QList<EntityId> controlsWantedByCheck(const Topology &topology);

} // namespace qmc
