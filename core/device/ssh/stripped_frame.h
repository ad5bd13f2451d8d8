#pragma once

#include "core/pixels/frame.h"

namespace qmc {

/// How v4l2-ctl up to 1.22 writes the buffer of a node that has a compose rectangle: only as many pixels as that
/// rectangle has, from the top left corner and without the padding of the lines. It does so for the pixel formats that
/// its codec knows, and still reports the whole buffer's size.
class StrippedFrame
{
public:
    /// Empty for a format that is written whole.
    static std::optional<StrippedFrame> of(const FrameFormat &format, Size compose);

    qint64 writtenBytes() const;
    /// The buffer in the driver's layout, with zeros where nothing was written.
    QByteArray restore(QByteArrayView written, qint64 bufferBytes) const;

private:
    struct Plane {
        qint64 offset = 0;
        qint64 stride = 0;
        qint64 lineBytes = 0;
        qint64 lines = 0;
    };

    QList<Plane> m_planes;
};

} // namespace qmc
