#pragma once

#include "core/pixels/frame.h"

#include <QStringList>

#include <algorithm>
#include <array>

namespace qmc::pixels {

enum class Packing {
    Words,        ///< Each sample is a run of bits in a word of its own place.
    Mipi,         ///< The high bytes of a group of samples, then their low bits together.
    Ipu3,         ///< 25 samples of 10 bits in 32 bytes, the lowest bit first.
    HighBitFirst, ///< Samples of 10 bits without gaps.
    LowBitFirst,  ///< The same, the lowest bit first. A channel's offset and step count samples.
    Cru,          ///< As many samples as fit into each 64-bit word, the lowest bit first.
};

/// Where the samples of one component are.
struct Channel {
    int plane = 0;
    int offset = 0; ///< Of the first sample's word, in bytes.
    int step = 1;   ///< From word to word, in bytes.
    int wordBytes = 1;
    int shift = 0;
    int bits = 8;
    int xShift = 0; ///< 1 where two pixels share a sample.
    int yShift = 0;
    bool bigEndian = false;
    Packing packing = Packing::Words;

    int samplesFor(int width) const { return (width + (1 << xShift) - 1) >> xShift; }
    /// How many of a sample's high bits unpackWhole() keeps.
    int unpackedBits() const { return std::min(bits, 16); }
    /// Where a sample begins in its line, in bits. For LowBitFirst and Cru.
    qint64 firstBitOf(qint64 index) const;
    /// The bytes that hold a line of this many pixels.
    qint64 bytesFor(int width) const;
};

struct PixelLayout {
    PixelFamily family = PixelFamily::Unknown;
    std::array<Channel, 3> channels; ///< R, G, B or Y, U, V. Bayer and grey have only the first.
    std::optional<BayerOrder> order;

    int channelCount() const { return family == PixelFamily::Yuv || family == PixelFamily::Rgb ? 3 : 1; }
    /// Packed YUV 4:2:2, such as YUYV.
    bool isPacked422() const { return channels[1].plane == 0 && channels[1].xShift == 1; }
};

/// Of the family Unknown for a format that cannot be decoded.
PixelLayout layoutOf(const QString &pixelFormat);
/// The same, with the pad's Bayer order where the pixel format names none.
PixelLayout layoutOf(const FrameFormat &format);

/// The layout as "view as" would have it.
PixelLayout viewedAs(PixelLayout layout, const DecodeOptions &options);

/// Every format with a layout, sorted.
QStringList decodableFormats();

/// 0, 1 or 2 for the red, green or blue filter over a pixel.
int filterAt(BayerOrder order, int x, int y);

} // namespace qmc::pixels
