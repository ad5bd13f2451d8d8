#pragma once

#include "core/layout/diagram.h"

namespace qmc {

/// The same for entities whose names differ only in numbers.
QString familyOf(const Entity &entity);

/// Like-named cards change places among themselves, so that "VIN2" comes before "VIN10".
void sortFamilies(QList<Card> &cards);

/// Stacks of those of these entities that are of one family and have like pads. Entities that enabled links hold
/// together are a chain: chains of one shape fold as a whole, into one stack for each place in them.
QList<Card> stacksAmong(const Topology &topology, const QList<const Entity *> &idle);

} // namespace qmc
