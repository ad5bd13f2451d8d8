#include "tests/support/timers.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QPointer>

namespace qmc::test {
namespace {

QList<std::pair<QPointer<QObject>, int>> timersOf(const QObject &owner)
{
    QList<std::pair<QPointer<QObject>, int>> timers;
    for (QObject *object : owner.findChildren<QObject *>() + QObjectList{const_cast<QObject *>(&owner)}) {
        for (const auto &timer : QAbstractEventDispatcher::instance()->registeredTimers(object))
            timers.append({object, timer.timerId});
    }
    return timers;
}

} // namespace

bool hasTimers(const QObject &owner)
{
    return !timersOf(owner).isEmpty();
}

void fastForward(QObject &owner)
{
    constexpr int rounds = 3;
    for (int round = 0; round < rounds; ++round) {
        QCoreApplication::processEvents();
        for (const auto &[object, id] : timersOf(owner)) {
            if (QTimerEvent event(id); object)
                QCoreApplication::sendEvent(object, &event);
        }
        QCoreApplication::processEvents();
    }
}

} // namespace qmc::test
