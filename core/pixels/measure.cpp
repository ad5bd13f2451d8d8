#include "core/pixels/measure.h"

#include "core/pixels/levels.h"
#include "core/pixels/raster.h"

namespace qmc {
namespace {

QString channelName(const pixels::PixelLayout &layout, int index, int x, int y)
{
    if (!layout.order)
        return QStringView(layout.family == PixelFamily::Rgb ? u"RGB" : u"YUV").at(index);
    const int filter = pixels::filterAt(*layout.order, x, y);
    if (filter != 1)
        return filter == 0 ? u"R"_s : u"B"_s;
    return pixels::filterAt(*layout.order, x + 1, y) == 0 ? u"Gr"_s : u"Gb"_s;
}

} // namespace

QList<Sample> samplesAt(const Frame &frame, int x, int y, const DecodeOptions &options)
{
    const pixels::PixelLayout layout = pixels::viewedAs(pixels::layoutOf(frame.format), options);
    if (frame.format.isMetadata || layout.family == PixelFamily::Unknown || layout.family == PixelFamily::Jpeg)
        return {};
    const Result<pixels::Raster> raster = pixels::Raster::of(frame, layout);
    if (!raster || x < 0 || y < 0 || x >= raster->width() || y >= raster->completeLines())
        return {};
    QList<Sample> samples;
    for (int index = 0; index < layout.channelCount(); ++index) {
        const pixels::Channel &channel = layout.channels.at(index);
        samples.append({channelName(layout, index, x, y), raster->valueAt(channel, x, y), channel.bits});
    }
    return samples;
}

Histogram histogramOf(const RgbImage &image)
{
    const int step = pixels::samplingStep(image.width, image.height, 1 << 16);
    Histogram histogram;
    for (int y = 0; y < image.height; y += step) {
        for (int x = 0; x < image.width; x += step) {
            const quint32 pixel = image.line(y)[x];
            ++histogram.red[(pixel >> 16) & 0xff];
            ++histogram.green[(pixel >> 8) & 0xff];
            ++histogram.blue[pixel & 0xff];
        }
    }
    return histogram;
}

} // namespace qmc
