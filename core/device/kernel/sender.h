#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/change.h"

namespace qmc::kernel {

/// The entity whose own device node takes this change; 0 for a link, which goes to the media node.
EntityId targetEntityOf(const Change &change);

/// One call to the kernel. Cause::UnexplainedErrno is for explainRefusal().
MaybeFailure sendChange(const Node &media, const Topology &graph, const Change &change);

} // namespace qmc::kernel
