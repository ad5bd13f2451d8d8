#pragma once

#include "core/graph/result.h"

namespace qmc {

enum ExitStatus { Done = 0, Refused = 1, BadUsage = 2 };

// Control characters other than line ends are replaced, so that a name cannot drive the terminal.

void printLine(const QString &text);
void printWarning(const QString &text);
void printNote(const QString &text); ///< To standard error.

/// Why a printLine() has failed, if one has.
MaybeFailure outputFailure();

/// From now on, a failed allocation that nobody catches ends the program with a message and status 2. Qt's JSON parser,
/// for one, lets none be caught.
void exitWhenMemoryRunsOut();

/// Prints the message, and returns the exit status: 2 for bad input, the signal's after Ctrl+C, else 1.
int fail(const Failure &failure);
/// Prints the message, and returns 2.
int failUnreadable(const Failure &failure);

} // namespace qmc
