#pragma once

#include "core/graph/change.h"

namespace qmc {

/// One word of POSIX shell that stands for exactly this text.
QString shellQuote(const QString &text);

/// The media-ctl or v4l2-ctl line that makes this change, ready for a shell; where there is none, a comment that says
/// why.
QString commandLine(const Topology &topology, const Change &change);

} // namespace qmc
