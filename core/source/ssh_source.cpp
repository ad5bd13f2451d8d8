#include "core/source/ssh_source.h"

#include "core/device/ssh/ssh_device.h"

#include <algorithm>

namespace qmc {

Result<Source> openSshSource(const QString &url, const SshTimes &times)
{
    const Result<ssh::Address> address = ssh::parseAddress(url);
    if (!address)
        return address.failure();
    const auto connection = std::make_shared<ssh::Connection>(*address, times);
    if (const MaybeFailure failure = connection->open())
        return *failure;
    const Result<QList<FoundDevice>> found = ssh::listDevices(*connection, address->mediaPath);
    if (!found)
        return found.failure();
    if (found->isEmpty()) {
        return Failure{Cause::NoSuchObject,
                       address->mediaPath.isEmpty()
                           ? Tr::tr("%1 has no media devices. Is the driver loaded?").arg(address->host)
                           : Tr::tr("%1 has no %2.").arg(address->host, address->mediaPath)};
    }
    if (std::ranges::all_of(*found, [](const FoundDevice &device) { return device.failure.has_value(); }))
        return *found->first().failure;

    Source source{.kind = Source::Kind::Ssh};
    const auto add = [connection](Source &to, const DeviceInfo &info) {
        to.add(std::make_unique<ssh::SshDevice>(connection, info), info);
    };
    for (const FoundDevice &device : *found)
        add(source, device.info);
    source.findMore = [connection, add, path = address->mediaPath](Source &known) {
        const Result<QList<FoundDevice>> now = ssh::listDevices(*connection, path);
        for (const auto &[info, failure] : now ? *now : QList<FoundDevice>()) {
            const auto isIt = [&info = info](const DeviceInfo &other) {
                return other.driver.isEmpty() ? other.path == info.path : isSameDevice(other, info);
            };
            if (!failure && std::ranges::none_of(known.infos, isIt))
                add(known, info);
        }
    };
    return source;
}

} // namespace qmc
