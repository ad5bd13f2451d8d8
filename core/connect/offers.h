#pragma once

#include "core/connect/format_request.h"
#include "core/connect/paths.h"
#include "core/device/device.h"

namespace qmc {

/// One request for each code and size that the source lists, and for each pixel format of the node. Sizes and pixel
/// formats come with the given code. forecastConnect() tells which of them the path can give.
QList<FormatRequest> possibleRequests(Device &device, const Topology &topology, const Path &path,
                                      const std::optional<QString> &code);

} // namespace qmc
