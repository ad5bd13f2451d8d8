#pragma once

#include "core/graph/result.h"

namespace qmc {

constexpr qint64 maxInputBytes = qint64{32} * 1024 * 1024;
constexpr qsizetype maxEntities = 5000;
constexpr qsizetype maxLinks = 100000;
constexpr qsizetype maxDevices = 256;

/// The counts are those of one input, with all its devices together.
MaybeFailure checkCounts(qsizetype devices, qsizetype entities, qsizetype links);
MaybeFailure checkInputSize(qint64 bytes);

} // namespace qmc
