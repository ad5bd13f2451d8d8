#pragma once

#include "core/graph/result.h"

namespace qmc {

/// A chain of links from one entity to another.
struct Path {
    QList<LinkId> links; ///< From source to sink; never empty.

    bool operator==(const Path &) const = default;
};

constexpr qsizetype maxPaths = 16;

/// Up to maxPaths paths, over links in any state. First come those that no stream blocks, then those that need the
/// fewest changes to links and routes. Image paths exclude embedded-data links and those ruled out by hidden routes.
QList<Path> findPaths(const Topology &topology, EntityId from, EntityId to);

/// Why findPaths() has found none.
Failure explainNoPath(const Topology &topology, EntityId from, EntityId to);

/// "Sensor B":0 → 0:"Debayer B":1 → 0:"Scaler":1 → 0:"RGB/YUV Capture"
QString describe(const Topology &topology, const Path &path);

} // namespace qmc
