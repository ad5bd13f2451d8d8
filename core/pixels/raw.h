#pragma once

#include "core/pixels/image_writer.h"

namespace qmc::pixels {

// What a sensor sends: one sample for each pixel. Automatic levels work on all its bits.

/// Bilinear at full size. Reduced, each pixel is made of one square of four.
void writeBayer(const Raster &raster, BayerOrder order, bool automatic, ImageWriter &writer);

void writeGrey(const Raster &raster, bool automatic, ImageWriter &writer);

} // namespace qmc::pixels
