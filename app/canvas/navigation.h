#pragma once

#include "app/canvas/hit.h"

namespace qmc {

// Where the keys take the selection. Each returns `current` when there is nowhere to go.

Selection cardTowards(const Picture &picture, const Selection &current, QPoint direction);
Selection nextLinkOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards);
Selection nextPadOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards);

} // namespace qmc
