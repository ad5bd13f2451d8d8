#include "core/stream/kernel_debug.h"

#include "core/graph/tr.h"

namespace qmc {

QString describe(DynamicDebugError obstacle)
{
    switch (obstacle) {
    case DynamicDebugError::NotBuiltIn:
        return Tr::tr("The kernel's debug messages cannot be turned on: that takes CONFIG_DYNAMIC_DEBUG, and before "
                      "Linux 5.7 a mounted debugfs.");
    case DynamicDebugError::NoPermission:
        return Tr::tr("The kernel's debug messages cannot be turned on: only root may do that.");
    case DynamicDebugError::NoGrep:
        break;
    }
    return Tr::tr("The kernel's debug messages cannot be turned on: the board has no grep.");
}

} // namespace qmc
