#pragma once

#include "core/check/attribute_comparison.h"

namespace qmc {

/// For an enabled link of any kind.
LinkCheck checkLink(const Topology &topology, const Link &link);

} // namespace qmc
