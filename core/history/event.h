#pragma once

#include "core/plan/diff.h"

#include <QDateTime>

namespace qmc {

/// Something that was seen to happen to a device, other than a change that we sent.
struct Event {
    enum class Kind { Changed, StreamStarted, StreamStopped, Refused, Gone, Back, EntitiesRemoved, EntitiesAdded };

    Kind kind = Kind::Changed;
    QString message; ///< Translated, whole sentences, plain text.
    QList<EntityId> entities;
    std::optional<Difference> difference; ///< Of a change: the old value is the first.
    /// It was one of these, or they together. Empty where that cannot be known.
    QList<Process> processes;
    /// It was seen along with a change of ours, and may be the driver's answer to that.
    bool mayBeOurs = false;
};

/// What was found at one look at a device.
struct Observation {
    QDateTime time;
    QList<Event> events;
    Topology before;
    Topology after;
    bool followsOwnChange = false;
    /// A driver that had gone is now back in full, and this is the set-up that the device had.
    std::optional<Topology> formerSetUp;
};

/// For JSON: "stream-started".
QString kindName(Event::Kind kind);

/// "media-ctl (process 412)", or "media-ctl or v4l2-ctl".
QString describeAnyOf(const QList<Process> &processes);

} // namespace qmc
