#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

#include <QJsonObject>

namespace qmc::snapshot {

/// The devices in a document that says it is a snapshot.
Result<QList<Topology>> readDocument(const QJsonObject &root);

/// `place` is a path such as "devices[0].links[3].sink".
Failure invalidAt(const QString &place, const QString &reason);

/// Finds ids that repeat or lead nowhere. The device is still in the file's order, so that places can be named.
MaybeFailure checkReferences(const Topology &device, const QString &place);

/// A stream that explains these locks, for a snapshot that has `"lock": "streaming"` but no `streams`.
Stream streamLocking(const Topology &device, const QSet<LinkId> &locked);

} // namespace qmc::snapshot
