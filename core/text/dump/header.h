#pragma once

#include "core/text/dump/statements.h"

namespace qmc::dump {

// A part of the grammar: it gives Noise for what is not its own, and may leave the scanner anywhere then.

Statement readHeaderLine(Scanner &scanner);
bool startsHeaderLine(Scanner scanner);

} // namespace qmc::dump
