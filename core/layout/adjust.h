#pragma once

#include "core/layout/layout.h"

namespace qmc {

/// Boxes go where `positions` says, and the others beside their neighbours. Tracks of `previous` that still fit stay.
Placement adjustLayout(const LayoutGraph &graph, const Positions &positions, const Placement &previous);

/// Where the box is, or if it overlaps another, the nearest free place above or below.
QPointF freePlaceFor(const Placement &placement, qsizetype box);

Positions positionsOf(const LayoutGraph &graph, const Placement &placement);

} // namespace qmc
