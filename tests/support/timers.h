#pragma once

#include <QObject>

// To show that nothing happens, without waiting for it.

namespace qmc::test {

/// Whether this object or one of its children has a timer running.
bool hasTimers(const QObject &owner);

/// Delivers all events that wait, and fires those timers at once, for a few rounds.
void fastForward(QObject &owner);

} // namespace qmc::test
