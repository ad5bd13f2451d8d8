#include "core/plan/known_attributes.h"

#include <algorithm>

namespace qmc {

KnownAttributes knownAttributesOf(const Topology &topology)
{
    KnownAttributes knows{.allEntities = !topology.isPartial()};
    for (const Entity &entity : topology.entities) {
        for (const Pad &pad : entity.pads) {
            for (const Format &format : pad.formats) {
                knows.fields = knows.fields || !format.field.isEmpty();
                knows.colorimetry = knows.colorimetry || format.colorimetry != Colorimetry();
            }
        }
    }
    return knows;
}

bool hasSize(const Format &format)
{
    return format.width != 0 && format.height != 0;
}

Format completed(Format format, const KnownAttributes &knows, const Format &other)
{
    if (!format.hasKnownCode())
        format.code = other.code;
    if (!knows.fields)
        format.field = other.field;
    if (!knows.colorimetry)
        format.colorimetry = other.colorimetry;
    return format;
}

NodeFormat completed(NodeFormat format, const std::optional<NodeFormat> &other)
{
    if (other && format.width == 0 && format.height == 0) {
        format.width = other->width;
        format.height = other->height;
    }
    return format;
}

const Control *counterpartOf(const Control &control, const QList<Control> &others)
{
    // Within each class, the ids from here on are the drivers' own.
    constexpr quint32 firstPrivate = 0x1000;
    // The kernel cuts names short, so that two can be alike.
    auto found = std::ranges::find_if(
        others, [&](const Control &other) { return other.name == control.name && other.id == control.id; });
    if (found == others.end())
        found = std::ranges::find(others, control.name, &Control::name);
    if (found == others.end() && control.id != 0 && (control.id & 0xffff) < firstPrivate)
        found = std::ranges::find(others, control.id, &Control::id);
    return found == others.end() ? nullptr : &*found;
}

} // namespace qmc
