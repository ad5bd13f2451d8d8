#pragma once

#include <QStringList>

namespace qmc::test {

/// What this process has open, by target. Leaves out the eventfds that Qt's event loops keep.
QStringList openDescriptors();

/// What has been opened since, and stays open. One look would not tell: a thread runs on for a moment after
/// QThread::wait(), and as it ends, malloc opens a file in /proc.
QStringList descriptorsLeakedSince(const QStringList &before);

} // namespace qmc::test
