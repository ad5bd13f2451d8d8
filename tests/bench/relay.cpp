#include "tests/bench/relay.h"

#include <cstdio>

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace qmc::bench {
namespace {

constexpr int firstDisplayPort = 6000;

/// Returns the bytes passed on; 0 at the end.
ssize_t pass(int from, int to)
{
    char buffer[65536];
    const ssize_t count = read(from, buffer, sizeof buffer);
    return count > 0 && send(to, buffer, count, MSG_NOSIGNAL) == count ? count : 0;
}

} // namespace

Relay::Relay(int displayNumber) : m_listener(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0))
{
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto *generic = reinterpret_cast<sockaddr *>(&address);
    if (bind(m_listener, generic, size) != 0 || listen(m_listener, 1) != 0 ||
        getsockname(m_listener, generic, &size) != 0)
        qFatal("The relay cannot listen on loopback.");
    m_display = "127.0.0.1:" + QByteArray::number(ntohs(address.sin_port) - firstDisplayPort);
    m_thread = std::thread(&Relay::serve, this, displayNumber);
}

Relay::~Relay()
{
    m_thread.join();
    close(m_listener);
}

/// One client, until it leaves.
void Relay::serve(int displayNumber)
{
    const int client = accept4(m_listener, nullptr, nullptr, SOCK_CLOEXEC);
    const int server = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    sockaddr_un address{.sun_family = AF_UNIX};
    std::snprintf(address.sun_path, sizeof address.sun_path, "/tmp/.X11-unix/X%d", displayNumber);
    bool open = connect(server, reinterpret_cast<sockaddr *>(&address), sizeof address) == 0;
    while (open) {
        pollfd ends[] = {{client, POLLIN, 0}, {server, POLLIN, 0}};
        poll(ends, 2, -1);
        if (ends[0].revents != 0) {
            const ssize_t count = pass(client, server);
            m_bytesSent += count;
            open = count > 0;
        }
        if (open && ends[1].revents != 0)
            open = pass(server, client) > 0;
    }
    close(client);
    close(server);
}

} // namespace qmc::bench
