#include "core/graph/payload.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr quint32 minPictureSide = 16;

} // namespace

bool isMetadata(const Format &format)
{
    return format.code.startsWith(u"META") || format.code == u"FIXED" || format.code == u"SENSOR_DATA" ||
           format.code == u"0x7002" || (format.height > 0 && format.height <= 2 && format.width >= minPictureSide);
}

bool isPlaceholder(const Format &format)
{
    return !isMetadata(format) && (format.width == 0 || format.height == 0 ||
                                   (format.width < minPictureSide && format.height < minPictureSide));
}

bool carriesOnlyMetadata(const Pad &pad)
{
    return !pad.formats.isEmpty() && std::ranges::all_of(pad.formats, isMetadata);
}

Size sizeOf(const Format &format)
{
    return {format.width, format.height};
}

Size sizeOf(const NodeFormat &format)
{
    return {format.width, format.height};
}

Size sizeOf(const Rect &rect)
{
    return {rect.width, rect.height};
}

bool sameCodeAndSize(const Format &a, const Format &b)
{
    return a.code == b.code && sizeOf(a) == sizeOf(b);
}

Size sizeAfterSelections(const Format &sink)
{
    const std::optional<Rect> rect = sink.compose ? sink.compose : sink.crop;
    return rect && rect->width != 0 ? sizeOf(*rect) : sizeOf(sink);
}

bool hasStaleTimings(const Pad &pad)
{
    if (!pad.dv || !pad.dv->detected || !pad.dv->current || pad.dv->detected->width == 0)
        return false;
    const DvTimings &detected = *pad.dv->detected;
    const DvTimings &current = *pad.dv->current;
    // A measured rate is off by one now and then.
    return detected.width != current.width || detected.height != current.height ||
           detected.interlaced != current.interlaced || std::abs(qint64{detected.rate} - current.rate) > 1;
}

} // namespace qmc
