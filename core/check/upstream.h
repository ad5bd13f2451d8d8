#pragma once

#include "core/graph/change.h"
#include "core/graph/pipeline.h"

namespace qmc {

/// Whether pictures begin in this entity: a sensor, a decoder, a generator, or a node that reads memory.
bool isOrigin(const Entity &entity, const LinkIndex &links);

/// Whether its test pattern is known to be on.
bool generatesTestPattern(const Entity &entity);

/// Whether a node carries pictures, as opposed to statistics or parameters. `pad` is the pad that it is linked to.
bool carriesImageData(const Entity &node, const Pad &pad);

/// By its flag, or by a rule of the driver's.
bool mustBeConnected(const Topology &topology, const LinkIndex &links, PadId pad);

/// Whether the driver starts the source only once its other linked nodes stream too.
bool waitsForOtherNodes(const Topology &topology, EntityId node);

/// The other video nodes that must stream before this one gets a frame.
QList<EntityId> requiredNodesOf(const Topology &topology, EntityId node);

/// The result of following the enabled links upstream from a pad.
struct UpstreamTrace {
    bool fed = false;
    bool chosen = false;              ///< A link on the way is enabled although it need not be.
    QList<PadId> stops;               ///< Sink pads without an enabled link, and source pads without an active route.
    QList<EntityId> uncertainRouters; ///< Entities on the way whose hidden routes may lead elsewhere.
};

UpstreamTrace traceUpstream(const Topology &topology, const LinkIndex &links, PadId pad);

/// The entities in which the pictures for a node begin, as far as hidden routes can be told.
QList<EntityId> originsOf(const Topology &topology, EntityId node);

/// The enabled links upstream of a pad.
QSet<LinkId> linksFeeding(const Topology &topology, PadId pad);

} // namespace qmc
