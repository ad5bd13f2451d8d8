#pragma once

#include "core/graph/topology.h"

namespace qmc {

// How streams pass through one entity.

/// Also without routes: an emptied table takes all formats with it, and only that tells it from having no table.
bool mayHaveRoutingTable(const Entity &entity);

/// A sub-device that has neither routes nor formats, next to one whose routes are shown. One with only two pads does
/// not count: it may be a plain bridge that has no formats.
bool hasEmptyRoutingTable(const Topology &topology, const Entity &entity);

/// Passes on the one input whose link is enabled.
bool isMultiplexer(const Entity &entity);

/// The streams that the kernel expects on a pad: those of its active routes, or just 0 without a routing table.
QList<quint32> streamsOf(const Entity &entity, const Pad &pad);

/// Whether the entity seems to obey a routing table that the kernel or the tool does not show.
bool hidesRoutes(const Entity &entity);

enum class PadConnectivity { No, Maybe, Yes };

/// Whether data passes from a sink pad to a source pad. Maybe is for hidden routes that the formats do not reveal.
PadConnectivity connectivityOf(const Entity &entity, quint32 sinkPad, quint32 sourcePad);

/// Whether a stream on a sink pad leads to one on a source pad of the same entity. Hidden routes that cannot be
/// told apart are taken to be the usual default: the nth input to the nth output.
bool leadsTo(const Entity &entity, quint32 sinkPad, quint32 sinkStream, quint32 sourcePad, quint32 sourceStream);

/// The active routes in a fixed order, for comparing tables.
QList<Route> activeRoutes(QList<Route> routes);

/// The format that a video node sees on the pad that it is linked to.
const Format *formatAtNode(const Pad &pad);

} // namespace qmc
