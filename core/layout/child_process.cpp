#include "core/layout/child_process.h"

#include <QByteArrayView>
#include <QDeadlineTimer>

#include <array>
#include <cerrno>
#include <csignal>
#include <thread>

#include <dirent.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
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

bool becomesReady(int socket, short event, const QDeadlineTimer &deadline)
{
    pollfd watched{socket, event, 0};
    while (!deadline.hasExpired()) {
        if (poll(&watched, 1, static_cast<int>(deadline.remainingTime())) > 0)
            return true;
    }
    return false;
}

/// Ends this direction, which tells the other side that it has everything.
void sendAll(int socket, QByteArrayView bytes, const QDeadlineTimer &deadline)
{
    while (!bytes.isEmpty() && becomesReady(socket, POLLOUT, deadline)) {
        const ssize_t count = send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count <= 0)
            break;
        bytes = bytes.sliced(count);
    }
    shutdown(socket, SHUT_WR);
}

QByteArray receiveAll(int socket, const QDeadlineTimer &deadline)
{
    QByteArray bytes;
    std::array<char, 16384> buffer{};
    while (becomesReady(socket, POLLIN, deadline)) {
        const ssize_t count = read(socket, buffer.data(), buffer.size());
        if (count <= 0)
            break;
        bytes.append(buffer.data(), count);
    }
    return bytes;
}

[[noreturn]] void runChild(const ChildProcess::RequestHandler &handler, const QByteArray &warmUpRequest, int socket)
{
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    // Another thread may have had a device open at the fork, and our copy would pin its driver.
    dup2(socket, STDIN_FILENO);
    closeFrom(STDOUT_FILENO);
    if (!warmUpRequest.isEmpty())
        handler(warmUpRequest);
    if (const QByteArray question = receiveAll(STDIN_FILENO, QDeadlineTimer::Forever); !question.isEmpty())
        sendAll(STDIN_FILENO, handler(question), QDeadlineTimer::Forever);
    _exit(0);
}

} // namespace

ChildProcess::ChildProcess(const RequestHandler &handler, const QByteArray &warmUpRequest)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return;
    m_child = fork();
    if (m_child == 0)
        runChild(handler, warmUpRequest, ends[1]);
    close(ends[1]);
    m_socket = ends[0];
}

ChildProcess::~ChildProcess()
{
    if (m_socket >= 0)
        close(m_socket);
    if (m_child <= 0)
        return;
    kill(m_child, SIGKILL);
    // Freeing the child's memory takes about as long as a layout, so do not wait for it.
    std::thread([child = m_child] {
        while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
        }
    }).detach();
}

QByteArray ChildProcess::ask(QByteArrayView question, qsizetype answerSize, std::chrono::milliseconds timeout) const
{
    if (m_child <= 0)
        return {};
    const QDeadlineTimer deadline(timeout);
    sendAll(m_socket, question, deadline);
    const QByteArray answer = receiveAll(m_socket, deadline);
    return answer.size() == answerSize ? answer : QByteArray();
}

} // namespace qmc
