#pragma once

#include "core/connect/paths.h"
#include "core/device/device.h"

namespace qmc {

/// The links, routes and formats that let a stream run along the path, side branches included. Empty when all is
/// already right; refused when it would touch a streaming pipeline. It uses only the device's lists and tryOut(), so it
/// changes nothing, but it can block: call it on the device's thread.
Result<Changes> planConnect(Device &device, const Topology &topology, const Path &path);

} // namespace qmc
