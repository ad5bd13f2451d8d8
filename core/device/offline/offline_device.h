#pragma once

#include "core/device/device.h"

namespace qmc {

/// A dump, a snapshot or the demo board. Links follow the kernel's rules; the rest behaves as a typical driver does.
class OfflineDevice : public Device
{
    Q_OBJECT

public:
    /// Streams in the topology stay, as locks, until setSimulatedStream() stops them.
    explicit OfflineDevice(Topology topology);

    Capabilities capabilities() const override { return {.isLive = false, .canStream = false, .hasDriver = false}; }
    Result<Topology> read() override;
    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check = {}) override;
    Result<QStringList> pixelFormats(EntityId node, const QString &code) override;
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override;
    Result<QList<Control>> controls(EntityId entity) override;

    void setSimulatedStream(EntityId node, bool on) override;

private:
    Topology m_topology;
};

} // namespace qmc
