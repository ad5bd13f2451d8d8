#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

/// Which entities of one topology are which in another, perhaps of another boot.
struct Matching {
    QHash<EntityId, EntityId> ids; ///< From the first topology's to the second's.
    QList<EntityId> ambiguous;     ///< Of the first: those that several entities fit equally well.
    QStringList notes;             ///< One sentence for each match that took more than an equal name and id.
};

Matching matchEntities(const Topology &from, const Topology &to);

/// The one among the devices of a file that is most like this device. A tie is refused.
Result<Topology> pickBestMatch(const QList<Topology> &saved, const Topology &device);

/// The id that a link of the first topology would have in the second; empty when an end has no match.
std::optional<LinkId> matchedLink(const Matching &matching, LinkId link);

/// Why an entity of `from` has no match: it is ambiguous, or unknown, with the nearest name.
Failure explainUnmatched(const Topology &from, const Topology &to, const Matching &matching, EntityId entity);

/// By name, id or device node. An ambiguous text is refused, and for an unknown one the nearest name is suggested.
Result<EntityId> findEntity(const Topology &topology, const QString &text);

/// As findEntity(), but also takes a name from another boot: with another I²C bus number, or cut at 31 bytes. Such a
/// match adds a sentence to `notes`.
Result<EntityId> findEntityAcrossBoots(const Topology &topology, const QString &text, QStringList &notes);

} // namespace qmc
