#pragma once

#include "core/device/found_device.h"

namespace qmc {

/// The media devices of this machine, by rising number.
QList<FoundDevice> findMediaDevices();

} // namespace qmc
