#pragma once

#include "core/graph/change.h"

namespace qmc {

// Small facts about formats and changes that the planners share.

/// False for what a dump prints as "unknown": such a code can be neither compared nor set.
bool hasKnownCode(const Format &format);

/// Only what SetFormat sets: no interval and no rectangles.
Format busPart(const Format &format);

/// Whether an answer has all that a request names. An empty attribute leaves the choice to the driver.
bool grants(const Format &answer, const Format &request);
bool grants(const NodeFormat &answer, const NodeFormat &request);
bool sameTimings(const DvTimings &a, const DvTimings &b);

/// A node format with the size, field and colorimetry that a pad carries.
NodeFormat nodeFormatFor(const Format &carried, const QString &pixelFormat);

/// Also without routes: an emptied table takes all formats with it, and only that tells it from having no table.
bool mayHaveRoutingTable(const Entity &entity);

/// Passes on the one input whose link is enabled.
bool isMultiplexer(const Entity &entity);

/// The streams that the kernel expects on a pad: those of its active routes, or just 0 without a routing table.
QList<quint32> streamsOf(const Entity &entity, const Pad &pad);

/// Whether a stream on a sink pad leads to one on a source pad of the same entity.
bool leadsTo(const Entity &entity, quint32 sinkPad, quint32 sinkStream, quint32 sourcePad, quint32 sourceStream);

/// Whether any stream does.
bool routesTo(const Entity &entity, quint32 sinkPad, quint32 sourcePad);

/// The active routes in a fixed order, for comparing tables.
QList<Route> activeRoutes(QList<Route> routes);

/// The format that a video node sees on the pad that it is linked to.
const Format *formatAtNode(const Pad &pad);

/// What a topology can be trusted on. An old media-ctl prints fewer attributes, and a dump can be partial.
struct Knowledge {
    bool allEntities = true;
    bool fields = false;
    bool colorimetry = false;
};

Knowledge knowledgeOf(const Topology &topology);

/// The format with what its topology cannot know taken from `other`.
Format completed(Format format, const Knowledge &knows, const Format &other);

/// The entity that a change is sent to; for a link, its sink.
EntityId entityOf(const Change &change);

/// Every entity, each after those that feed it over enabled links, as far as loops allow.
QList<EntityId> sourceToSinkOrder(const Topology &topology);

} // namespace qmc
