#pragma once

#include "core/connect/connect_cameras.h"

#include <QTime>

namespace qmc {

/// One change that was sent to the device.
struct LogEntry {
    QTime time;
    QString change;
    QString result;
    QString command; ///< The media-ctl or v4l2-ctl line that does the same.
    bool failed = false;
};

QList<LogEntry> logEntriesFor(const Outcome &outcome);
/// With the paths that were tried and did not work.
QList<LogEntry> logEntriesFor(const ConnectOutcome &outcome);
QList<LogEntry> logEntriesFor(const CamerasOutcome &outcome);

} // namespace qmc
