#include "core/source/source.h"

#include "core/device/kernel/kernel_device.h"
#include "core/device/kernel/locator.h"
#include "core/device/offline/demo_device.h"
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
    Source source{.kind = Source::Kind::Kernel};
    for (const DeviceInfo &info : infos)
        source.add(std::make_unique<KernelDevice>(info.path), info);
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
        return badInput(withDeviceList(message.arg(path), kernel::findMediaDevices()).message);
    }
    const Result<kernel::OpenMedia> media = kernel::openMedia(node, kernel::Node::Purpose::Read);
    if (!media)
        return media.failure();
    return kernelSource({media->info});
}

Result<Source> openTopologyFile(const QString &path)
{
    const Result<QByteArray> bytes = readInput(path);
    return bytes ? openText(*bytes) : bytes.failure();
}

Result<Source> openByName(const QString &text)
{
    const QList<FoundDevice> devices = kernel::findMediaDevices();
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

void Source::add(std::unique_ptr<Device> device, const DeviceInfo &info)
{
    devices.push_back(std::make_unique<MediaDevice>(std::move(device)));
    infos.append(info);
}

Result<MediaDevice *> Source::device(int index) const
{
    const int count = static_cast<int>(devices.size());
    if (index < count)
        return devices[index].get();
    return badInput(
        Tr::tr("There is no device %1: the source has %n device(s), counted from 0.", nullptr, count).arg(index));
}

QString defaultSource()
{
    const QList<FoundDevice> devices = kernel::findMediaDevices();
    for (const FoundDevice &device : devices) {
        if (!device.failure)
            return device.info.path;
    }
    // Opening one that is there tells the user why it cannot be used, which the demo would hide.
    return devices.isEmpty() ? u"demo"_s : devices.first().info.path;
}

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

Result<Source> openText(const QByteArray &bytes)
{
    const Result<QList<Topology>> topologies = readTopologies(bytes);
    if (!topologies)
        return topologies.failure();
    Source source = offlineSource(*topologies);
    // Such commands bring a warning, so most texts need no second look.
    const auto hasWarnings = [](const Topology &topology) { return !topology.warnings.isEmpty(); };
    if (std::ranges::any_of(*topologies, hasWarnings) && hasCommandsAfterDump(bytes))
        source.post = bytes;
    return source;
}

Source offlineSource(const QList<Topology> &topologies, Source::Kind kind)
{
    Source source{.kind = kind};
    for (const Topology &topology : topologies) {
        source.add(kind == Source::Kind::Demo ? std::make_unique<DemoDevice>(topology)
                                              : std::make_unique<OfflineDevice>(topology),
                   topology.info);
    }
    return source;
}

} // namespace qmc
