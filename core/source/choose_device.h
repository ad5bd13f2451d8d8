#pragma once

#include "core/source/source.h"

namespace qmc {

/// What opens when the user names nothing: the first media device that can be opened, or else the demo board.
QString defaultSource();

Result<Device *> chooseDevice(const Source &source, int index);

} // namespace qmc
