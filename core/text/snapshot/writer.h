#pragma once

#include "core/graph/topology.h"

namespace qmc::snapshot {

QByteArray writeDocument(const QList<Topology> &devices);

} // namespace qmc::snapshot
