#include "core/plan/knowledge.h"

namespace qmc {

Knowledge knowledgeOf(const Topology &topology)
{
    Knowledge knows{.allEntities = !topology.isPartial()};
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

Format completed(Format format, const Knowledge &knows, const Format &other)
{
    if (!format.hasKnownCode())
        format.code = other.code;
    if (!knows.fields)
        format.field = other.field;
    if (!knows.colorimetry)
        format.colorimetry = other.colorimetry;
    return format;
}

} // namespace qmc
