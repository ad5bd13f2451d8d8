#pragma once

#include "core/device/kernel/node.h"
#include "core/graph/change.h"

namespace qmc::kernel {

/// In the driver's order. One whose value cannot be read is listed without it.
Result<QList<Control>> readControls(const Node &node);

MaybeFailure sendControl(const Node &node, const SetControl &change);

} // namespace qmc::kernel
