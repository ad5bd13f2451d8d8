#pragma once

#include "core/graph/change.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// Whether pictures begin in this entity: a sensor, a decoder, a generator, or a node that reads memory.
bool isOrigin(const Entity &entity, const LinkIndex &links);

/// Where the enabled path above a pad leads.
struct Feed {
    bool fed = false;
    bool chosen = false; ///< A link on the way is enabled although it need not be.
    QList<PadId> stops;  ///< Sink pads without an enabled link, and source pads without an active route.
};

Feed feedOf(const Topology &topology, const LinkIndex &links, PadId pad);

} // namespace qmc
