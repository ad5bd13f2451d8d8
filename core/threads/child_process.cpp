#include "core/threads/child_process.h"

#include <QByteArrayView>
#include <QDeadlineTimer>
#include <QThread>

#include <array>
#include <cerrno>
#include <csignal>

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace qmc {
namespace {

constexpr qint64 pollSliceMs = 50;

void closeFrom(int first)
{
#ifdef SYS_close_range
    if (syscall(SYS_close_range, first, ~0U, 0) == 0)
        return;
#endif
    // Before Linux 5.9. The limit can be a billion, so counting up to it is the last resort.
    if (DIR *listing = opendir("/proc/self/fd")) {
        while (const dirent *entry = readdir(listing)) {
            if (const int open = QByteArrayView(&entry->d_name[0]).toInt(); open >= first && open != dirfd(listing))
                close(open);
        }
        closedir(listing);
        return;
    }
    const long limit = sysconf(_SC_OPEN_MAX);
    for (int open = first; open < limit; ++open)
        close(open);
}

[[noreturn]] void runChild(const std::function<QByteArray()> &compute, int output)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // Another thread may have had a device open at the fork, and our copy would pin its driver.
    dup2(output, STDIN_FILENO);
    closeFrom(STDOUT_FILENO);
    const QByteArray result = compute();
    _exit(write(STDIN_FILENO, result.constData(), result.size()) == result.size() ? 0 : 1);
}

/// False unless the end of the input came in time.
bool readAll(int input, QByteArray &bytes, const QDeadlineTimer &deadline)
{
    std::array<char, 16384> buffer{};
    while (!deadline.hasExpired() && !QThread::currentThread()->isInterruptionRequested()) {
        pollfd watched{input, POLLIN, 0};
        if (poll(&watched, 1, static_cast<int>(std::min(deadline.remainingTime(), pollSliceMs))) <= 0)
            continue;
        const ssize_t count = read(input, buffer.data(), buffer.size());
        if (count <= 0)
            return count == 0;
        bytes.append(buffer.data(), count);
    }
    return false;
}

} // namespace

QByteArray runInChild(const std::function<QByteArray()> &compute, std::chrono::milliseconds timeout)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return {};
    const pid_t child = fork();
    if (child == 0)
        runChild(compute, ends[1]);
    close(ends[1]);
    QByteArray bytes;
    const bool isComplete = child > 0 && readAll(ends[0], bytes, QDeadlineTimer(timeout));
    close(ends[0]);
    if (child > 0) {
        kill(child, SIGKILL);
        while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    return isComplete ? bytes : QByteArray();
}

} // namespace qmc
