#pragma once

#include "core/graph/result.h"
#include "core/pixels/frame.h"
#include "core/pixels/pixel_layout.h"

namespace qmc::pixels {

/// Where the lines of a format lie in its buffers. This is the one place that checks bounds: a decoder reads only
/// the first Channel::bytesFor() bytes of the first completeLines() lines.
class Geometry
{
public:
    struct Plane {
        qsizetype memory = 0; ///< Index into Frame::planes.
        qint64 offset = 0;
        qint64 stride = 0;
        qint64 lineBytes = 0;
        int yShift = 0;
    };

    static Result<Geometry> of(const FrameFormat &format, const PixelLayout &layout);

    /// How many lines of the picture are all there, in buffers with so many bytes.
    int completeLines(const QList<qint64> &sizes) const;

    int width() const { return m_width; }
    int height() const { return m_height; }
    const QList<Plane> &planes() const { return m_planes; }

private:
    int m_width = 0;
    int m_height = 0;
    QList<Plane> m_planes;
};

/// A frame's bytes with their geometry.
class Raster
{
public:
    static Result<Raster> of(const Frame &frame, const PixelLayout &layout);

    const PixelLayout &layout() const { return m_layout; }
    int width() const { return m_geometry.width(); }
    int height() const { return m_geometry.height(); }
    int completeLines() const { return m_completeLines; }

    /// The line of a channel's plane that serves line y of the picture.
    const quint8 *line(const Channel &channel, int y) const;
    quint32 valueAt(const Channel &channel, int x, int y) const;

private:
    Raster(const Frame &frame, const PixelLayout &layout, Geometry geometry);

    QList<QByteArray> m_memory;
    PixelLayout m_layout;
    Geometry m_geometry;
    int m_completeLines = 0;
};

/// Whether the size is one that a camera can have, and that fits into memory as RGB.
bool isPlausibleSize(qint64 width, qint64 height);

/// Whether buffers with so many bytes lack part of the picture. Where the format does not tell, only empty ones do.
bool isShort(const FrameFormat &format, const QList<qint64> &sizes);

// From a line of a plane to plain samples. The line must have the bytes that Channel::bytesFor() names.

quint32 sampleIn(const quint8 *line, const Channel &channel, int index);

/// The first `count` samples with all their bits, or the highest 16.
void unpackWhole(const quint8 *line, const Channel &channel, int count, quint16 *out);

/// The first `count` samples, cut or stretched to 8 bits. Returns `scratch`, or the line itself where that has them.
const quint8 *unpackBytes(const quint8 *line, const Channel &channel, int count, quint8 *scratch);

// What a sensor sends: one sample for each pixel. Automatic levels work on all its bits.

} // namespace qmc::pixels
