#include "core/plan/inherited.h"

namespace qmc {
namespace {

template <typename AnyFormat>
void inheritSizeAndAttributes(AnyFormat &format, const AnyFormat &shown, const Inherited &inherited)
{
    const auto take = [&](Inherited::Member member, auto &value, const auto &shownValue) {
        if (inherited.has(member))
            value = shownValue;
    };
    take(Inherited::Width, format.width, shown.width);
    take(Inherited::Height, format.height, shown.height);
    take(Inherited::Field, format.field, shown.field);
    take(Inherited::Colorspace, format.colorimetry.colorspace, shown.colorimetry.colorspace);
    take(Inherited::Xfer, format.colorimetry.xfer, shown.colorimetry.xfer);
    take(Inherited::Ycbcr, format.colorimetry.ycbcr, shown.colorimetry.ycbcr);
    take(Inherited::Quantization, format.colorimetry.quantization, shown.colorimetry.quantization);
}

const Format *formatToInherit(const Topology &now, PadId own, quint32 stream, const Inherited &inherited)
{
    const Pad *pad = now.pad(inherited.source.value_or(own));
    return pad ? pad->format(stream) : nullptr;
}

const VideoNode *videoToInherit(const Topology &now, EntityId id)
{
    const Entity *entity = now.entity(id);
    return entity && entity->video ? &*entity->video : nullptr;
}

void inherit(const Topology &now, SetFormat &set, const Inherited &inherited)
{
    const Format *shown = formatToInherit(now, set.pad, set.format.stream, inherited);
    if (!shown)
        return;
    if (inherited.has(Inherited::Code) && shown->hasKnownCode())
        set.format.code = shown->code;
    inheritSizeAndAttributes(set.format, *shown, inherited);
}

void inherit(const Topology &now, SetNodeFormat &set, const Inherited &inherited)
{
    const VideoNode *video = videoToInherit(now, set.entity);
    if (!video || !video->format)
        return;
    if (inherited.has(Inherited::Code))
        set.format.pixelFormat = video->format->pixelFormat;
    inheritSizeAndAttributes(set.format, *video->format, inherited);
}

void inherit(const Topology &now, SetInterval &set, const Inherited &inherited)
{
    const Format *shown = formatToInherit(now, set.pad, set.stream, inherited);
    if (inherited.members != 0 && shown && shown->interval)
        set.interval = *shown->interval;
}

void inherit(const Topology &now, SetSelection &set, const Inherited &inherited)
{
    const auto rectOf = [&](const auto *shown) -> std::optional<Rect> {
        if (!shown)
            return std::nullopt;
        return set.target == SetSelection::Target::Crop ? shown->crop : shown->compose;
    };
    const VideoNode *video = videoToInherit(now, set.pad.entity);
    const Rect shown =
        (video ? rectOf(video) : rectOf(formatToInherit(now, set.pad, set.stream, inherited))).value_or(set.rect);
    set.rect = {(inherited.has(Inherited::Left) ? shown : set.rect).left,
                (inherited.has(Inherited::Top) ? shown : set.rect).top,
                (inherited.has(Inherited::Width) ? shown : set.rect).width,
                (inherited.has(Inherited::Height) ? shown : set.rect).height};
}

} // namespace

const Inherited *inheritedBy(const Change &change)
{
    return std::visit(
        [](const auto &set) -> const Inherited * {
            if constexpr (requires { set.inherited; })
                return &set.inherited;
            return nullptr;
        },
        change);
}

bool waitsForAnswers(const Change &change)
{
    const Inherited *inherited = inheritedBy(change);
    return inherited && inherited->members != 0;
}

Change withInheritedValues(const Topology &now, Change change)
{
    std::visit(
        [&](auto &set) {
            if constexpr (requires { set.inherited; })
                inherit(now, set, std::exchange(set.inherited, {}));
        },
        change);
    return change;
}

} // namespace qmc
