#pragma once

#include "core/check/link_rules.h"
#include "core/device/offline/offline_device.h"
#include "core/graph/pipeline.h"

#include <cerrno>

namespace qmc::test {

/// Has lists of codes and a widest picture on some pads, and adjusts what does not fit them.
class PickyDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Result<QStringList> busCodes(PadId pad, quint32) override { return codes.value(pad); }
    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override
    {
        return OfflineDevice::trySubdev(subdev, adjusted(changes));
    }
    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        return OfflineDevice::deliver(known, adjusted(changes));
    }

    QHash<PadId, QStringList> codes;
    QHash<PadId, quint32> widest;

private:
    Changes adjusted(Changes changes) const
    {
        for (Change &change : changes) {
            if (auto *set = std::get_if<SetFormat>(&change)) {
                if (codes.contains(set->pad) && !codes[set->pad].contains(set->format.code))
                    set->format.code = codes[set->pad].first();
                set->format.width = std::min(set->format.width, widest.value(set->pad, set->format.width));
            }
        }
        return changes;
    }
};

/// Refuses a second link from a source pad, without a row in the table of drivers.
class ExclusiveDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        Delivery delivery{.readBack = read()};
        for (const Change &change : changes) {
            const auto *set = std::get_if<SetLink>(&change);
            const Topology now = *read();
            delivery.failure = set && set->enabled && !LinkIndex(now).enabledAt(set->link.source).isEmpty()
                                   ? explainRefusal(now, change, EINVAL)
                                   : OfflineDevice::deliver(known, {change}).failure;
            if (delivery.failure)
                break;
            ++delivery.accepted;
        }
        delivery.readBack = read();
        return delivery;
    }
};

/// Its connection is lost when it is asked for a list.
class VanishingDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Result<QStringList> busCodes(PadId, quint32) override { return Failure{Cause::DeviceGone, "Gone."}; }
};

/// As over ssh.
class MuteDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Result<QStringList> pixelFormats(EntityId, const QString &) override { return unsupported(); }
    Result<Entity> trySubdev(EntityId, const Changes &) override { return unsupported(); }
};

/// As the kernel's video-mux: its source pad keeps the format of the input that is enabled.
class MuxDevice : public OfflineDevice
{
public:
    static constexpr EntityId mux = 3;
    using OfflineDevice::OfflineDevice;

    Result<Entity> trySubdev(EntityId subdev, const Changes &changes) override
    {
        Result<Entity> tried = OfflineDevice::trySubdev(subdev, changes);
        if (tried && subdev == mux)
            tried->pads[2].formats = tried->pads[read()->link({{1, 0}, {mux, 0}})->isEnabled() ? 0 : 1].formats;
        return tried;
    }
};

} // namespace qmc::test
