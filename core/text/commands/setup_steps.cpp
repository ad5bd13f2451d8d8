#include "core/text/commands/setup_steps.h"

#include "core/graph/names.h"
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
                                     return onSubdev(set.pad) && format.width != 0 && format.height != 0 &&
                                            (isNamedCode(format.code) || busCodeValue(format.code).value_or(0) != 0);
                                 },
                                 [&](const SetSelection &set) { return onSubdev(set.pad) && set.rect.width != 0; },
                                 [](const SetDvTimings &set) { return !set.timings || set.timings->width != 0; },
                                 [&](const SetNodeFormat &set) {
                                     // A memory-to-memory node forgets its format when it is closed.
                                     const VideoNode::Queue queue = topology.entity(set.entity)->video->queue;
                                     return queue != VideoNode::Queue::MemoryToMemory &&
                                            queue != VideoNode::Queue::Other && !set.format.pixelFormat.isEmpty() &&
                                            !set.format.pixelFormat.startsWith(u"0x");
                                 },
                                 [](const SetLink &) { return true; }, [](const SetRoutes &) { return true; },
                                 [](const SetInterval &) { return true; }, [](const SetControl &) { return true; }},
                      change);
}

} // namespace

Changes setupStepsOf(const Topology &topology)
{
    Changes steps = changesBetween(withNothingSet(topology), topology);
    steps.removeIf([&](const Change &step) { return !toolsCanSet(topology, step); });
    std::ranges::stable_partition(steps,
                                  [](const Change &step) { return !std::holds_alternative<SetNodeFormat>(step); });
    return steps;
}

} // namespace qmc
