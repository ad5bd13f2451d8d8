#pragma once

#include "core/pixels/frame.h"
#include "core/pixels/view.h"

#include <array>

namespace qmc {

/// One number as it stands in the buffer.
struct Sample {
    QString channel; ///< "R", "Gr", "Gb", "B", "G", "Y", "U" or "V". Not translated.
    quint32 value = 0;
    int bits = 8;

    bool operator==(const Sample &) const = default;
};

/// What the buffer holds for a pixel of the full-size frame. Empty outside it, and for JPEG and unknown formats.
QList<Sample> samplesAt(const Frame &frame, int x, int y, const DecodeOptions &options = {});

struct Histogram {
    using Counts = std::array<quint32, 256>;

    Counts red{};
    Counts green{};
    Counts blue{};
};

/// Of at most some 65,000 pixels, spread evenly.
Histogram histogramOf(const RgbImage &image);

} // namespace qmc
