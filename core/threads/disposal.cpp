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

QList<QPointer<QThread>> &threadsLeftBehind()
{
    static QList<QPointer<QThread>> threads;
    return threads;
}

} // namespace

void deleteOrLeaveBehind(QThread *thread)
{
    // Deleting a QThread that still runs aborts the program.
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    if (thread->wait(QDeadlineTimer(hungThreadTimeout)))
        delete thread;
    else
        threadsLeftBehind().append(thread);
}

bool anyThreadIsLeftBehind()
{
    return std::ranges::any_of(threadsLeftBehind(), [](QThread *thread) { return thread && !thread->wait(0UL); });
}

int quitIfThreadsAreLeft(int status)
{
    if (anyThreadIsLeftBehind()) {
        std::fflush(nullptr);
        std::quick_exit(status);
    }
    return status;
}

} // namespace qmc
