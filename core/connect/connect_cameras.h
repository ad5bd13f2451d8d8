#pragma once

#include "core/connect/connect.h"

namespace qmc {

struct CamerasRequest {
    std::optional<EntityId> camera; ///< Without one, all of the device.
    FormatRequest format;
    std::optional<Changes> approved; ///< As in ConnectRequest.
};

struct CameraOutcome {
    EntityId camera = 0;
    Path path; ///< Empty for a camera that was left out.
    Outcome outcome;
};

struct CamerasOutcome {
    QList<CameraOutcome> cameras;
    /// What ended the work early: a cancellation, which rolls every camera back, or a device that no longer answers.
    MaybeFailure failure;
    std::optional<Topology> after;
    std::optional<CamerasRequest> continuation; ///< As in ConnectOutcome.

    /// The nodes that the cameras were given.
    QList<EntityId> nodes() const;
    /// What stays of the work, as if it had been one transaction.
    Outcome combined() const;
};

/// A sentence for each camera that got no node, with the reason.
QStringList notesOnLeftOut(const Topology &topology, const CamerasOutcome &outcome);

/// Gives as many cameras as can run together a node of their own. connect_cameras.cpp says how.
CamerasOutcome connectCameras(Device &device, const Topology &topology, const CamerasRequest &request,
                              Progress *progress = nullptr);

} // namespace qmc
