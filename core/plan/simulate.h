#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

namespace qmc {

/// Makes a change as a typical idle driver would, side effects included. Returns 0, or the errno of a refusal.
int simulate(Topology &topology, const Change &change);

/// The topology after those of these changes that simulate() accepts.
Topology simulatedAfter(Topology topology, const Changes &changes);

/// One entity after these changes to it.
Result<Entity> simulateOn(const Topology &topology, EntityId entity, const Changes &changes);

/// Whether the device shows what this change asks for.
bool isInEffect(const Topology &topology, const Change &change);

/// One sentence for each of the accepted changes where the device shows something other than the request.
QStringList adjustmentsIn(const Topology &after, const Changes &changes);

} // namespace qmc
