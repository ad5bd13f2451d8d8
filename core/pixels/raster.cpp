#include "core/pixels/raster.h"

#include <algorithm>

namespace qmc::pixels {

Result<Geometry> Geometry::of(const FrameFormat &format, const PixelLayout &layout)
{
    if (!isPlausibleSize(format.image.width, format.image.height)) {
        return badInput(Tr::tr("A picture of %1×%2 pixels cannot be shown.")
                            .arg(QString::number(format.image.width), QString::number(format.image.height)));
    }
    Geometry geometry;
    geometry.m_width = static_cast<int>(format.image.width);
    geometry.m_height = static_cast<int>(format.image.height);
    QList<Plane> &planes = geometry.m_planes;
    for (int index = 0; index < layout.channelCount(); ++index) {
        const Channel &channel = layout.channels.at(index);
        planes.resize(std::max<qsizetype>(planes.size(), channel.plane + 1));
        Plane &plane = planes[channel.plane];
        plane.lineBytes = std::max(plane.lineBytes, channel.bytesFor(geometry.m_width));
        plane.yShift = channel.yShift;
    }
    for (qsizetype index = 0; index < planes.size(); ++index) {
        Plane &plane = planes[index];
        if (index == 0 || format.planes.size() > 1) {
            plane.memory = index;
            plane.stride = format.planes.value(index).stride;
        } else {
            // It follows the plane before it, and is padded in proportion to the luma.
            const Plane &before = planes.at(index - 1);
            const Channel &chroma = layout.channels[1];
            plane.offset = before.offset + (before.stride * (((geometry.m_height - 1) >> before.yShift) + 1));
            plane.stride =
                std::max(plane.lineBytes, (planes.first().stride * (chroma.step / chroma.wordBytes)) >> chroma.xShift);
        }
        if (plane.stride == 0)
            plane.stride = plane.lineBytes;
        if (plane.stride < plane.lineBytes) {
            return badInput(Tr::tr("The driver gives %1 bytes per line, but a line of %2 pixels of %3 takes %4.")
                                .arg(QString::number(plane.stride), QString::number(geometry.m_width),
                                     format.image.pixelFormat, QString::number(plane.lineBytes)));
        }
    }
    return geometry;
}

int Geometry::completeLines(const QList<qint64> &sizes) const
{
    qint64 lines = m_height;
    for (const Plane &plane : m_planes) {
        const qint64 afterFirst = sizes.value(plane.memory) - plane.offset - plane.lineBytes;
        lines = std::min(lines, afterFirst < 0 ? 0 : ((afterFirst / plane.stride) + 1) << plane.yShift);
    }
    return static_cast<int>(lines);
}

Result<Raster> Raster::of(const Frame &frame, const PixelLayout &layout)
{
    const Result<Geometry> geometry = Geometry::of(frame.format, layout);
    return geometry ? Raster(frame, layout, *geometry) : Result<Raster>(geometry.failure());
}

Raster::Raster(const Frame &frame, const PixelLayout &layout, Geometry geometry)
    : m_memory(frame.planes), m_layout(layout), m_geometry(std::move(geometry))
{
    QList<qint64> sizes;
    for (const QByteArray &memory : frame.planes)
        sizes.append(memory.size());
    m_completeLines = m_geometry.completeLines(sizes);
}

const quint8 *Raster::line(const Channel &channel, int y) const
{
    const Geometry::Plane &plane = m_geometry.planes().at(channel.plane);
    return reinterpret_cast<const quint8 *>(m_memory.at(plane.memory).constData()) + plane.offset +
           (plane.stride * (y >> plane.yShift));
}

quint32 Raster::valueAt(const Channel &channel, int x, int y) const
{
    return sampleIn(line(channel, y), channel, x >> channel.xShift);
}

bool isPlausibleSize(qint64 width, qint64 height)
{
    constexpr qint64 maxSide = 1 << 16;
    constexpr qint64 maxPixels = 1 << 28;
    return width > 0 && height > 0 && width <= maxSide && height <= maxSide && width * height <= maxPixels;
}

bool isShort(const FrameFormat &format, const QList<qint64> &sizes)
{
    const PixelLayout layout = layoutOf(format.image.pixelFormat);
    if (!format.isMetadata && layout.family != PixelFamily::Unknown && layout.family != PixelFamily::Jpeg) {
        if (const Result<Geometry> geometry = Geometry::of(format, layout))
            return geometry->completeLines(sizes) < geometry->height();
    }
    return sizes.value(0) == 0;
}

} // namespace qmc::pixels
