#include "core/device/ssh/stripped_frame.h"

#include "core/graph/tr.h"

#include <algorithm>

namespace qmc {
namespace {

struct StrippedLayout {
    QStringView pixelFormats;
    int pixelBytes = 1; ///< In the first plane.
    int chromaPlanes = 0;
    int chromaHalfWidths = 0; ///< A line of a chroma plane, in halves of one of the first plane.
    int linesPerChromaLine = 1;
};

constexpr StrippedLayout strippedLayouts[] = {{u"GREY"},
                                              {u"YUYV YVYU UYVY VYUY", 2},
                                              {u"RGB3 BGR3 HSV3", 3},
                                              {u"RGB4 BGR4 HSV4 XR24 AR24 BX24 BA24 RX24 RA24 XB24 AB24", 4},
                                              {u"YU12 YV12", 1, 2, 1, 2},
                                              {u"422P", 1, 2, 1, 1},
                                              {u"NV12 NV21", 1, 1, 2, 2},
                                              {u"NV16 NV61", 1, 1, 2, 1},
                                              {u"NV24 NV42", 1, 1, 4, 1}};

} // namespace

std::optional<StrippedFrame> StrippedFrame::of(const FrameFormat &format, Size compose)
{
    const auto *layout = std::ranges::find_if(strippedLayouts, [&](const StrippedLayout &each) {
        return each.pixelFormats.split(u' ').contains(QStringView(format.image.pixelFormat));
    });
    if (layout == std::end(strippedLayouts) || format.planes.size() != 1)
        return std::nullopt;
    const Plane first{0, format.planes.first().stride, qint64{compose.width} * layout->pixelBytes, compose.height};
    StrippedFrame frame;
    frame.m_planes.append(first);
    qint64 offset = first.stride * format.image.height;
    for (int index = 0; index < layout->chromaPlanes; ++index) {
        const qint64 stride = first.stride * layout->chromaHalfWidths / 2;
        frame.m_planes.append(
            {offset, stride, first.lineBytes * layout->chromaHalfWidths / 2, first.lines / layout->linesPerChromaLine});
        offset += stride * (format.image.height / layout->linesPerChromaLine);
    }
    return frame;
}

qint64 StrippedFrame::writtenBytes() const
{
    qint64 bytes = 0;
    for (const Plane &plane : m_planes)
        bytes += plane.lineBytes * plane.lines;
    return bytes;
}

QByteArray StrippedFrame::restore(QByteArrayView written, qint64 bufferBytes) const
{
    QByteArray buffer(static_cast<qsizetype>(bufferBytes), 0);
    const char *from = written.data();
    for (const Plane &plane : m_planes) {
        for (qint64 line = 0; line < plane.lines && plane.lineBytes > 0; ++line, from += plane.lineBytes) {
            const qint64 start = plane.offset + (line * plane.stride);
            if (start < bufferBytes)
                std::copy_n(from, std::min(plane.lineBytes, bufferBytes - start), buffer.data() + start);
        }
    }
    return buffer;
}

} // namespace qmc
