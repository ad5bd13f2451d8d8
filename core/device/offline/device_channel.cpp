#include "core/device/offline/device_channel.h"

namespace qmc::demo {

std::shared_ptr<DeviceChannel> DeviceChannel::to(OfflineDevice &device, EntityId node, EntityId sensor)
{
    auto channel = std::make_shared<DeviceChannel>();
    channel->readSettings(device, sensor);
    // It gets no events, and may be deleted on any thread.
    channel->moveToThread(nullptr);
    const auto lock = [&device, node](bool on) { device.setSimulatedStream(node, on); };
    const auto read = [&device, sensor, weak = std::weak_ptr(channel)] {
        if (const std::shared_ptr<DeviceChannel> alive = weak.lock())
            alive->readSettings(device, sensor);
    };
    connect(channel.get(), &DeviceChannel::streamingChanged, &device, lock, Qt::QueuedConnection);
    connect(channel.get(), &DeviceChannel::settingsWanted, &device, read, Qt::QueuedConnection);
    return channel;
}

SensorSettings DeviceChannel::settings()
{
    const QMutexLocker lock(&m_mutex);
    if (!std::exchange(m_asked, true))
        emit settingsWanted();
    return m_settings;
}

void DeviceChannel::readSettings(OfflineDevice &device, EntityId sensor)
{
    SensorSettings settings;
    for (const Control &control : device.controls(sensor).valueOr({})) {
        const qint64 *value = control.value ? std::get_if<qint64>(&*control.value) : nullptr;
        if (!value)
            continue;
        if (control.name == u"test_pattern")
            settings.testPattern = *value;
        else if (control.name == u"horizontal_flip")
            settings.mirrored = *value != 0;
        else if (control.name == u"vertical_flip")
            settings.upsideDown = *value != 0;
        else if ((control.name == u"exposure" || control.name.endsWith(u"gain")) && control.defaultValue > 0)
            settings.brightness *= static_cast<float>(*value) / static_cast<float>(control.defaultValue);
    }
    const QMutexLocker lock(&m_mutex);
    m_settings = settings;
    m_asked = false;
}

} // namespace qmc::demo
