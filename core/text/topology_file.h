#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"
#include "core/text/input/input.h"

namespace qmc {

/// A snapshot, or a post with the output of `media-ctl -p` or `--print-dot`, in any encoding. On success there is at
/// least one device.
Result<QList<Topology>> readTopologies(const QByteArray &bytes);

/// Whether planApply() would go on from the dump in this text with commands that set something.
bool hasCommandsAfterDump(const QByteArray &bytes);

/// The bytes of a file, or of standard input for "-". Refuses more than maxInputBytes without reading it all.
Result<QByteArray> readInput(const QString &path);

/// Its cause is always Cause::BadInput, for one exit status.
Failure writeFailure(const QString &path, int errorNumber);

/// Replaces the file atomically, or writes to standard output for "-".
MaybeFailure writeOutput(const QString &path, const QByteArray &bytes);

} // namespace qmc
