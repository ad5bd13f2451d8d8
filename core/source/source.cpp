#include "core/source/source.h"

#include "core/device/kernel/discovery.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/offline/demo_board.h"
#include "core/device/offline/offline_device.h"
#include "core/graph/tr.h"
#include "core/source/ssh_source.h"
#include "core/text/topology_file.h"

#include <QFileInfo>

#include <algorithm>
#include <cerrno>

#include <sys/stat.h>

namespace qmc {
namespace {

Source kernelSource(const QList<DeviceInfo> &infos)
{
    Source source{.kind = Source::Kind::Kernel, .infos = infos};
    for (const DeviceInfo &info : infos)
        source.devices.push_back(std::make_unique<KernelDevice>(info.path));
    return source;
}

/// Follows a message with what could have been named instead.
Failure withDeviceList(const QString &message, const QList<FoundDevice> &devices)
{
    QStringList sentences{message};
    QStringList names;
    for (const FoundDevice &device : devices) {
        const DeviceInfo &info = device.info;
        QStringList details{info.driver, info.model, info.busInfo};
        details.removeAll(QString());
        names.append(details.isEmpty() ? info.path : u"%1 (%2)"_s.arg(info.path, details.join(u", "_s)));
    }
    sentences.append(devices.isEmpty() ? Tr::tr("This machine has no media devices.")
                                       : Tr::tr("The media devices here are: %1.").arg(names.join(u"; "_s)));
    const auto closed =
        std::ranges::find_if(devices, [](const FoundDevice &device) { return device.failure.has_value(); });
    if (closed != devices.end())
        sentences.append(closed->failure->message);
    return {Cause::NoSuchObject, sentences.join(u' ')};
}

Result<Source> openDeviceNode(const QString &path)
{
    // Merely opening another kind of device can have effects, so sysfs is asked first.
    const QString folder = kernel::sysfsFolderOf(path);
    const QString node = QFileInfo(path).canonicalFilePath();
    const QString subsystem = QFileInfo(folder + u"/subsystem"_s).canonicalFilePath().section(u'/', -1);
    if (folder.isEmpty() ? !QFileInfo(node).fileName().startsWith(u"media") : subsystem != u"media") {
        const QString message = subsystem == u"video4linux"
                                    ? Tr::tr("%1 is a video or sub-device node, not a media device.")
                                    : Tr::tr("%1 is not a media device.");
        return badInput(withDeviceList(message.arg(path), findMediaDevices()).message);
    }
    const Result<kernel::OpenMedia> media = kernel::openMedia(node, kernel::Node::Purpose::Read);
    if (!media)
        return media.failure();
    return kernelSource({media->info});
}

Result<Source> openTopologyFile(const QString &path)
{
    const Result<QByteArray> bytes = readInput(path);
    if (!bytes)
        return bytes.failure();
    const Result<QList<Topology>> topologies = readTopologies(*bytes);
    if (!topologies)
        return topologies.failure();
    return offlineSource(*topologies);
}

Result<Source> openByName(const QString &text)
{
    const QList<FoundDevice> devices = findMediaDevices();
    const QString numbered = u"/dev/media"_s + text;
    QList<DeviceInfo> matches;
    for (const FoundDevice &device : devices) {
        const DeviceInfo &info = device.info;
        if (info.path == numbered)
            return device.failure ? Result<Source>(*device.failure) : kernelSource({info});
        if (!text.isEmpty() && (text == info.driver || text == info.model || text == info.busInfo))
            matches.append(info);
    }
    if (!matches.isEmpty())
        return kernelSource(matches);
    const QString message = QFileInfo(text).isDir() ? Tr::tr("\"%1\" is a folder, not a file or a media device.")
                                                    : Tr::tr("There is no file or media device \"%1\".");
    return withDeviceList(message.arg(text), devices);
}

} // namespace

Result<Source> openSource(const QString &text)
{
    if (text == u"demo")
        return offlineSource({demoBoard()}, Source::Kind::Demo);
    if (text.startsWith(u"ssh://"))
        return openSshSource(text);
    if (text == u"-")
        return openTopologyFile(text);
    struct stat status = {};
    if (stat(QFile::encodeName(text).constData(), &status) < 0)
        return errno == EACCES && text.contains(u'/') ? openTopologyFile(text) : openByName(text);
    if (S_ISDIR(status.st_mode))
        return openByName(text);
    return S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode) ? openDeviceNode(text) : openTopologyFile(text);
}

Source offlineSource(const QList<Topology> &topologies, Source::Kind kind)
{
    Source source{.kind = kind};
    for (const Topology &topology : topologies) {
        source.devices.push_back(std::make_unique<OfflineDevice>(topology));
        source.infos.append(topology.info);
    }
    return source;
}

} // namespace qmc
