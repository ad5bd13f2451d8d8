#include "core/connect/cameras.h"

#include "core/check/camera_ways.h"
#include "core/check/check.h"
#include "core/check/upstream.h"
#include "core/connect/paths.h"
#include "core/graph/describe.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {

QList<Camera> camerasOf(const Topology &topology)
{
    const LinkIndex links(topology);
    QHash<EntityId, QList<EntityId>> fedNodes;
    for (const Entity &entity : topology.entities) {
        if (const auto camera = entity.isVideoNode() ? cameraFeeding(topology, links, entity.id) : std::nullopt)
            fedNodes[*camera].append(entity.id);
    }
    QList<Camera> cameras;
    for (const Entity &entity : topology.entities) {
        if (entity.placeholder || !isCamera(entity, links))
            continue;
        Camera camera{entity.id, isPatternGenerator(entity, links), fedNodes.value(entity.id),
                      reachableNodes(topology, links, entity.id, Parameters::Allowed)};
        const auto asSet = [](const QList<EntityId> &ids) { return QSet(ids.begin(), ids.end()); };
        const QSet<EntityId> plain = asSet(reachableNodes(topology, links, entity.id, Parameters::Avoided));
        const QSet<EntityId> pictures = asSet(camera.reachable);
        const QSet<EntityId> fed = asSet(camera.nodes);
        const auto rank = [&](EntityId node) {
            return std::tuple(!pictures.contains(node), !plain.contains(node), !fed.contains(node), node);
        };
        std::ranges::sort(camera.nodes, {}, rank);
        std::ranges::sort(camera.reachable, {}, rank);
        cameras.append(camera);
    }
    std::ranges::stable_sort(cameras, {}, &Camera::isGenerator);
    return cameras;
}

QList<Connection> workingConnections(const Topology &topology)
{
    const LinkIndex links(topology);
    const Report report = check(topology);
    const auto isObstacle = [&](qsizetype index) {
        return report.findings.at(index).isError() && report.findings.at(index).kind != Finding::Kind::NoSignal;
    };
    QList<Connection> working;
    for (const Verdict &verdict : report.verdicts) {
        if (verdict.state == Verdict::State::NotConnected || std::ranges::any_of(verdict.findings, isObstacle))
            continue;
        if (const std::optional<EntityId> camera = cameraFeeding(topology, links, verdict.node))
            working.append({*camera, verdict.node});
    }
    return working;
}

std::optional<Connection> proposeConnection(const Topology &topology, std::optional<EntityId> chosen)
{
    const LinkIndex links(topology);
    const Entity *end = chosen ? topology.entity(*chosen) : nullptr;
    const bool isNode = end && end->isVideoNode();
    std::optional<EntityId> routed = isNode ? cameraFeeding(topology, links, end->id) : std::nullopt;
    for (const Link &link : topology.links) {
        if (isNode && !routed && link.sink.entity == end->id) {
            const Topology linked = simulatedAfter(topology, {SetLink{link.id(), true}});
            routed = cameraFeeding(linked, LinkIndex(linked), end->id);
        }
    }
    QList<Camera> cameras = camerasOf(topology);
    std::ranges::stable_sort(cameras, {}, [&](const Camera &camera) {
        return std::tuple(camera.entity != chosen && camera.entity != routed, camera.isGenerator,
                          !camera.nodes.isEmpty());
    });
    for (const Camera &camera : std::as_const(cameras)) {
        if (isNode && (camera.entity == routed || camera.reachable.contains(end->id)))
            return Connection{camera.entity, end->id};
        for (const EntityId node : isNode ? QList<EntityId>() : camera.reachable) {
            if (cameraFeeding(topology, links, node).value_or(camera.entity) == camera.entity)
                return Connection{camera.entity, node};
        }
        if (camera.entity == chosen)
            break;
    }
    return std::nullopt;
}

QString nodeName(const Topology &topology, EntityId node)
{
    const QString &devnode = topology.entity(node)->devnode;
    return devnode.isEmpty() ? describe(topology, node) : devnode;
}

QString nodeNames(const Topology &topology, const QList<EntityId> &nodes)
{
    QStringList names;
    for (const EntityId node : nodes)
        names.append(nodeName(topology, node));
    return names.join(u", "_s);
}

} // namespace qmc
