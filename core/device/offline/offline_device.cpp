#include "core/device/offline/offline_device.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/plan/simulate.h"

#include <cerrno>

namespace qmc {

OfflineDevice::OfflineDevice(Topology topology) : m_topology(std::move(topology)) {}

Result<Topology> OfflineDevice::read()
{
    return m_topology;
}

Delivery OfflineDevice::deliver(const Topology & /*known*/, const Changes &changes, const StepCheck &check)
{
    Delivery delivery;
    for (const Change &change : changes) {
        delivery.failure = check ? check(delivery.accepted) : std::nullopt;
        if (delivery.failure)
            break;
        const int error = !checkNotStreaming(m_topology, change) ? simulate(m_topology, change) : EBUSY;
        if (error != 0) {
            delivery.failure = explainRefusal(m_topology, change, error);
            break;
        }
        ++delivery.accepted;
        // A dynamic link changes what a running pipeline holds.
        for (Stream &stream : m_topology.streams) {
            const auto *set = std::get_if<SetLink>(&change);
            if (set && stream.node != 0 &&
                (stream.pads.contains(set->link.source) || stream.pads.contains(set->link.sink)))
                stream.pads = streamFrom(m_topology, stream.node).pads;
        }
    }
    delivery.readBack = m_topology;
    return delivery;
}

Result<QStringList> OfflineDevice::pixelFormats(EntityId node, const QString &code)
{
    const Entity *entity = std::as_const(m_topology).entity(node);
    if (!entity || !entity->video || entity->video->pixelFormatsByCode.isEmpty())
        return unsupported();
    const VideoNode &video = *entity->video;
    if (video.pixelFormatsByCode.contains(code))
        return video.pixelFormatsByCode.value(code);
    QStringList all;
    if (video.format)
        all.append(video.format->pixelFormat);
    for (const QStringList &fitting : video.pixelFormatsByCode)
        all.append(fitting);
    all.removeDuplicates();
    return all;
}

Result<Entity> OfflineDevice::trySubdev(EntityId subdev, const Changes &changes)
{
    return simulateOn(m_topology, subdev, changes);
}

Result<QList<Control>> OfflineDevice::controls(EntityId id)
{
    const Entity *entity = std::as_const(m_topology).entity(id);
    if (!entity || !entity->controls)
        return Failure{Cause::Unsupported,
                       Tr::tr("This source does not have the controls of %1.").arg(describe(m_topology, id))};
    return *entity->controls;
}

void OfflineDevice::setSimulatedStream(EntityId node, bool on)
{
    const auto isOfNode = [&](const Stream &stream) { return stream.node == node; };
    if (std::ranges::any_of(std::as_const(m_topology.streams), isOfNode) == on)
        return;
    if (!on)
        m_topology.streams.removeIf(isOfNode);
    else if (m_topology.entity(node))
        m_topology.streams.append(streamFrom(m_topology, node));
    emit mayHaveChanged();
}

} // namespace qmc
