#pragma once

#include "core/text/script/run.h"

namespace qmc {

/// Adds what one line does. `words` starts with the program.
void readV4l2CtlLine(ScriptRun &run, const QList<ShellWord> &words);

/// Whether the line has one of the --stream options.
bool streamsWithV4l2Ctl(const QList<ShellWord> &words);

} // namespace qmc
