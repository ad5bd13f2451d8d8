#pragma once

#include "core/check/attribute_comparison.h"

namespace qmc {

/// For a link between a video node and a sub-device.
LinkCheck checkNodeLink(const Topology &topology, const Link &link);

/// The video node at one end of such a link, and the pad at the other.
const Entity &nodeOn(const Topology &topology, LinkId link);
PadId padOpposite(const Topology &topology, LinkId link);

enum class Fit {
    Wrong,
    Doubtful, ///< It would take a conversion that few nodes make.
    Unknown,
    Right,
};

/// Whether the node on this link can store a bus code in a pixel format: by the driver's list, or else by convention.
Fit fitOf(const Topology &topology, LinkId link, const QString &code, const QString &pixelFormat);

/// The pixel formats that may do, the best first. `offered` is the node's own list, where the topology lacks it.
QStringList pixelFormatsFor(const Topology &topology, LinkId link, const QString &code,
                            const QStringList &offered = {});

} // namespace qmc
