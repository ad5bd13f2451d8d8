#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// A camera's place in camerasOf(), from 1. Zero is no camera.
using CameraNumber = int;

/// Where each camera's streams run on their ways to video nodes.
struct CameraStreams {
    QHash<EntityId, CameraNumber> atEnds; ///< The cameras themselves, and the nodes that they feed.
    QHash<std::pair<PadId, quint32>, CameraNumber> onPads;
    QHash<LinkId, QMap<quint32, CameraNumber>> onLinks; ///< By stream.
    QList<EntityId> cameras;

    /// A lone camera has no number, as there is nothing to tell it from. All else is empty then.
    bool areNumbered() const { return cameras.size() > 1; }
};

CameraStreams cameraStreamsOf(const Topology &topology);

/// The ways to video nodes that start at an entity, pass it or end there.
struct PickedWays {
    EntityId subject = 0;
    QSet<EntityId> entities; ///< With the subject.
    QSet<LinkId> links;
    QSet<EntityId> origins;

    bool operator==(const PickedWays &) const = default;
};

PickedWays waysThrough(const Topology &topology, EntityId entity);

/// The node that each camera would take first. For a pattern generator, only if it can reach no other.
QSet<EntityId> firstNodesOfCameras(const Topology &topology);

} // namespace qmc
