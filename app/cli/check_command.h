#pragma once

#include "core/check/check.h"
#include "core/device/device.h"

#include <QJsonObject>

namespace qmc {

/// As in `check --json`.
QJsonObject findingJson(const Topology &topology, const Finding &finding);

/// Adds the controls that check() needs.
Topology readyForCheck(Device &device, const Topology &topology);

void printFindings(const Topology &topology, const Report &report);

int runCheck(const QStringList &arguments);

} // namespace qmc
