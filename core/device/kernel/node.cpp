#include "core/device/kernel/node.h"

#include "core/device/trace.h"
#include "core/graph/names.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

namespace qmc::kernel {
namespace {

QString sysfsLink(quint32 majorNumber, quint32 minorNumber)
{
    return u"/sys/dev/char/%1:%2"_s.arg(QString::number(majorNumber), QString::number(minorNumber));
}

QString permissionMessage(const QString &path)
{
    const QFileInfo file(path);
    const QString group = file.group().isEmpty() ? QString::number(file.groupId()) : file.group();
    if (file.groupId() != 0 && file.permission(QFile::ReadGroup | QFile::WriteGroup)) {
        return Tr::tr("No permission to open %1. It belongs to the group \"%2\": join that group and log in again.")
            .arg(path, group);
    }
    return Tr::tr("No permission to open %1. It belongs to the group \"%2\": run as root, or give a group of yours "
                  "read and write access to it.")
        .arg(path, group);
}

} // namespace

Result<Node> Node::open(const QString &path, Purpose purpose)
{
    const QByteArray name = QFile::encodeName(path);
    const int flags = (purpose == Purpose::Read ? O_RDONLY : O_RDWR) | O_CLOEXEC | O_NONBLOCK | O_NOCTTY;
    const Trace trace(ioctlLog());
    int fd = -1;
    while ((fd = ::open(name.constData(), flags)) < 0 && errno == EINTR) {
    }
    const int error = fd < 0 ? errno : 0;
    trace.finish([&] { return u"%1 open = %2"_s.arg(path, errnoName(error)); });
    return fd < 0 ? Result<Node>(nodeFailure(path, error)) : Node(fd, purpose, path);
}

Node::~Node()
{
    if (m_fd < 0)
        return;
    // inotify does not say who closed a node. Closing the folder just before marks this as a read-only query, so
    // that no instance of this program reacts by reading the device again. NodeActivity detects the mark.
    if (m_purpose == Purpose::Read) {
        if (const int folder = ::open(deviceFolder, O_RDONLY | O_DIRECTORY | O_CLOEXEC); folder >= 0)
            ::close(folder);
    }
    ::close(m_fd);
}

int Node::control(unsigned long request, void *argument) const
{
    const Trace trace(ioctlLog());
    int error = 0;
    do
        error = ::ioctl(m_fd, request, argument) < 0 ? errno : 0;
    while (error == EINTR);
    trace.finish([&] { return u"%1 %2 = %3"_s.arg(m_path, ioctlName(request), errnoName(error)); });
    return error;
}

Failure Node::failureOf(int errorNumber) const
{
    if (errorNumber == ENOTTY)
        return {Cause::Unsupported, Tr::tr("The driver does not support this."), errorNumber};
    if (errorNumber == ENODEV)
        return deviceGone(m_path, errorNumber);
    return {Cause::Refused, Tr::tr("The driver refused: %1.").arg(qt_error_string(errorNumber)), errorNumber};
}

std::optional<qint64> Node::lockOwner() const
{
    struct flock lock = {};
    lock.l_type = F_WRLCK;
    lock.l_whence = SEEK_SET;
    if (::fcntl(m_fd, F_GETLK, &lock) < 0 || lock.l_type == F_UNLCK)
        return std::nullopt;
    return qMax<qint64>(lock.l_pid, 0);
}

Failure nodeFailure(const QString &path, int errorNumber)
{
    if (errorNumber == EACCES || errorNumber == EPERM)
        return {Cause::NoPermission, permissionMessage(path), errorNumber};
    if (errorNumber == ENOENT || errorNumber == ENODEV || errorNumber == ENXIO)
        return deviceGone(path, errorNumber);
    return {errorNumber == EBUSY ? Cause::HeldByOther : Cause::Refused,
            Tr::tr("%1 cannot be read: %2.").arg(path, qt_error_string(errorNumber)), errorNumber};
}

QString devnodeOf(quint32 majorNumber, quint32 minorNumber)
{
    QFile uevent(sysfsLink(majorNumber, minorNumber) + u"/uevent"_s);
    if (!uevent.open(QIODevice::ReadOnly))
        return {};
    const QByteArray key = "DEVNAME=";
    for (const QByteArray &line : uevent.readAll().split('\n')) {
        if (line.startsWith(key))
            return QFile::decodeName(deviceFolder) + u'/' + QFile::decodeName(line.mid(key.size()));
    }
    return {};
}

QString sysfsFolderOf(const QString &path)
{
    struct stat status = {};
    if (::stat(QFile::encodeName(path).constData(), &status) < 0 || !S_ISCHR(status.st_mode))
        return {};
    return QFileInfo(sysfsLink(major(status.st_rdev), minor(status.st_rdev))).canonicalFilePath();
}

QString decodeName(QByteArrayView bytes)
{
    // A decoder with state holds an unfinished character back for a next call.
    QStringDecoder decoder(QStringDecoder::Utf8);
    return decoder.decode(bytes);
}

} // namespace qmc::kernel
