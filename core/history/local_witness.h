#pragma once

#include "core/device/kernel/node_activity.h"
#include "core/device/kernel/node_visitors.h"
#include "core/history/event_tracker.h"

namespace qmc {

/// What this machine's kernel tells about the use of a device's nodes, and no state of the device shows.
class LocalWitness
{
public:
    /// Emits changed() when another program has closed a node, or one was replaced.
    const kernel::NodeActivity &activity() const { return m_activity; }
    /// The nodes that other programs have closed since the last call.
    QSet<QString> takeClosedNodes();

    // Around each read that accounts for what the visitors so far have done.

    void beginRead(const Topology &known);
    void endRead();
    EventTracker::Visitors visitors();

private:
    kernel::NodeActivity m_activity;
    kernel::NodeVisitors m_mediaVisitors;
    kernel::NodeVisitors m_v4l2Visitors;
};

/// Another number after each reload of the driver. Empty while the node is missing.
std::optional<quint64> inodeOf(const QString &devnode);

} // namespace qmc
