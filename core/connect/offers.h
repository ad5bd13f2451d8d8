#pragma once

#include "core/connect/paths.h"
#include "core/connect/wishes.h"
#include "core/device/device.h"

namespace qmc {

/// One wish for each code and size that the source lists, and for each pixel format of the node. Sizes and pixel
/// formats come with the given code. forecastConnect() tells which of them the path can give.
QList<Wishes> possibleWishes(Device &device, const Topology &topology, const Path &path,
                             const std::optional<QString> &code);

} // namespace qmc
