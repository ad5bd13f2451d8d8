#include "core/device/kernel/discovery.h"

#include "core/device/kernel/locator.h"

namespace qmc {

QList<FoundDevice> findMediaDevices()
{
    QList<FoundDevice> devices;
    for (const QString &path : kernel::mediaNodePaths()) {
        const Result<kernel::OpenMedia> media = kernel::openMedia(path, kernel::Node::Purpose::Read);
        if (media)
            devices.append({media->info});
        else if (media.failure().cause != Cause::DeviceGone) // A static /dev has nodes with nothing behind them.
            devices.append({{.path = path}, media.failure()});
    }
    return devices;
}

} // namespace qmc
