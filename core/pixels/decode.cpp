// Every format goes the same way: its channels are unpacked to lines of bytes, those become lines of red, green and
// blue, and an ImageWriter merges them. A JPEG becomes planar YUV first.

#include "core/pixels/decode.h"

#include "core/pixels/colour.h"
#include "core/pixels/image_writer.h"
#include "core/pixels/levels.h"
#include "core/pixels/raster.h"

#include <libyuv/convert.h>

#include <algorithm>

namespace qmc {
namespace {

using namespace pixels;

constexpr int imageLevelSamples = 8192;

Result<Frame> decompressJpeg(const Frame &frame)
{
    const Failure damaged = badInput(Tr::tr("The frame is not a whole JPEG picture."));
    const QByteArray jpeg = frame.planes.value(0);
    const auto *bytes = reinterpret_cast<const quint8 *>(jpeg.constData());
    int width = 0;
    int height = 0;
    if (libyuv::MJPGSize(bytes, jpeg.size(), &width, &height) != 0 || !isPlausibleSize(width, height))
        return damaged;
    const NodeFormat &expected = frame.format.image;
    // A damaged header can ask for any amount of memory. Encoders do round sizes up to whole blocks.
    if (width > qint64{expected.width} + 16 || height > qint64{expected.height} + 16) {
        return badInput(Tr::tr("The JPEG picture has %1×%2 pixels, which is more than the node's format.")
                            .arg(QString::number(width), QString::number(height)));
    }
    const int chromaWidth = (width + 1) / 2;
    const qsizetype lumaBytes = qsizetype{width} * height;
    const qsizetype chromaBytes = qsizetype{chromaWidth} * ((height + 1) / 2);
    QByteArray planes(lumaBytes + (2 * chromaBytes), '\0');
    auto *luma = reinterpret_cast<quint8 *>(planes.data());
    if (libyuv::MJPGToI420(bytes, jpeg.size(), luma, width, luma + lumaBytes, chromaWidth,
                           luma + lumaBytes + chromaBytes, chromaWidth, width, height, width, height) != 0)
        return damaged;
    const NodeFormat image{u"YU12"_s, static_cast<quint32>(width), static_cast<quint32>(height), {}, {u"jpeg"_s}};
    return Frame{{image}, {planes}};
}

ToneTables tonesFor(const RgbImage &image, int lines)
{
    const int step = samplingStep(image.width, image.height, imageLevelSamples);
    QList<Rgb> samples;
    for (int y = 0; y < lines; y += step) {
        for (int x = 0; x < image.width; x += step) {
            const quint32 pixel = image.line(y)[x];
            samples.append({(pixel >> 16) & 0xff, (pixel >> 8) & 0xff, pixel & 0xff});
        }
    }
    return automaticTones(samples, 8, false);
}

void applyTones(const ToneTables &tones, RgbImage &image)
{
    const quint8 *red = tones[0].constData();
    const quint8 *green = tones[1].constData();
    const quint8 *blue = tones[2].constData();
    std::for_each(image.line(0), image.line(image.height), [=](quint32 &pixel) {
        pixel = 0xff000000 | (red[(pixel >> 16) & 0xff] << 16) | (green[(pixel >> 8) & 0xff] << 8) | blue[pixel & 0xff];
    });
}

Result<RgbImage> decodeUncompressed(const Frame &frame, const DecodeOptions &options, int reduction)
{
    const PixelLayout layout = viewedAs(layoutOf(frame.format), options);
    const Result<Raster> raster = Raster::of(frame, layout);
    if (!raster)
        return raster.failure();
    const Colorimetry &colorimetry = frame.format.image.colorimetry;
    ImageWriter writer(*raster, reduction, options.swapRedBlue);
    if (layout.order)
        writeBayer(*raster, *layout.order, options.automatic, writer);
    else if (layout.family == PixelFamily::Grey)
        writeGrey(*raster, options.automatic, writer);
    else if (layout.family == PixelFamily::Yuv)
        writeYuv(*raster, encodingOf(colorimetry), writer);
    else
        writeRgb(*raster, writer);
    RgbImage image = writer.finish();

    // Sensors fill the whole range, whatever the default of their colorspace, so trust only an explicit quantization.
    const bool isLimited = colorimetry.quantization == u"lim-range" &&
                           (layout.family == PixelFamily::Rgb || layout.family == PixelFamily::Grey);
    if (options.automatic && layout.channelCount() == 3)
        applyTones(tonesFor(image, raster->completeLines() / image.reduction), image);
    else if (isLimited && !options.automatic)
        applyTones(limitedRangeTones(), image);
    return image;
}

} // namespace

ViewChoices viewChoices(const FrameFormat &format)
{
    using enum PixelFamily;
    const PixelLayout layout = format.isMetadata ? PixelLayout() : layoutOf(format);
    return {.family = layout.family,
            .ownOrder = layout.order,
            .bayerOrder = layout.family == Bayer || layout.family == Grey,
            .swapRedBlue = layout.family != Unknown && layout.family != Grey,
            .swapChroma = layout.family == Yuv || layout.family == Jpeg,
            .swapLumaChroma = layout.isPacked422()};
}

QString bayerOrderName(BayerOrder order)
{
    QString name;
    for (int corner = 0; corner < 4; ++corner)
        name += QStringView(u"RGB").at(filterAt(order, corner & 1, corner >> 1));
    return name;
}

std::optional<BayerOrder> bayerOrderNamed(const QString &name)
{
    using enum BayerOrder;
    for (const BayerOrder order : {RGGB, GRBG, GBRG, BGGR}) {
        if (bayerOrderName(order) == name)
            return order;
    }
    return std::nullopt;
}

int reductionFor(const FrameFormat &format, Size panel)
{
    const quint32 reduction =
        std::max(format.image.width / std::max(panel.width, 1U), format.image.height / std::max(panel.height, 1U));
    return static_cast<int>(std::clamp(reduction, 1U, 1U << 16));
}

Result<RgbImage> decode(const Frame &frame, const DecodeOptions &options, int reduction)
{
    if (frame.format.isMetadata)
        return Failure{Cause::Unsupported, Tr::tr("This node delivers metadata, which has no picture.")};
    const PixelFamily family = layoutOf(frame.format.image.pixelFormat).family;
    if (family == PixelFamily::Unknown) {
        return Failure{Cause::Unsupported,
                       Tr::tr("The pixel format %1 cannot be shown, but its raw bytes can be saved.")
                           .arg(frame.format.image.pixelFormat)};
    }
    if (family != PixelFamily::Jpeg)
        return decodeUncompressed(frame, options, reduction);
    const Result<Frame> planar = decompressJpeg(frame);
    return planar ? decodeUncompressed(*planar, options, reduction) : planar.failure();
}

} // namespace qmc
