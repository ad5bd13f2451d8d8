#pragma once

#include "core/graph/result.h"

namespace qmc {

/// Whether the text has a graph that looks like the output of `media-ctl --print-dot`.
bool holdsMediaCtlDot(const QString &text);

/// One device for each such graph, with entities, pads, nodes and link states. The rest is not in it, as each
/// device's warnings say.
Result<QList<Topology>> readMediaCtlDot(const QString &text);

} // namespace qmc
