#include "app/cli/interruption.h"

#include "app/cli/console.h"

#include <QDeadlineTimer>

#include <array>
#include <cerrno>
#include <condition_variable>
#include <csignal>

#include <sys/eventfd.h>
#include <unistd.h>

namespace qmc {
namespace {

constexpr std::array handledSignals{SIGINT, SIGTERM, SIGHUP};
/// timeout(1) sends its signal twice at once, which is not a user who insists.
constexpr std::chrono::milliseconds repeatedSignalWindow(100);
constexpr std::chrono::seconds progressInterval(1);

std::atomic<int> lastStopSignal = 0;

/// Never closed, so that a handler on another thread cannot write to a reused descriptor.
int signalDescriptor()
{
    static const int descriptor = eventfd(0, EFD_CLOEXEC);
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

void watchSignals(const std::stop_token &token, const std::function<void()> &stop, const Progress *progress)
{
    const std::stop_callback wake(token, [] { eventfd_write(signalDescriptor(), 1); });
    std::optional<QDeadlineTimer> repeat;
    for (eventfd_t count = 0; eventfd_read(signalDescriptor(), &count) == 0 && !token.stop_requested();) {
        if (lastStopSignal == 0)
            continue;
        if (!repeat) {
            repeat.emplace(repeatedSignalWindow);
            stop();
        } else if (repeat->hasExpired()) {
            if (const QStringList steps = progress ? progress->stepsBack() : QStringList(); !steps.isEmpty())
                printNote(Tr::tr("Leaving at once. Still to be put back:") + u"\n  "_s + steps.join(u"\n  "_s));
            raiseIfSignalled(signalledStatus());
        }
    }
}

void printProgress(const std::stop_token &token, const Progress *progress)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    QString shown;
    while (!never.wait_for(lock, token, progressInterval, [&] { return token.stop_requested(); })) {
        if (const QString text = progress->text(); !text.isEmpty() && std::exchange(shown, text) != text)
            printNote(text);
    }
}

} // namespace

StopSignals::StopSignals(const std::function<void()> &stop, const Progress *progress)
{
    if (signalDescriptor() < 0)
        return;
    lastStopSignal = 0;
    m_watcher = std::jthread(watchSignals, stop, progress);
    replaceHandlers(SIG_DFL, noteStopSignal);
}

StopSignals::~StopSignals()
{
    replaceHandlers(noteStopSignal, SIG_DFL);
}

ConsoleProgress::ConsoleProgress()
    : m_signals(
          [this] {
              cancel();
              printNote(Tr::tr("Stopping, and rolling back. Press Ctrl+C again to leave at once."));
          },
          this)
{
    if (isatty(STDERR_FILENO) != 0)
        m_printer = std::jthread(printProgress, this);
}

int signalledStatus()
{
    constexpr int firstSignalStatus = 128;
    return firstSignalStatus + lastStopSignal;
}

int raiseIfSignalled(int status)
{
    if (lastStopSignal != 0 && status == signalledStatus()) {
        std::signal(lastStopSignal, SIG_DFL);
        std::raise(lastStopSignal);
    }
    return status;
}

} // namespace qmc
