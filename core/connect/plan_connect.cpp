#include "core/connect/plan_connect.h"

#include "core/check/link_rules.h"
#include "core/connect/negotiation.h"
#include "core/connect/wiring.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"

#include <algorithm>

namespace qmc {
namespace {

/// Stricter than the kernel: connect leaves the dynamic links and the idle nodes of a running pipeline alone too.
bool touches(const Topology &topology, const Change &change, const Stream &stream)
{
    if (const auto *set = std::get_if<SetLink>(&change))
        return stream.pads.contains(set->link.source) || stream.pads.contains(set->link.sink);
    return streamingObstacle({.entities = topology.entities, .streams = {stream}}, change).has_value();
}

} // namespace

Result<Changes> planConnect(Device &device, const Topology &topology, const Path &path)
{
    const auto exists = [&](LinkId link) {
        return topology.link(link) && topology.pad(link.source) && topology.pad(link.sink);
    };
    if (path.links.isEmpty() || !std::ranges::all_of(path.links, exists))
        return Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")};

    const RoutesTest accepts = [&](const SetRoutes &set) {
        const Result<Entity> tried = device.tryOut(set.entity, {set});
        return tried && std::ranges::any_of(tried->pads, [](const Pad &pad) { return !pad.formats.isEmpty(); });
    };
    const Topology wired = wiredFor(topology, path, accepts);
    Result<Changes> changes = Negotiation(device, topology, wired, path).run();
    if (changes && changes->isEmpty())
        return changes;

    const PadSet pipeline = pipelineOf(wired, path);
    for (const Stream &stream : topology.streams) {
        const auto disturbs = [&](const Change &change) { return touches(topology, change, stream); };
        if (stream.pads.intersects(pipeline) || (changes && std::ranges::any_of(*changes, disturbs))) {
            return Failure{Cause::Streaming,
                           Tr::tr("This path would change a pipeline that is streaming; stop it first. %1")
                               .arg(describe(topology, stream))};
        }
    }
    return changes;
}

} // namespace qmc
