#include "app/cli/stop_signals.h"

#include <QSocketNotifier>
#include <QTimer>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>

#include <sys/eventfd.h>
#include <unistd.h>

namespace qmc {
namespace {

constexpr std::array handledSignals{SIGINT, SIGTERM, SIGHUP};
/// timeout(1) sends its signal twice at once; do not treat that as a second Ctrl+C.
constexpr std::chrono::milliseconds repeatedSignalWindow(500);

std::atomic<int> lastStopSignal = 0;

/// Never closed, so that a handler on another thread cannot write to a reused descriptor.
int signalDescriptor()
{
    static const int descriptor = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    return descriptor;
}

/// Leaves alone what is ignored, as under nohup.
void replaceHandlers(void (*from)(int), void (*to)(int))
{
    for (const int number : handledSignals) {
        struct sigaction action = {};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != from)
            continue;
        action.sa_handler = to;
        action.sa_flags = SA_RESTART;
        sigaction(number, &action, nullptr);
    }
}

void noteStopSignal(int number)
{
    const int savedErrno = errno;
    lastStopSignal = number;
    eventfd_write(signalDescriptor(), 1);
    errno = savedErrno;
}

} // namespace

StopSignals::StopSignals(QObject *parent) : QObject(parent)
{
    if (signalDescriptor() < 0)
        return;
    connect(new QSocketNotifier(signalDescriptor(), QSocketNotifier::Read, this), &QSocketNotifier::activated, this,
            [this] {
                if (eventfd_t count = 0; eventfd_read(signalDescriptor(), &count) != 0)
                    return;
                QTimer::singleShot(repeatedSignalWindow, this, [] { replaceHandlers(noteStopSignal, SIG_DFL); });
                emit caught(lastStopSignal);
            });
    replaceHandlers(SIG_DFL, noteStopSignal);
}

StopSignals::~StopSignals()
{
    replaceHandlers(noteStopSignal, SIG_DFL);
}

} // namespace qmc
