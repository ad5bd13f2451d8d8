#pragma once

#include "core/graph/topology.h"

namespace qmc {

struct Camera {
    EntityId entity = 0;
    bool isGenerator = false;
    QList<EntityId> nodes;     ///< Those that it feeds now, the best for a picture first.
    QList<EntityId> reachable; ///< The picture nodes that links and routes can take it to, the best first.
};

/// Sensors and receivers come before pattern generators.
QList<Camera> camerasOf(const Topology &topology);

/// A camera's picture that arrives at a node.
struct Connection {
    EntityId camera = 0;
    EntityId node = 0;

    bool operator==(const Connection &) const = default;
};

/// Those for which check() knows no obstacle, apart from a missing signal.
QList<Connection> workingConnections(const Topology &topology);

/// What to offer a user who has chosen one end, or none: a camera that is routed to the node or else a free one, and
/// a picture node that no other camera feeds. Empty where no camera has such a node.
std::optional<Connection> proposeConnection(const Topology &topology, std::optional<EntityId> chosen);

/// The device node, or the name where there is none.
QString nodeName(const Topology &topology, EntityId node);
QString nodeNames(const Topology &topology, const QList<EntityId> &nodes);

} // namespace qmc
