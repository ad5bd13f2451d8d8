#pragma once

#include "core/text/dump/draft.h"

namespace qmc::dump {

/// Takes the line breaks out of names and header values, and gives each name one spelling.
void repairNames(Draft &draft);

} // namespace qmc::dump
