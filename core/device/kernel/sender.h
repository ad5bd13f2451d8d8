#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/change.h"

namespace qmc::kernel {

/// The entity whose own device node takes this change; 0 for a link, which goes to the media node.
EntityId receiverOf(const Change &change);

/// The pads that a stream would have to hold to forbid this change.
QList<PadId> padsOf(const Topology &topology, const Change &change);

/// One call to the kernel. A failure without a message is a bare errno, for explainRefusal().
MaybeFailure sendChange(const Node &media, const Topology &graph, const Change &change);

} // namespace qmc::kernel
