#include "core/layout/camera_streams.h"

#include "core/check/camera_ways.h"
#include "core/connect/paths.h"

#include <algorithm>

namespace qmc {
namespace {

/// Each camera costs a walk through all that it can reach. No board has this many.
constexpr qsizetype maxCamerasWalked = 64;

/// In the order of camerasOf(), without its search for the nodes that they can reach.
QList<EntityId> camerasInOrder(const Topology &topology, const LinkIndex &links)
{
    QList<EntityId> cameras;
    QList<EntityId> generators;
    for (const Entity &entity : topology.entities) {
        if (!entity.placeholder && isCamera(entity, links))
            (isPatternGenerator(entity, links) ? generators : cameras).append(entity.id);
    }
    return cameras + generators;
}

QList<Way> waysIntoNodes(const Topology &topology, const LinkIndex &links)
{
    QList<Way> ways;
    for (const Entity &entity : topology.entities) {
        if (Way way = entity.isVideoNode() ? wayInto(topology, links, entity.id) : Way(); !way.isEmpty())
            ways.append(std::move(way));
    }
    return ways;
}

} // namespace

CameraStreams cameraStreamsOf(const Topology &topology)
{
    const LinkIndex links(topology);
    CameraStreams streams{.cameras = camerasInOrder(topology, links)};
    if (!streams.areNumbered())
        return streams;
    for (qsizetype i = 0; i < streams.cameras.size(); ++i)
        streams.atEnds.insert(streams.cameras.at(i), CameraNumber(i + 1));
    const QHash<EntityId, CameraNumber> numbers = streams.atEnds;
    for (const Way &way : waysIntoNodes(topology, links)) {
        const CameraNumber camera = numbers.value(way.first().link.source.entity);
        if (camera == 0)
            continue;
        streams.atEnds.insert(way.last().link.sink.entity, camera);
        for (const auto &[link, stream] : way) {
            streams.onLinks[link].insert(stream, camera);
            streams.onPads.insert({link.source, stream}, camera);
            streams.onPads.insert({link.sink, stream}, camera);
        }
    }
    return streams;
}

PickedWays waysThrough(const Topology &topology, EntityId entity)
{
    PickedWays picked{entity, {entity}};
    const auto touches = [entity](const StreamOnLink &step) {
        return step.link.source.entity == entity || step.link.sink.entity == entity;
    };
    for (const Way &way : waysIntoNodes(topology, LinkIndex(topology))) {
        if (std::ranges::none_of(way, touches))
            continue;
        picked.origins.insert(way.first().link.source.entity);
        for (const StreamOnLink &step : way) {
            picked.links.insert(step.link);
            picked.entities << step.link.source.entity << step.link.sink.entity;
        }
    }
    return picked;
}

QSet<EntityId> firstNodesOfCameras(const Topology &topology)
{
    const LinkIndex links(topology);
    QSet<EntityId> connected;
    for (const Way &way : waysIntoNodes(topology, links))
        connected.insert(way.first().link.source.entity);
    QSet<EntityId> nodes;
    for (const EntityId camera : camerasInOrder(topology, links).mid(0, maxCamerasWalked)) {
        // The node that it feeds has a card of its own in any case.
        if (connected.contains(camera))
            continue;
        const QList<EntityId> reachable = reachableNodes(topology, links, camera, Parameters::Allowed);
        if (reachable.size() == 1)
            nodes.insert(reachable.first());
        else if (!reachable.isEmpty() && !isPatternGenerator(*topology.entity(camera), links))
            nodes.insert(reachableNodes(topology, links, camera, Parameters::Avoided).value(0, reachable.first()));
    }
    return nodes;
}

} // namespace qmc
