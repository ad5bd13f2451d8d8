#pragma once

#include "core/graph/change.h"

namespace qmc {

/// The entities, each after all that feed it over enabled links. Ties and loops go by id.
QList<const Entity *> inFlowOrder(const Topology &topology);

/// Everything that can be set on a sub-device's pads, in the order that drivers need, whatever its present state.
/// Values that were not readable ("unknown", an empty size) are left out.
Changes padSetupOf(const Entity &entity);

} // namespace qmc
