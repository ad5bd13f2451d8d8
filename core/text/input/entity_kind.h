#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// Completes or corrects a vague kind and function from the name of the device node.
void inferKindFromDevnode(Entity &entity);

} // namespace qmc
