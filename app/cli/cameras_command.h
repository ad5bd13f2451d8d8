#pragma once

#include "app/cli/arguments.h"

namespace qmc {

/// For each camera of the source, the node that has its picture, or the command that takes it to one.
QStringList adviceOnCameras(const Arguments &parser, const OpenDevice &open);

} // namespace qmc
