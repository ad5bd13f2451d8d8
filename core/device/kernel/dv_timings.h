#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/change.h"

namespace qmc::kernel {

/// As media-ctl shows them: capabilities on each pad that has them, timings on source pads.
std::optional<DvState> readDvState(const Node &subdev, const Pad &pad);

MaybeFailure sendDvTimings(const Node &subdev, const SetDvTimings &change);

} // namespace qmc::kernel
