#pragma once

#include "core/device/offline/camera.h"
#include "core/device/offline/offline_device.h"

#include <QMutex>

#include <memory>

namespace qmc::demo {

/// Between a simulated stream's thread and its device's. Either end may go first.
class DeviceChannel : public QObject
{
    Q_OBJECT

public:
    /// On the device's thread.
    static std::shared_ptr<DeviceChannel> to(OfflineDevice &device, EntityId node, EntityId sensor);

    /// Returns the cached settings, and requests an update from the device.
    SensorSettings settings();

signals:
    void streamingChanged(bool on);
    void settingsWanted();

private:
    void readSettings(OfflineDevice &device, EntityId sensor);

    QMutex m_mutex;
    SensorSettings m_settings;
    bool m_asked = false;
};

} // namespace qmc::demo
