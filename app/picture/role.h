#pragma once

#include "core/graph/topology.h"

class QPainterPath;

namespace qmc {

enum class Role { Sensor, Bridge, Processing, Node, Lens, Flash, Group, Other };

/// From the entity's function. Dumps and many drivers give none; then its pads and name suggest the tint.
Role roleOf(const Entity &entity);

/// Lines to stroke, within 16 by 16.
const QPainterPath &roleIcon(Role role);

} // namespace qmc
