#include "core/device/kernel/device_watcher.h"

#include "core/device/kernel/locator.h"

#include <QFile>

#include <sys/stat.h>

namespace qmc {
namespace {

/// The time of the last status change also covers access lists, which is how a desktop grants its cameras.
QStringList mediaNodeStamps()
{
    QStringList stamps;
    for (const QString &path : kernel::mediaNodePaths()) {
        struct stat status = {};
        if (stat(QFile::encodeName(path).constData(), &status) == 0) {
            stamps << path << QString::number(status.st_ino) << QString::number(status.st_mode)
                   << QString::number(status.st_ctim.tv_sec) << QString::number(status.st_ctim.tv_nsec);
        }
    }
    return stamps;
}

} // namespace

DeviceWatcher::DeviceWatcher(QObject *parent) : QObject(parent)
{
    m_folder.addPath(QFile::decodeName(kernel::deviceFolder));
    m_stamps = mediaNodeStamps();
    // udev gives a new node its group a moment after the kernel has made it.
    m_settle.setInterval(200);
    m_settle.setSingleShot(true);
    connect(&m_folder, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_settle.isActive())
            m_settle.start();
    });
    connect(&m_settle, &QTimer::timeout, this, [this] {
        const QStringList stamps = mediaNodeStamps();
        if (std::exchange(m_stamps, stamps) != stamps)
            emit devicesChanged();
    });
}

} // namespace qmc
