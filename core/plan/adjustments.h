#pragma once

#include "core/graph/change.h"

namespace qmc {

/// Whether the device shows what this change asks for.
bool isInEffect(const Topology &topology, const Change &change);

/// One sentence for each of the accepted changes where the device shows something other than the request.
QStringList adjustmentsIn(const Topology &after, const Changes &changes);

} // namespace qmc
