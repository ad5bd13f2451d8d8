#include "core/connect/selections.h"

#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <algorithm>

namespace qmc {
namespace {

Rect fullRectOf(const Format &format)
{
    return format.cropBounds && format.cropBounds->width != 0 ? *format.cropBounds
                                                              : Rect{0, 0, format.width, format.height};
}

bool liesWithin(const Rect &rect, const Rect &room)
{
    return rect.left >= room.left && rect.top >= room.top &&
           qint64{rect.left} + rect.width <= qint64{room.left} + room.width &&
           qint64{rect.top} + rect.height <= qint64{room.top} + room.height;
}

Size sizeAfterCrop(const Format &format)
{
    return format.crop && format.crop->width != 0 ? sizeOf(*format.crop) : sizeOf(format);
}

bool differsFromEveryInput(const Entity &entity, const Format &output, const auto &isAlike)
{
    return !isPlaceholder(output) && !isMultiplexer(entity) && std::ranges::none_of(entity.pads, [&](const Pad &pad) {
        return pad.isSink() && std::ranges::any_of(pad.formats, isAlike);
    });
}

} // namespace

bool isCropped(const Format &format)
{
    return format.crop && format.crop->width != 0 && !isPlaceholder(format) &&
           sizeOf(*format.crop) != sizeOf(fullRectOf(format));
}

Rect cropFor(const Format *was, const Format &is, std::optional<Size> least)
{
    const bool keeps = was && isCropped(*was) &&
                       (fullRectOf(*was) == fullRectOf(is) || liesWithin(*was->crop, fullRectOf(is))) &&
                       fitsWithin(least.value_or(Size()), sizeOf(*was->crop));
    return keeps ? *was->crop : fullRectOf(is);
}

Rect composeFor(const Format *was, const Format &is, bool keepsScale)
{
    const Size picture = sizeAfterCrop(is);
    if (keepsScale && was && was->compose && !isPlaceholder(*was) && sizeAfterSelections(*was) != sizeAfterCrop(*was) &&
        (sizeAfterCrop(*was) == picture || fitsWithin(sizeAfterSelections(*was), picture)))
        return *was->compose;
    return {is.compose->left, is.compose->top, picture.width, picture.height};
}

bool wasConverting(const Entity &entity, const Format &output)
{
    return output.hasKnownCode() &&
           differsFromEveryInput(entity, output, [&](const Format &input) { return input.code == output.code; });
}

bool wasScaling(const Entity &entity, const Format &output)
{
    if (output.crop)
        return !isPlaceholder(output) && sizeOf(output) != sizeAfterCrop(output);
    return differsFromEveryInput(entity, output,
                                 [&](const Format &input) { return sizeAfterSelections(input) == sizeOf(output); });
}

bool fitsWithin(Size size, Size room)
{
    return size.width <= room.width && size.height <= room.height;
}

Size shrunkTo(Size picture, Size limit)
{
    const double scale = std::min(double(limit.width) / picture.width, double(limit.height) / picture.height);
    // Subsampled formats need even sides.
    const auto scaled = [&](quint32 side, quint32 most) {
        return std::min(most, quint32(qRound(side * scale / 2)) * 2);
    };
    return {scaled(picture.width, limit.width), scaled(picture.height, limit.height)};
}

} // namespace qmc
