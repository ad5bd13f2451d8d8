#pragma once

#include "core/connect/paths.h"

namespace qmc {

QStringList notesOnLostSources(const Topology &before, const Topology &after);

/// What the user should know of the result: nodes that lose their source, change their size or must stream too, and
/// crops.
QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path);

} // namespace qmc
