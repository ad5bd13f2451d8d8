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

    Result<Topology> read() override;
    Delivery deliver(const Topology &known, const Changes &changes) override;
    Result<QStringList> pixelFormats(EntityId node, const QString &code) override;
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override;
    Result<QList<Control>> controls(EntityId entity) override;

    void setSimulatedStream(EntityId node, bool on);

private:
    Topology m_topology;
};

} // namespace qmc
