#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

QByteArray writeSnapshot(const QList<Topology> &devices);
Result<QList<Topology>> readSnapshot(const QByteArray &json);

} // namespace qmc
