// libyuv's matrices are not used: unless it is built otherwise, it caps the weight of U in blue at 2, which takes up
// to 14 from a saturated blue, and it has none for SMPTE 240M.

#include "core/pixels/colour.h"

#include "core/pixels/raster.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace qmc::pixels {
namespace {

/// Reads a channel as one byte for each pixel of the image.
class ChannelReader
{
public:
    ChannelReader(const Raster &raster, int index, const ImageWriter &writer)
        : m_raster(raster), m_channel(raster.layout().channels.at(index)), m_reduction(writer.reduction()),
          m_width(writer.width()), m_unpacked(raster.width()), m_spread(m_width + 1)
    {
    }

    const quint8 *line(int y)
    {
        const quint8 *source = m_raster.line(m_channel, y);
        if (std::exchange(m_source, source) != source)
            m_result =
                spread(unpackBytes(source, m_channel, m_channel.samplesFor(m_raster.width()), m_unpacked.data()));
        return m_result;
    }

private:
    const quint8 *spread(const quint8 *__restrict samples)
    {
        const qsizetype width = m_width;
        const qsizetype reduction = m_reduction;
        const int shift = m_channel.xShift;
        if (reduction == 1 && shift == 0)
            return samples;
        quint8 *__restrict out = m_spread.data();
        if (reduction == 1 && shift == 1) {
            for (qsizetype i = 0; i < (width + 1) / 2; ++i)
                out[2 * i] = out[(2 * i) + 1] = samples[i];
        } else {
            for (qsizetype x = 0; x < width; ++x)
                out[x] = samples[(x * reduction) >> shift];
        }
        return out;
    }

    const Raster &m_raster;
    Channel m_channel;
    int m_reduction;
    int m_width;
    std::vector<quint8> m_unpacked;
    std::vector<quint8> m_spread;
    const quint8 *m_source = nullptr;
    const quint8 *m_result = nullptr;
};

template <typename Use>
void forEachLine(const Raster &raster, const ImageWriter &writer, Use use)
{
    std::array<ChannelReader, 3> readers{{{raster, 0, writer}, {raster, 1, writer}, {raster, 2, writer}}};
    while (const std::optional<int> y = writer.nextLine())
        use(Lines{readers[0].line(*y), readers[1].line(*y), readers[2].line(*y)});
}

/// In 16 bits, so that a vector holds many. The weights have 13 bits of fraction.
struct YuvMatrix {
    qint16 black;
    qint16 luma;
    qint16 redV;
    qint16 greenU;
    qint16 greenV;
    qint16 blueU;
};

YuvMatrix matrixOf(const Encoding &encoding)
{
    const auto fixed = [](double weight) { return static_cast<qint16>(qRound(weight * 8192)); };
    const double chroma = encoding.fullRange ? 1 : 255.0 / 224;
    const double redV = 2 * (1 - encoding.redWeight) * chroma;
    const double blueU = 2 * (1 - encoding.blueWeight) * chroma;
    const double greenWeight = 1 - encoding.redWeight - encoding.blueWeight;
    return {
        static_cast<qint16>(encoding.fullRange ? 0 : 16), fixed(encoding.fullRange ? 1 : 255.0 / 219),    fixed(redV),
        fixed(blueU * encoding.blueWeight / greenWeight), fixed(redV * encoding.redWeight / greenWeight), fixed(blueU)};
}

void convertYuv(const quint8 *__restrict ys, const quint8 *__restrict us, const quint8 *__restrict vs, YuvMatrix matrix,
                int width, quint8 *__restrict red, quint8 *__restrict green, quint8 *__restrict blue)
{
    // Samples get 7 bits of fraction, which leaves their products with 4.
    const auto times = [](qint16 sample, qint16 weight) { return static_cast<qint16>((sample * weight) >> 16); };
    const auto toByte = [](int sum) {
        return static_cast<quint8>(std::clamp<qint16>(static_cast<qint16>(static_cast<qint16>(sum) >> 4), 0, 255));
    };
    for (int x = 0; x < width; ++x) {
        const int y = times(static_cast<qint16>((ys[x] - matrix.black) * 128), matrix.luma) + 8;
        const auto u = static_cast<qint16>((us[x] - 128) * 128);
        const auto v = static_cast<qint16>((vs[x] - 128) * 128);
        red[x] = toByte(y + times(v, matrix.redV));
        green[x] = toByte(y - times(u, matrix.greenU) - times(v, matrix.greenV));
        blue[x] = toByte(y + times(u, matrix.blueU));
    }
}

} // namespace

Encoding encodingOf(const Colorimetry &colorimetry)
{
    const QString &name = colorimetry.ycbcr.isEmpty() ? colorimetry.colorspace : colorimetry.ycbcr;
    Encoding encoding;
    if (name.endsWith(u"709") || name == u"dcip3")
        encoding = {0.2126, 0.0722};
    else if (name.startsWith(u"bt2020"))
        encoding = {0.2627, 0.0593};
    else if (name == u"smpte240m")
        encoding = {0.2122, 0.0865};
    encoding.fullRange = colorimetry.quantization.isEmpty() ? colorimetry.colorspace == u"jpeg"
                                                            : colorimetry.quantization == u"full-range";
    return encoding;
}

void writeRgb(const Raster &raster, ImageWriter &writer)
{
    forEachLine(raster, writer, [&](const Lines &rgb) { writer.add(rgb); });
}

void writeYuv(const Raster &raster, const Encoding &encoding, ImageWriter &writer)
{
    const YuvMatrix matrix = matrixOf(encoding);
    const std::vector<quint8> blank(writer.width());
    std::array<std::vector<quint8>, 3> rgb{blank, blank, blank};
    forEachLine(raster, writer, [&](const Lines &yuv) {
        convertYuv(yuv[0], yuv[1], yuv[2], matrix, writer.width(), rgb[0].data(), rgb[1].data(), rgb[2].data());
        writer.add({rgb[0].data(), rgb[1].data(), rgb[2].data()});
    });
}

} // namespace qmc::pixels
