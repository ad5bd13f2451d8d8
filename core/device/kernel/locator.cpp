#include "core/device/kernel/locator.h"

#include "core/device/kernel/graph_reader.h"

#include <QDir>

#include <cerrno>

namespace qmc::kernel {
namespace {

QString hardwareOf(const QString &path)
{
    return sysfsFolderOf(path).section(u'/', 0, -2);
}

} // namespace

QStringList mediaNodePaths()
{
    QMap<uint, QString> paths;
    const QDir folder(QFile::decodeName(deviceFolder));
    const QString prefix = u"media"_s;
    for (const QString &name : folder.entryList({prefix + u'*'}, QDir::System | QDir::NoSymLinks)) {
        bool numbered = false;
        const uint number = name.mid(prefix.size()).toUInt(&numbered);
        if (numbered)
            paths.insert(number, folder.filePath(name));
    }
    return paths.values();
}

Result<OpenMedia> openMedia(const QString &path, Node::Purpose purpose)
{
    Result<Node> node = Node::open(path, purpose);
    if (!node)
        return node.failure();
    const Result<DeviceInfo> info = readDeviceInfo(*node, path);
    if (!info)
        return info.failure();
    return OpenMedia{std::move(*node), *info};
}

QList<FoundDevice> findMediaDevices()
{
    QList<FoundDevice> devices;
    for (const QString &path : mediaNodePaths()) {
        const Result<OpenMedia> media = openMedia(path, Node::Purpose::Read);
        if (media)
            devices.append({media->info});
        else if (media.failure().cause != Cause::DeviceGone) // A static /dev has nodes with nothing behind them.
            devices.append({{.path = path}, media.failure()});
    }
    return devices;
}

Locator::Locator(const QString &path) : m_path(QFile::exists(path) ? QFileInfo(path).canonicalFilePath() : path) {}

Result<OpenMedia> Locator::open(Node::Purpose purpose)
{
    if (!m_identity) {
        Result<OpenMedia> media = openMedia(m_path, purpose);
        if (media) {
            m_identity = media->info;
            m_hardware = hardwareOf(m_path);
        }
        return media;
    }
    Failure failure = deviceGone(m_path, ENODEV);
    const auto openIfOurs = [&](const QString &path) -> std::optional<OpenMedia> {
        if (hardwareOf(path) != m_hardware)
            return std::nullopt;
        Result<OpenMedia> media = openMedia(path, purpose);
        if (media && isSameDevice(media->info, *m_identity))
            return std::move(*media);
        if (!media && media.failure().cause != Cause::DeviceGone)
            failure = media.failure();
        return std::nullopt;
    };
    if (std::optional<OpenMedia> media = openIfOurs(m_path))
        return std::move(*media);
    for (const QString &path : mediaNodePaths()) {
        if (std::optional<OpenMedia> media = path == m_path ? std::nullopt : openIfOurs(path)) {
            m_path = path;
            return std::move(*media);
        }
    }
    return failure;
}

} // namespace qmc::kernel
