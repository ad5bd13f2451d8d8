#pragma once

#include "core/layout/diagram.h"

namespace qmc {

/// Stacks of those of these entities whose names differ only in numbers and whose pads are alike.
QList<Card> stacksAmong(const Topology &topology, const QList<const Entity *> &idle);

} // namespace qmc
