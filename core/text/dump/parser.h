#pragma once

#include "core/graph/result.h"
#include "core/text/dump/cleaner.h"
#include "core/text/dump/draft.h"

namespace qmc::dump {

/// Sorts the statements into devices, entities and pads. Fails only at a limit.
Result<std::vector<Draft>> parseDrafts(const CleanText &clean);

} // namespace qmc::dump
