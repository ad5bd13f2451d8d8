#pragma once

#include "core/check/check.h"

namespace qmc {

/// The part of a report that is about one node: its verdict, and all that stands between it and a stream.
Report reportFor(const Report &report, EntityId node);

void printFindings(const Topology &topology, const Report &report);

int runCheck(const QStringList &arguments);

} // namespace qmc
