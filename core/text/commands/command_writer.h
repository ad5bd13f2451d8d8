#pragma once

#include "core/graph/change.h"

namespace qmc {

/// One word of POSIX shell that stands for exactly this text.
QString shellQuote(const QString &text);

/// From 1.22 on, v4l2-ctl takes a control's name for an id if it starts with a digit, as 3a_lock does. Such a control
/// gets its real id for a name, which earlier versions do not take.
Change withControlIdIfNeeded(Change change);

/// The media-ctl or v4l2-ctl line that makes this change, ready for a shell; where there is none, a comment that says
/// why.
QString commandLine(const Topology &topology, const Change &change);

} // namespace qmc
