#pragma once

#include "core/pixels/image_writer.h"

namespace qmc::pixels {

/// A YCbCr encoding with its range.
struct Encoding {
    double redWeight = 0.299;
    double blueWeight = 0.114;
    bool fullRange = false;
};

/// What is left at its default follows from the colorspace, as in the kernel.
Encoding encodingOf(const Colorimetry &colorimetry);

void writeRgb(const Raster &raster, ImageWriter &writer);
void writeYuv(const Raster &raster, const Encoding &encoding, ImageWriter &writer);

} // namespace qmc::pixels
