#pragma once

#include "core/pixels/raster.h"

namespace qmc::pixels {

/// One line of each of red, green and blue, or of Y, U and V.
using Lines = std::array<const quint8 *, 3>;

/// Puts an RgbImage together, line by line from the top.
class ImageWriter
{
public:
    ImageWriter(const Raster &raster, int reduction, bool swapRedBlue);

    int width() const { return m_image.width; }
    int reduction() const { return m_image.reduction; }
    /// The line of the frame that is to be added next. Empty when none is left that the buffer has whole.
    std::optional<int> nextLine() const;

    void add(const Lines &rgb);
    /// The lines that were not added are black.
    RgbImage finish();

private:
    RgbImage m_image;
    int m_completeLines;
    int m_added = 0;
    bool m_swapRedBlue;
};

/// Bilinear at full size. Reduced, each pixel is made of one square of four.
void writeBayer(const Raster &raster, BayerOrder order, bool automatic, ImageWriter &writer);

void writeGrey(const Raster &raster, bool automatic, ImageWriter &writer);

} // namespace qmc::pixels
