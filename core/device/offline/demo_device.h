#pragma once

#include "core/device/offline/offline_device.h"
#include "core/graph/topology.h"

namespace qmc {

/// An offline device with simulated streams. One fails where check says that a real one would, locks its pipeline, and
/// follows its sensor's controls, for which the device's thread needs an event loop.
class DemoDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Capabilities capabilities() const override { return {.isLive = false, .hasDriver = false}; }
    Result<NodeDetails> nodeDetails(EntityId node) override;
    Result<StreamRunner> openStream(const Topology &topology, const QList<StreamNode> &nodes) override;
};

/// An invented two-sensor board with every kind of link.
Topology demoBoard();

} // namespace qmc
