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

/// Subsampled formats need even sides.
quint32 evenSide(double side)
{
    return quint32(qRound(side / 2)) * 2;
}

Rect middleOf(const Rect &room, Size proportions)
{
    if (sameProportions(sizeOf(room), proportions))
        return room;
    const Size size = shrunkTo(proportions, sizeOf(room));
    const auto margin = [](quint32 outer, quint32 inner) { return qint32((outer - inner) / 4 * 2); };
    return {room.left + margin(room.width, size.width), room.top + margin(room.height, size.height), size.width,
            size.height};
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

bool isCroppedToProportions(const Format &format)
{
    if (!isCropped(format))
        return false;
    const Rect &crop = *format.crop;
    const Rect full = fullRectOf(format);
    constexpr qint64 alignment = 8;
    const auto isCentred = [](qint64 offset, qint64 outer, qint64 inner) {
        return qAbs(outer - inner - 2 * offset) <= alignment;
    };
    return (crop.width == full.width || crop.height == full.height) &&
           isCentred(qint64{crop.left} - full.left, full.width, crop.width) &&
           isCentred(qint64{crop.top} - full.top, full.height, crop.height);
}

bool sameProportions(Size a, Size b)
{
    constexpr double tolerance = 0.015;
    const double across = double(a.width) * b.height;
    const double down = double(a.height) * b.width;
    return qAbs(across - down) <= tolerance * std::max(across, down);
}

Rect cropToProportions(const Format *was, const Format &is, Size proportions)
{
    return middleOf(was && isCroppedToProportions(*was) ? fullRectOf(is) : cropFor(was, is, proportions), proportions);
}

Size covering(Size picture, Size size)
{
    if (sameProportions(picture, size))
        return size;
    const double scale = std::max(double(size.width) / picture.width, double(size.height) / picture.height);
    return {std::max(size.width, evenSide(picture.width * scale)),
            std::max(size.height, evenSide(picture.height * scale))};
}

bool distorts(const Format &input, const Format &output)
{
    const Size scaled = sizeAfterSelections(input);
    const Size taken = output.crop && output.crop->width != 0 ? sizeOf(*output.crop) : scaled;
    return input.field == output.field &&
           (!sameProportions(sizeAfterCrop(input), scaled) || !sameProportions(taken, sizeOf(output)));
}

Rect cropFor(const Format *was, const Format &is, std::optional<Size> least)
{
    if (was && isCroppedToProportions(*was) && fullRectOf(*was) != fullRectOf(is) && !least)
        return middleOf(fullRectOf(is), sizeOf(*was->crop));
    const bool keeps = was && isCropped(*was) &&
                       (fullRectOf(*was) == fullRectOf(is) || liesWithin(*was->crop, fullRectOf(is))) &&
                       fitsWithin(least.value_or(Size()), sizeOf(*was->crop));
    return keeps ? *was->crop : fullRectOf(is);
}

Rect composeFor(const Format *was, const Format &is, bool keepsScale)
{
    const Size picture = sizeAfterCrop(is);
    if (keepsScale && was && was->compose && !isPlaceholder(*was) && sizeAfterSelections(*was) != sizeAfterCrop(*was) &&
        (sizeAfterCrop(*was) == picture ||
         (fitsWithin(sizeAfterSelections(*was), picture) && sameProportions(sizeAfterSelections(*was), picture))))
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
    return {std::min(limit.width, evenSide(picture.width * scale)),
            std::min(limit.height, evenSide(picture.height * scale))};
}

} // namespace qmc
