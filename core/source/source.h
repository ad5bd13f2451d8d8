#pragma once

#include "core/media/media_device.h"

#include <functional>
#include <memory>
#include <vector>

namespace qmc {

/// What a SOURCE argument names: one or more devices.
struct Source {
    enum class Kind { Kernel, Ssh, File, Demo };

    Kind kind = Kind::Demo;
    std::vector<std::unique_ptr<MediaDevice>> devices; ///< Never empty.
    QList<DeviceInfo> infos;                           ///< One per device.
    /// Appends the devices that have turned up since. Only a board has this.
    std::function<void(Source &)> findMore;

    QByteArray post; ///< The text that was opened, if it has commands after its dump.

    void add(std::unique_ptr<Device> device, const DeviceInfo &info);
    Result<MediaDevice *> device(int index) const;
};

/// Takes /dev/mediaN, N, a driver, model or bus-info string, a file, "-", "demo" or an ssh:// address. Can block.
Result<Source> openSource(const QString &text);

/// What opens when the user names nothing: the first media device that can be opened, or else the demo board.
QString defaultSource();

/// From a dump, a post or a snapshot.
Result<Source> openText(const QByteArray &bytes);

/// Devices that live in memory, as from a pasted dump.
Source offlineSource(const QList<Topology> &topologies, Source::Kind kind = Source::Kind::File);

} // namespace qmc
