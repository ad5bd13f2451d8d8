#pragma once

#include "core/graph/result.h"

#include <QJsonObject>

namespace qmc::snapshot {

/// The devices in a document that says it is a snapshot.
Result<QList<Topology>> readDocument(const QJsonObject &root);

} // namespace qmc::snapshot
