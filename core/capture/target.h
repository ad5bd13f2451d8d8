#pragma once

#include "core/device/device.h"
#include "core/stream/failures.h"

namespace qmc {

/// All that a Recorder needs to stream one node. It may go to any thread, and may outlive the device.
struct CaptureTarget {
    EntityId node = 0;
    QString devnode;
    QList<EntityId> companions; ///< Started with it, because the driver waits for them.
    StreamRunner stream;
    QList<EntityId> requiredNodes;      ///< All that the driver waits for, whoever starts them.
    std::optional<BayerOrder> padOrder; ///< Of the pad that feeds it.
};

/// A video or metadata capture node: one that gets a play button.
bool canCapture(const Entity &entity);

/// Starts nothing.
Result<CaptureTarget> captureTarget(Device &device, const Topology &topology, EntityId node);
/// For nodes that are to stream together. None of them is another's companion, and a companion that several need
/// goes to the first of those.
Result<QList<CaptureTarget>> captureTargets(Device &device, const Topology &topology, const QList<EntityId> &nodes);

} // namespace qmc
