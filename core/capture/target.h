#pragma once

#include "core/device/device.h"
#include "core/stream/failures.h"

#include <functional>
#include <memory>

namespace qmc {

class StreamSession;

/// All that a Recorder needs to stream one node. It may go to any thread, and may outlive the device.
struct CaptureTarget {
    EntityId node = 0;
    QString devnode;
    QList<EntityId> companions; ///< Started with it, because the driver waits for them.
    /// Runs the stream until the session is over, and releases all that it took.
    std::function<MaybeFault(StreamSession &)> stream;
    /// For a stream that can be stuck in a driver, and so cannot keep a timeout itself.
    std::optional<std::chrono::milliseconds> hangTimeout;
};

/// A video or metadata capture node: one that gets a play button.
bool canCapture(const Entity &entity);

/// The entities in which the pictures for a node begin, over enabled links and active routes.
QList<EntityId> originsOf(const Topology &topology, EntityId node);

/// Call it on the device's thread; it starts nothing. A device in memory streams only if it `isDemo`, and then needs
/// an event loop on its thread. Refusing under --read-only is the caller's duty.
Result<CaptureTarget> captureTarget(Device &device, const Topology &topology, EntityId node, bool isDemo);

} // namespace qmc
