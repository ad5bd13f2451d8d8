#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// The shell functions at the top of an exported script. The script reader knows them by this exact text, so scripts
/// that are already out there stay readable only as long as it is recognised.
QString scriptHelpers();

/// The entities that the helper find_entity cannot tell apart from one of this name, by rising id.
QList<EntityId> namesakesOf(const Topology &topology, const QString &name);

} // namespace qmc
