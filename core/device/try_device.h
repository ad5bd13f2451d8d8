#pragma once

#include "core/device/device.h"

namespace qmc {

/// The TRY states of another device, as a device. Formats and routes go to the driver's TRY state; what that cannot
/// show, such as links, is simulated. The other device is only queried, and must outlive this one.
class TryDevice : public Device
{
public:
    TryDevice(Device &active, const Topology &topology) : m_active(active), m_start(topology), m_state{topology} {}

    Capabilities capabilities() const override
    {
        return {.isLive = false, .canStream = false, .hasDriver = m_active.capabilities().hasDriver};
    }
    Result<Topology> read() override { return m_state.topology; }
    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check = {}) override;
    std::function<void()> savepoint() override;
    void setSearching(bool on) override { m_active.setSearching(on); }

    Result<QStringList> busCodes(PadId pad, quint32 stream) override { return m_active.busCodes(pad, stream); }
    Result<QList<SizeRange>> frameSizes(PadId pad, quint32 stream, const QString &code) override
    {
        return m_active.frameSizes(pad, stream, code);
    }
    Result<QStringList> pixelFormats(EntityId node, const QString &code) override;
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override
    {
        return m_active.trySubdev(subdev, changes);
    }
    Result<NodeFormat> tryNodeFormat(EntityId node, const NodeFormat &format) override
    {
        return m_active.tryNodeFormat(node, format);
    }

    Result<QList<Control>> controls(EntityId entity) override { return m_active.controls(entity); }

private:
    struct State {
        Topology topology;
        QHash<EntityId, Changes> subdevChanges;
        bool hasOtherLinks = false;
    };

    MaybeFailure setLink(const SetLink &change);
    MaybeFailure setNodeFormat(const SetNodeFormat &change);
    MaybeFailure setOnSubdev(const Change &change);

    Device &m_active;
    const Topology m_start;
    State m_state;
};

} // namespace qmc
