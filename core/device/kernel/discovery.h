#pragma once

#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

struct FoundDevice {
    DeviceInfo info;      ///< Only the path, if the device cannot be opened.
    MaybeFailure failure; ///< Why it cannot.

    bool operator==(const FoundDevice &) const = default;
};

/// The media devices of this machine, by rising number.
QList<FoundDevice> findMediaDevices();

} // namespace qmc
