// The pixel formats, as Documentation/userspace-api/media/v4l/pixfmt-*.rst in the kernel defines them.

#include "core/pixels/pixel_layout.h"

#include <QMap>

#include <string_view>

namespace qmc::pixels {
namespace {

using LayoutTable = QMap<QString, PixelLayout>;

PixelFamily familyOfLetters(std::string_view letters)
{
    return letters.find('y') != std::string_view::npos ? PixelFamily::Yuv : PixelFamily::Rgb;
}

/// Empty for padding and alpha.
std::optional<size_t> channelOfLetter(char letter)
{
    const size_t index = std::string_view("rgbyuv").find(letter);
    return index == std::string_view::npos ? std::nullopt : std::optional(index % 3);
}

/// A sample in one byte, or in the high bits of two.
Channel alignedHigh(int bits)
{
    const int bytes = bits > 8 ? 2 : 1;
    return {.step = bytes, .wordBytes = bytes, .shift = (bytes * 8) - bits, .bits = bits};
}

/// Components in their order in memory, such as "bgrx" or "yuyv".
PixelLayout interleaved(std::string_view letters, int bits = 8)
{
    PixelLayout layout{familyOfLetters(letters)};
    const bool isPair = letters.find('y') != letters.rfind('y');
    for (const char letter : letters) {
        const std::optional<size_t> index = channelOfLetter(letter);
        if (!index)
            continue;
        Channel &channel = layout.channels.at(*index) = alignedHigh(bits);
        channel.offset = static_cast<int>(letters.find(letter)) * channel.wordBytes;
        channel.step *= isPair && letter == 'y' ? 2 : static_cast<int>(letters.size());
        channel.xShift = isPair && letter != 'y' ? 1 : 0;
    }
    return layout;
}

/// Components from the highest bit of a word down, with the width of each.
PixelLayout bitFields(std::string_view letters, std::initializer_list<int> widths, bool bigEndian = false)
{
    PixelLayout layout{familyOfLetters(letters)};
    int shift = 0;
    for (const int width : widths)
        shift += width;
    const int bytes = shift / 8;
    size_t position = 0;
    for (const int width : widths) {
        shift -= width;
        if (const std::optional<size_t> index = channelOfLetter(letters.at(position++))) {
            layout.channels.at(*index) = {
                .step = bytes, .wordBytes = bytes, .shift = shift, .bits = width, .bigEndian = bigEndian};
        }
    }
    return layout;
}

/// A plane of luma, then "uv" or "vu" in one plane or in two.
PixelLayout withChromaPlanes(int planes, std::string_view letters, int xShift, int yShift, int bits = 8)
{
    PixelLayout layout{PixelFamily::Yuv, {alignedHigh(bits)}};
    for (const int position : {0, 1}) {
        Channel &channel = layout.channels.at(letters.at(position) == 'u' ? 1 : 2) = alignedHigh(bits);
        channel.plane = planes == 2 ? 1 + position : 1;
        channel.offset = planes == 2 ? 0 : position * channel.wordBytes;
        channel.step *= planes == 2 ? 1 : 2;
        channel.xShift = xShift;
        channel.yShift = yShift;
    }
    return layout;
}

/// A plane of luma and one of "uv", with 10 bits for each sample and no gaps.
PixelLayout packedSemiPlanar(int yShift)
{
    PixelLayout layout = withChromaPlanes(1, "uv", 1, yShift);
    for (Channel &channel : layout.channels) {
        channel.bits = 10;
        channel.packing = Packing::LowBitFirst;
    }
    return layout;
}

void addLayout(LayoutTable &table, std::string_view names, const PixelLayout &layout)
{
    for (const QString &name : QString::fromLatin1(QByteArrayView(names)).split(u' '))
        table.insert(name, layout);
}

void addRawLayouts(LayoutTable &table)
{
    const auto alignedLow = [](int bits) { return Channel{.step = 2, .wordBytes = 2, .bits = bits}; };
    const auto packed = [](Packing packing, int bits) { return Channel{.bits = bits, .packing = packing}; };
    // The four orders, as BayerOrder has them, and then grey.
    const std::pair<std::array<const char *, 5>, Channel> rows[] = {
        {{"RGGB", "GRBG", "GBRG", "BA81", "GREY"}, {}},
        {{"RG10", "BA10", "GB10", "BG10", "Y10"}, alignedLow(10)},
        {{"RG12", "BA12", "GB12", "BG12", "Y12"}, alignedLow(12)},
        {{"RG14", "GR14", "GB14", "BG14", "Y14"}, alignedLow(14)},
        {{"RG16", "GR16", "GB16", "BYR2", "Y16"}, alignedLow(16)},
        {{"pRAA", "pgAA", "pGAA", "pBAA", "Y10P"}, packed(Packing::Mipi, 10)},
        {{"pRCC", "pgCC", "pGCC", "pBCC", "Y12P"}, packed(Packing::Mipi, 12)},
        {{"pREE", "pgEE", "pGEE", "pBEE", "Y14P"}, packed(Packing::Mipi, 14)},
        {{"ip3r", "ip3G", "ip3g", "ip3b", "ip3y"}, packed(Packing::Ipu3, 10)},
    };
    for (const auto &[names, channel] : rows) {
        for (size_t order = 0; order < 4; ++order)
            addLayout(table, names.at(order), {PixelFamily::Bayer, {channel}, static_cast<BayerOrder>(order)});
        addLayout(table, names.back(), {PixelFamily::Grey, {channel}});
    }
    // These are grey until a pad gives them an order.
    for (const int bits : {10, 12, 14, 20})
        table.insert(u"CR%1"_s.arg(bits), {PixelFamily::Grey, {packed(Packing::Cru, bits)}});
    addLayout(table, "Y012", {PixelFamily::Grey, {alignedHigh(12)}});
    addLayout(table, "Y10B", {PixelFamily::Grey, {packed(Packing::HighBitFirst, 10)}});
    addLayout(table, "Y16-BE",
              {PixelFamily::Grey, {Channel{.step = 2, .wordBytes = 2, .bits = 16, .bigEndian = true}}});
}

void addRgbLayouts(LayoutTable &table)
{
    addLayout(table, "RGB1", bitFields("rgb", {3, 3, 2}));
    addLayout(table, "R444 AR12 XR12", bitFields("xrgb", {4, 4, 4, 4}));
    addLayout(table, "RA12 RX12", bitFields("rgbx", {4, 4, 4, 4}));
    addLayout(table, "AB12 XB12", bitFields("xbgr", {4, 4, 4, 4}));
    addLayout(table, "GA12 BX12", bitFields("bgrx", {4, 4, 4, 4}));
    addLayout(table, "RGBO AR15 XR15", bitFields("xrgb", {1, 5, 5, 5}));
    addLayout(table, "RGBQ AR15-BE XR15-BE", bitFields("xrgb", {1, 5, 5, 5}, true));
    addLayout(table, "RA15 RX15", bitFields("rgbx", {5, 5, 5, 1}));
    addLayout(table, "AB15 XB15", bitFields("xbgr", {1, 5, 5, 5}));
    addLayout(table, "BA15 BX15", bitFields("bgrx", {5, 5, 5, 1}));
    addLayout(table, "RGBP", bitFields("rgb", {5, 6, 5}));
    addLayout(table, "RGBR", bitFields("rgb", {5, 6, 5}, true));
    addLayout(table, "BGRH", bitFields("bgrx", {6, 6, 6, 14}, true));
    addLayout(table, "RX30 RA30", bitFields("rgbx", {10, 10, 10, 2}));
    addLayout(table, "AR30", bitFields("xrgb", {2, 10, 10, 10}));
    addLayout(table, "RGB3", interleaved("rgb"));
    addLayout(table, "BGR3", interleaved("bgr"));
    addLayout(table, "BGR4 AR24 XR24", interleaved("bgrx"));
    addLayout(table, "RA24 RX24", interleaved("xbgr"));
    addLayout(table, "AB24 XB24", interleaved("rgbx"));
    addLayout(table, "RGB4 BA24 BX24", interleaved("xrgb"));
    addLayout(table, "RGB6", interleaved("rgb", 16));
    addLayout(table, "BGR6", interleaved("bgr", 16));
}

void addYuvLayouts(LayoutTable &table)
{
    addLayout(table, "YUYV", interleaved("yuyv"));
    addLayout(table, "YVYU", interleaved("yvyu"));
    addLayout(table, "UYVY", interleaved("uyvy"));
    addLayout(table, "VYUY", interleaved("vyuy"));
    addLayout(table, "Y210", interleaved("yuyv", 10));
    addLayout(table, "Y212", interleaved("yuyv", 12));
    addLayout(table, "Y216", interleaved("yuyv", 16));
    addLayout(table, "YUV3", interleaved("yuv"));
    addLayout(table, "YUV4 AYUV XYUV", interleaved("xyuv"));
    addLayout(table, "VUYA VUYX", interleaved("vuyx"));
    addLayout(table, "YUVA YUVX", interleaved("yuvx"));
    addLayout(table, "Y444", bitFields("xyuv", {4, 4, 4, 4}));
    addLayout(table, "YUVO", bitFields("xyuv", {1, 5, 5, 5}));
    addLayout(table, "YUVP", bitFields("yuv", {5, 6, 5}));
    addLayout(table, "NV12 NM12", withChromaPlanes(1, "uv", 1, 1));
    addLayout(table, "NV21 NM21", withChromaPlanes(1, "vu", 1, 1));
    addLayout(table, "NV16 NM16", withChromaPlanes(1, "uv", 1, 0));
    addLayout(table, "NV61 NM61", withChromaPlanes(1, "vu", 1, 0));
    addLayout(table, "NV24", withChromaPlanes(1, "uv", 0, 0));
    addLayout(table, "NV42", withChromaPlanes(1, "vu", 0, 0));
    addLayout(table, "NV15", packedSemiPlanar(1));
    addLayout(table, "NV20", packedSemiPlanar(0));
    addLayout(table, "P010", withChromaPlanes(1, "uv", 1, 1, 10));
    addLayout(table, "P012 PM12", withChromaPlanes(1, "uv", 1, 1, 12));
    addLayout(table, "YUV9", withChromaPlanes(2, "uv", 2, 2));
    addLayout(table, "YVU9", withChromaPlanes(2, "vu", 2, 2));
    addLayout(table, "411P", withChromaPlanes(2, "uv", 2, 0));
    addLayout(table, "YU12 YM12", withChromaPlanes(2, "uv", 1, 1));
    addLayout(table, "YV12 YM21", withChromaPlanes(2, "vu", 1, 1));
    addLayout(table, "422P YM16", withChromaPlanes(2, "uv", 1, 0));
    addLayout(table, "YM61", withChromaPlanes(2, "vu", 1, 0));
    addLayout(table, "YM24", withChromaPlanes(2, "uv", 0, 0));
    addLayout(table, "YM42", withChromaPlanes(2, "vu", 0, 0));
}

const LayoutTable &layoutTable()
{
    static const LayoutTable table = [] {
        LayoutTable made;
        addRawLayouts(made);
        addRgbLayouts(made);
        addYuvLayouts(made);
        addLayout(made, "MJPG JPEG", {PixelFamily::Jpeg});
        return made;
    }();
    return table;
}

} // namespace

qint64 Channel::firstBitOf(qint64 index) const
{
    if (packing != Packing::Cru)
        return (offset + (index * step)) * bits;
    const int samplesPerWord = 64 / bits;
    return (index / samplesPerWord * 64) + (index % samplesPerWord * bits);
}

qint64 Channel::bytesFor(int width) const
{
    const qint64 samples = samplesFor(width);
    switch (packing) {
    case Packing::Mipi: {
        const int group = bits == 12 ? 2 : 4;
        return (samples + group - 1) / group * group * bits / 8;
    }
    case Packing::Ipu3:
        return (samples + 24) / 25 * 32;
    case Packing::HighBitFirst:
        return ((samples * bits) + 7) / 8;
    case Packing::LowBitFirst:
    case Packing::Cru: // The kernel's bytesperline can end inside the last word.
        return (firstBitOf(samples - 1) + bits + 7) / 8;
    case Packing::Words:
        break;
    }
    return offset + ((samples - 1) * step) + wordBytes;
}

PixelLayout layoutOf(const QString &pixelFormat)
{
    return layoutTable().value(QString(pixelFormat).remove(u' '));
}

PixelLayout layoutOf(const FrameFormat &format)
{
    const PixelLayout layout = layoutOf(format.image.pixelFormat);
    return layout.channels[0].packing == Packing::Cru ? viewedAs(layout, {.bayerOrder = format.padOrder}) : layout;
}

PixelLayout viewedAs(PixelLayout layout, const DecodeOptions &options)
{
    if (options.bayerOrder && (layout.family == PixelFamily::Bayer || layout.family == PixelFamily::Grey)) {
        layout.family = PixelFamily::Bayer;
        layout.order = options.bayerOrder;
    }
    if (options.swapLumaChroma && layout.isPacked422()) {
        for (Channel &channel : layout.channels)
            channel.offset ^= channel.wordBytes;
    }
    if (options.swapChroma && layout.family == PixelFamily::Yuv)
        std::swap(layout.channels[1], layout.channels[2]);
    return layout;
}

QStringList decodableFormats()
{
    return layoutTable().keys();
}

int filterAt(BayerOrder order, int x, int y)
{
    // The orders are numbered by where their red pixel is.
    const int red = static_cast<int>(order);
    return ((x ^ red) & 1) + ((y ^ (red >> 1)) & 1);
}

} // namespace qmc::pixels
