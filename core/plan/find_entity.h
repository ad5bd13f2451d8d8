#pragma once

#include "core/graph/result.h"

namespace qmc {

/// By name, id or device node. An ambiguous text is refused, and for an unknown one the nearest name is suggested.
Result<EntityId> findEntity(const Topology &topology, const QString &text);

/// As findEntity(), but also takes a name from another boot: with another I²C bus number, or cut at 31 bytes. Such a
/// match adds a sentence to `notes`.
Result<EntityId> findEntityAcrossBoots(const Topology &topology, const QString &text, QStringList &notes);

} // namespace qmc
