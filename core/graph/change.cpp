#include "core/graph/change.h"

namespace qmc {

EntityId entityOf(const Change &change)
{
    return std::visit(
        Overloaded{
            [](const SetLink &set) { return set.link.sink.entity; }, [](const SetRoutes &set) { return set.entity; },
            [](const SetFormat &set) { return set.pad.entity; }, [](const SetSelection &set) { return set.pad.entity; },
            [](const SetInterval &set) { return set.pad.entity; },
            [](const SetDvTimings &set) { return set.pad.entity; }, [](const SetNodeFormat &set) { return set.entity; },
            [](const SetControl &set) { return set.entity; }},
        change);
}

QList<PadId> padsOf(const Topology &topology, const Change &change)
{
    using Pads = QList<PadId>;
    const auto allOf = [&](EntityId id) {
        Pads pads;
        if (const Entity *entity = topology.entity(id)) {
            for (const Pad &pad : entity->pads)
                pads.append({id, pad.index});
        }
        return pads;
    };
    return std::visit(Overloaded{[&](const SetLink &set) {
                                     const Link *link = topology.link(set.link);
                                     return link && !link->isDynamic() ? Pads{link->source, link->sink} : Pads();
                                 },
                                 [&](const SetRoutes &set) { return allOf(set.entity); },
                                 [](const SetFormat &set) { return Pads{set.pad}; },
                                 [](const SetSelection &set) { return Pads{set.pad}; },
                                 [](const SetInterval &set) { return Pads{set.pad}; },
                                 [](const SetDvTimings &set) { return Pads{set.pad}; },
                                 [&](const SetNodeFormat &set) { return allOf(set.entity); },
                                 // The driver marks the controls that a stream holds as grabbed.
                                 [](const SetControl &) { return Pads(); }},
                      change);
}

} // namespace qmc
