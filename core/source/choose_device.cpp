#include "core/source/choose_device.h"

#include "core/device/kernel/discovery.h"
#include "core/graph/tr.h"

namespace qmc {

QString defaultSource()
{
    const QList<FoundDevice> devices = findMediaDevices();
    for (const FoundDevice &device : devices) {
        if (!device.failure)
            return device.info.path;
    }
    // Opening one that is there tells the user why it cannot be used, which the demo would hide.
    return devices.isEmpty() ? u"demo"_s : devices.first().info.path;
}

Result<Device *> chooseDevice(const Source &source, int index)
{
    const int count = static_cast<int>(source.devices.size());
    if (index < count)
        return source.devices[index].get();
    return badInput(
        Tr::tr("There is no device %1: the source has %n device(s), counted from 0.", nullptr, count).arg(index));
}

} // namespace qmc
