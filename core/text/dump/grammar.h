#pragma once

#include "core/text/dump/statements.h"

namespace qmc::dump {

// Parts of the grammar: each gives Noise for what is not its own, and may leave the scanner anywhere then.

Statement readFormatLine(Scanner &scanner);
Statement readDvLine(Scanner &scanner);
/// The format that dumps up to 2012 have on the pad's line.
Statement readInlineFormat(Scanner &scanner);

Statement readHeaderLine(Scanner &scanner);
bool startsHeaderLine(Scanner scanner);

} // namespace qmc::dump
