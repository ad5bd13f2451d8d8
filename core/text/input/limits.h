#pragma once

#include "core/graph/result.h"

namespace qmc {

constexpr qsizetype maxDevices = 256;

/// The counts are those of one input, with all its devices together.
MaybeFailure checkCounts(qsizetype devices, qsizetype entities, qsizetype links);
MaybeFailure checkInputSize(qint64 bytes);

} // namespace qmc
