#pragma once

#include "core/text/script/run.h"

namespace qmc {

/// Adds what one line does. `words` starts with the program.
void readMediaCtlLine(ScriptRun &run, const QList<ShellWord> &words);

/// What `$(media-ctl -e NAME)` gives; empty for any other use of media-ctl.
std::optional<QString> mediaCtlOutput(ScriptRun &run, const QList<ShellWord> &words);

} // namespace qmc
