#include "core/capture/stream/kernel_debug.h"

#include "core/graph/tr.h"

namespace qmc {

QString describe(DebugObstacle obstacle)
{
    switch (obstacle) {
    case DebugObstacle::NotBuiltIn:
        return Tr::tr("The kernel's debug messages cannot be turned on: that takes CONFIG_DYNAMIC_DEBUG, and before "
                      "Linux 5.7 a mounted debugfs.");
    case DebugObstacle::NoPermission:
        return Tr::tr("The kernel's debug messages cannot be turned on: only root may do that.");
    case DebugObstacle::NoGrep:
        break;
    }
    return Tr::tr("The kernel's debug messages cannot be turned on: the board has no grep.");
}

} // namespace qmc
