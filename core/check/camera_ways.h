#pragma once

#include "core/graph/pipeline.h"

namespace qmc {

/// A sensor, a video receiver or a pattern generator. Memory is never a camera.
bool isCamera(const Entity &entity, const LinkIndex &links);

/// By its name or its control: no function marks one.
bool isPatternGenerator(const Entity &entity, const LinkIndex &links);

/// One stream on one link.
struct StreamOnLink {
    LinkId link;
    quint32 stream = 0;

    bool operator==(const StreamOnLink &) const = default;
};

/// The enabled links that one stream takes through active routes, from where its pictures begin.
using Way = QList<StreamOnLink>;

/// The way that ends with this link. A camera's goes before one from memory. Empty if nothing feeds the link.
Way wayThrough(const Topology &topology, const LinkIndex &links, StreamOnLink last);
Way wayInto(const Topology &topology, const LinkIndex &links, EntityId node);

std::optional<EntityId> cameraFeeding(const Topology &topology, const LinkIndex &links, EntityId node);

/// The stream that the video node on this link takes, where the wiring fixes that.
std::optional<quint32> fixedStreamOf(const Topology &topology, LinkId link);

/// The format that the video node on this link sees.
const Format *formatAtNode(const Topology &topology, LinkId link);

} // namespace qmc
