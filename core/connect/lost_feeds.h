#pragma once

#include "core/graph/change.h"

namespace qmc {

/// A sentence for each video node that pictures reach now, but not after these changes.
QStringList lostFeeds(const Topology &topology, const Changes &changes);

} // namespace qmc
