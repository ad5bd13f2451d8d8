
#include "core/graph/names.h"
#include "core/plan/controls.h"
#include "core/plan/restore.h"
#include "core/text/commands/command_parts.h"

#include <algorithm>

namespace qmc {
namespace {

Topology withNothingSet(Topology topology)
{
    for (Entity &entity : topology.entities) {
        entity.routes.clear();
        entity.video.reset();
        if (entity.controls)
            entity.controls->clear();
        for (Pad &pad : entity.pads) {
            pad.formats.clear();
            if (pad.dv)
                pad.dv->current.reset();
        }
    }
    return topology;
}

bool toolsCanSet(const Topology &topology, const Change &change)
{
    const auto onSubdev = [&](PadId pad) { return topology.entity(pad.entity)->kind != Entity::Kind::Node; };
    return std::visit(Overloaded{[&](const SetFormat &set) {
                                     const Format &format = set.format;
                                     return onSubdev(set.pad) &&
                                            (isNamedCode(format.code) || busCodeValue(format.code).value_or(0) != 0);
                                 },
                                 [&](const SetSelection &set) {
                                     return onSubdev(set.pad) || topology.entity(set.pad.entity)->video.has_value();
                                 },
                                 [](const SetDvTimings &set) { return !set.timings || set.timings->width != 0; },
                                 [&](const SetNodeFormat &set) {
                                     // A memory-to-memory node forgets its format when it is closed.
                                     const VideoNode::Queue queue = topology.entity(set.entity)->video->queue;
                                     return queue != VideoNode::Queue::MemoryToMemory &&
                                            queue != VideoNode::Queue::Other && !set.format.pixelFormat.isEmpty() &&
                                            !set.format.pixelFormat.startsWith(u"0x");
                                 },
                                 [](const SetLink &) { return true; }, [](const SetRoutes &) { return true; },
                                 [](const SetInterval &) { return true; },
                                 [&](const SetControl &set) {
                                     return controlNamed(topology.entity(set.entity)->controls, set.name)->isSetting();
                                 }},
                      change);
}

} // namespace

bool precedesLinks(const Topology &topology, const Change &step)
{
    const auto *set = std::get_if<SetControl>(&step);
    return set &&
           stageOf(*controlNamed(topology.entity(set->entity)->controls, set->name), set->value) != ControlStage::Late;
}

Changes setupStepsOf(const Topology &topology)
{
    Changes steps = changesBetween(withNothingSet(topology), topology);
    steps.removeIf([&](const Change &step) { return !toolsCanSet(topology, step); });
    std::ranges::stable_partition(steps, [&](const Change &step) {
        return !topology.entity(entityOf(step))->isVideoNode() || precedesLinks(topology, step);
    });
    return steps;
}

} // namespace qmc
