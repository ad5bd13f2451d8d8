#pragma once

#include "core/check/check.h"

#include <QJsonObject>

namespace qmc {

/// As in `check --json`.
QJsonObject findingJson(const Topology &topology, const Finding &finding);

void printFindings(const Topology &topology, const Report &report);

} // namespace qmc
