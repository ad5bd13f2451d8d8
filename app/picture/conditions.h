#pragma once

#include "core/check/check.h"
#include "core/layout/camera_streams.h"
#include "core/layout/diagram.h"

namespace qmc {

/// What a diagram's cards and wires show of the device's state.
struct Conditions {
    PadSet lockedPads; ///< By a stream.
    PadSet livePads;   ///< An enabled link ends there.
    PadSet linkedPads; ///< Any link of the diagram does.
    /// Their flags say the opposite of all their links, as some drivers have them. They are drawn as they are used.
    PadSet mislabelledPads;
    QSet<EntityId> lockedEntities;    ///< In a running pipeline.
    QSet<EntityId> streamingEntities; ///< Those of them that the frames pass.
    QSet<EntityId> dataEntities;      ///< On the path of the data.
    CameraStreams cameras;
    /// On the path of the data, or at a link that somebody has enabled. The others are idle.
    QSet<EntityId> activeEntities;
    QHash<EntityId, Finding::Severity> problems;
    /// The messages of the errors that are in the diagram. An error's number is its place here, from 1.
    QStringList errors;
    QStringList warnings; ///< Those that mark a card.
    QHash<LinkId, QList<int>> linkErrors;
    QHash<EntityId, QList<int>> entityErrors;
};

Conditions conditionsOf(const Topology &topology, const Diagram &diagram, const Report &report);

} // namespace qmc
