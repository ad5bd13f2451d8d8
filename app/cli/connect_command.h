#pragma once

#include "app/cli/change_arguments.h"

namespace qmc {

/// connect SOURCE, and connect SOURCE FROM. Returns the exit status.
int runConnectCameras(const ChangeArguments &parser, const FormatRequest &format);

/// Prints the verdicts of nodes that were just connected. Returns how many of them can stream.
int reportVerdicts(const ChangeArguments &parser, MediaDevice &device, const QList<EntityId> &nodes);

} // namespace qmc
