#include "core/text/setup_steps.h"

#include "core/graph/names.h"
#include "core/text/command_parts.h"

#include <set>

namespace qmc {
namespace {

/// A dump has too little to set timings by; then they can be restored only by adopting the detected ones.
Changes timingSteps(const Entity &entity)
{
    for (const Pad &pad : entity.pads) {
        if (!pad.dv || !pad.dv->current || pad.dv->current->width == 0)
            continue;
        const DvTimings &current = *pad.dv->current;
        if (current.detail && !entity.devnode.isEmpty())
            return {SetDvTimings{{entity.id, pad.index}, current}};
        if (pad.dv->detected == current)
            return {SetDvTimings{{entity.id, pad.index}, std::nullopt}};
    }
    return {};
}

Changes formatSteps(PadId pad, const Format &format)
{
    const bool settable = isNamedCode(format.code) || busCodeValue(format.code).value_or(0) != 0;
    if (!settable || format.width == 0 || format.height == 0)
        return {};
    return {SetFormat{pad, format}};
}

Changes selectionSteps(PadId pad, const Format &format)
{
    Changes steps;
    if (format.crop && format.crop->width != 0)
        steps.append(SetSelection{pad, format.stream, SetSelection::Target::Crop, *format.crop});
    if (format.compose && format.compose->width != 0)
        steps.append(SetSelection{pad, format.stream, SetSelection::Target::Compose, *format.compose});
    return steps;
}

Changes streamSteps(PadId pad, bool isSink, const Format &format)
{
    const Changes selections = selectionSteps(pad, format);
    Changes steps = formatSteps(pad, format) + selections;
    // A source pad's format follows its rectangles, except on the many sensors whose crop follows the format.
    if (!isSink && !selections.isEmpty())
        steps += formatSteps(pad, format);
    if (format.interval && format.interval->numerator != 0 && format.interval->denominator != 0)
        steps.append(SetInterval{pad, format.stream, *format.interval});
    return steps;
}

} // namespace

QList<const Entity *> inFlowOrder(const Topology &topology)
{
    QHash<EntityId, int> feeders;
    QMultiHash<EntityId, EntityId> fed;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && link.source.entity != link.sink.entity) {
            ++feeders[link.sink.entity];
            fed.insert(link.source.entity, link.sink.entity);
        }
    }
    std::set<std::pair<int, EntityId>> waiting;
    for (const Entity &entity : topology.entities)
        waiting.emplace(feeders.value(entity.id), entity.id);

    QList<const Entity *> order;
    while (!waiting.empty()) {
        const EntityId next = waiting.extract(waiting.begin()).value().second;
        order.append(topology.entity(next));
        for (const EntityId sink : fed.values(next)) {
            if (waiting.erase({feeders.value(sink), sink}) != 0)
                waiting.emplace(--feeders[sink], sink);
        }
    }
    return order;
}

Changes padSetupOf(const Entity &entity)
{
    Changes steps = timingSteps(entity);
    for (const bool sinks : {true, false}) {
        for (const Pad &pad : entity.pads) {
            if (pad.isSink() != sinks)
                continue;
            for (const Format &format : pad.formats)
                steps += streamSteps({entity.id, pad.index}, sinks, format);
        }
    }
    return steps;
}

} // namespace qmc
