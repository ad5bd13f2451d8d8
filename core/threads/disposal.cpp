#include "core/threads/disposal.h"

#include <QDeadlineTimer>
#include <QList>
#include <QPointer>
#include <QThread>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace qmc {
namespace {

constexpr std::chrono::seconds hungThreadTimeout(3);

QList<QPointer<QThread>> &abandonedThreads()
{
    static QList<QPointer<QThread>> threads;
    return threads;
}

} // namespace

void deleteOrAbandon(QThread *thread)
{
    // Deleting a QThread that still runs aborts the program.
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    if (thread->wait(QDeadlineTimer(hungThreadTimeout)))
        delete thread;
    else
        abandonedThreads().append(thread);
}

bool anyThreadIsAbandoned()
{
    return std::ranges::any_of(abandonedThreads(), [](QThread *thread) { return thread && !thread->wait(0UL); });
}

int exitIfThreadsAbandoned(int status)
{
    if (anyThreadIsAbandoned()) {
        std::fflush(nullptr);
        std::quick_exit(status);
    }
    return status;
}

} // namespace qmc
