#include "core/device/kernel/processes.h"

#include "core/device/kernel/node.h"

#include <QFile>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

namespace qmc::kernel {
namespace {

/// Calls visit(folder descriptor, name) for the entries that are numbers. QDir would stat each, and a desktop has
/// thousands, some of them on slow file systems. Returns 0 or the errno.
template <typename Visit>
int visitNumbered(const QByteArray &path, Visit visit)
{
    const std::unique_ptr<DIR, int (*)(DIR *)> folder(opendir(path.constData()), closedir);
    if (!folder)
        return errno;
    while (const dirent *entry = readdir(folder.get())) {
        if (entry->d_name[0] >= '0' && entry->d_name[0] <= '9')
            visit(dirfd(folder.get()), entry->d_name);
    }
    return 0;
}

using LinkTarget = std::array<char, 128>;

/// In a container, /proc leaves processes out without any error.
bool inFirstPidNamespace()
{
    constexpr ino_t firstNamespace = 0xeffffffc; // PROC_PID_INIT_INO
    struct stat status = {};
    return stat("/proc/self/ns/pid", &status) == 0 && status.st_ino == firstNamespace;
}

} // namespace

Process processOf(qint64 pid)
{
    QFile comm(u"/proc/%1/comm"_s.arg(pid));
    return {pid, comm.open(QIODevice::ReadOnly) ? decodeName(comm.readAll().trimmed()) : QString()};
}

bool NodeUsers::stillOpen() const
{
    return std::all_of(descriptors.keyValueBegin(), descriptors.keyValueEnd(), [](const auto &descriptor) {
        LinkTarget target = {};
        return readlink(descriptor.first.constData(), target.data(), target.size() - 1) > 0 &&
               QFile::decodeName(target.data()) == descriptor.second;
    });
}

NodeUsers findUsers(const QSet<QString> &paths)
{
    NodeUsers users{.complete = geteuid() == 0 && inFirstPidNamespace()};
    const auto visitProcess = [&](int, const char *number) {
        const qint64 pid = QByteArray(number).toLongLong();
        if (pid == getpid())
            return;
        const QByteArray descriptors = "/proc/" + QByteArray(number) + "/fd/";
        const int error = visitNumbered(descriptors, [&](int folder, const char *fd) {
            LinkTarget target = {};
            if (readlinkat(folder, fd, target.data(), target.size() - 1) < 0 && errno != ENOENT)
                users.complete = false;
            if (!QByteArrayView(target.data()).startsWith(deviceFolder))
                return;
            const QString path = QFile::decodeName(target.data());
            if (!paths.contains(path))
                return;
            users.descriptors.insert(descriptors + fd, path);
            QList<Process> &processes = users.byPath[path];
            if (processes.isEmpty() || processes.last().pid != pid)
                processes.append(processOf(pid));
        });
        if (error != 0 && error != ENOENT)
            users.complete = false;
    };
    if (visitNumbered("/proc", visitProcess) != 0)
        users.complete = false;
    return users;
}

} // namespace qmc::kernel
