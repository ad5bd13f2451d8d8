#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"
#include "core/text/dump/cleaner.h"

namespace qmc {

/// Reads the output of `media-ctl -p` in any dialect and as damaged as pastes come. What is missing or doubtful is in
/// each device's warnings. On success there is at least one device.
Result<QList<Topology>> readDump(const QString &text);
Result<QList<Topology>> readDump(const dump::PlainText &plain);

/// Refuses text that exceeds a limit even allowing for repeated lines, before time is spent on cleaning it.
MaybeFailure checkDumpSize(const QString &text);

} // namespace qmc
