#pragma once

#include "core/check/camera_ways.h"
#include "core/graph/result.h"

namespace qmc {

/// A chain of links from one entity to another.
struct Path {
    QList<LinkId> links; ///< From source to sink; never empty.

    bool operator==(const Path &) const = default;
};

Path pathOf(const Way &way);

constexpr qsizetype maxPaths = 16;

/// Up to maxPaths paths, over links in any state. First come those that no stream blocks, then those that take no link
/// from another node, then those that need the fewest changes to links and routes. Image paths exclude embedded-data
/// links and those ruled out by hidden routes.
QList<Path> findPaths(const Topology &topology, EntityId from, EntityId to);

/// Whether a path may lead through an entity that gives no picture without parameter buffers.
enum class Parameters { Allowed, Avoided };

/// The picture nodes to which there is a path.
QList<EntityId> reachableNodes(const Topology &topology, const LinkIndex &links, EntityId from, Parameters parameters);

/// Why findPaths() has found none.
Failure explainNoPath(const Topology &topology, EntityId from, EntityId to);

/// "Sensor B":0 → 0:"Debayer B":1 → 0:"Scaler":1 → 0:"RGB/YUV Capture"
QString describe(const Topology &topology, const Path &path);

} // namespace qmc
