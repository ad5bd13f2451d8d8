#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// The shell functions at the top of an exported script, as each release has written them; the last are today's. The
/// script reader knows them by their exact text.
QStringList scriptHelperVersions();

/// The entities that the helper find_entity cannot tell apart from one of this name, by rising id.
QList<EntityId> sameNamedEntities(const Topology &topology, const QString &name);

} // namespace qmc
