#include "core/layout/child_process.h"

#include <QByteArrayView>
#include <QDeadlineTimer>

#include <cerrno>
#include <csignal>
#include <thread>

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

namespace qmc {
namespace {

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

[[noreturn]] void beTheChild(const std::function<bool()> &compute, std::span<std::byte> result, int pipe)
{
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // Another thread may have had a device open at the fork, and our copy would pin its driver.
    dup2(pipe, STDIN_FILENO);
    closeFrom(STDOUT_FILENO);
    const bool done = compute();
    while (done && !result.empty()) {
        const ssize_t written = write(STDIN_FILENO, result.data(), result.size());
        if (written <= 0)
            break;
        result = result.subspan(written);
    }
    _exit(0);
}

} // namespace

bool computeInChild(const std::function<bool()> &compute, std::span<std::byte> result,
                    std::chrono::milliseconds patience, std::unique_lock<std::mutex> untilForked)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    const pid_t child = fork();
    if (child == 0)
        beTheChild(compute, result, ends[1]);
    untilForked = {};
    close(ends[1]);

    const QDeadlineTimer deadline(patience);
    while (child > 0 && !result.empty() && !deadline.hasExpired()) {
        pollfd readable{ends[0], POLLIN, 0};
        if (poll(&readable, 1, static_cast<int>(deadline.remainingTime())) <= 0)
            continue;
        const ssize_t count = read(ends[0], result.data(), result.size());
        if (count <= 0)
            break;
        result = result.subspan(count);
    }
    close(ends[0]);
    if (child > 0) {
        kill(child, SIGKILL);
        // Taking the child's memory apart lasts about as long as a layout, and nobody need wait for it.
        std::thread([child] {
            while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
            }
        }).detach();
    }
    return result.empty();
}

} // namespace qmc
