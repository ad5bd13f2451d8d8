#pragma once

#include "core/graph/result.h"

namespace qmc {

struct FoundDevice {
    DeviceInfo info;      ///< Only the path, if the device cannot be opened.
    MaybeFailure failure; ///< Why it cannot.

    bool operator==(const FoundDevice &) const = default;
};

} // namespace qmc
