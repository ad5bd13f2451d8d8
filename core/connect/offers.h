#pragma once

#include "core/connect/paths.h"
#include "core/connect/wishes.h"
#include "core/device/device.h"

namespace qmc {

/// What a path can give, by a forecast for each entry of the drivers' lists.
struct Offers {
    QStringList codes;
    QList<Size> sizes;
    QStringList pixelFormats;
};

/// Sizes and pixel formats are those that go with the wished code. It changes nothing, but asks many questions.
Offers offersAlong(Device &device, const Topology &topology, const Path &path, const std::optional<QString> &code);

} // namespace qmc
