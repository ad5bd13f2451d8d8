#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"
#include "core/history/event.h"

namespace qmc {

/// Turns the states in which a device is seen into events. event_tracker.cpp says how.
class EventTracker
{
public:
    /// Who has had the device's nodes open since the last state. Empty where that is not known in full.
    struct Visitors {
        QList<Process> ofMediaNode;
        QList<Process> ofV4l2Nodes;
    };

    /// These changes of ours were sent, whether they went through or not. Without an answer, they may show later.
    void expect(const Changes &sent, bool isAnswered);
    /// `reloaded` says that the media node is known to be a new one.
    Observation note(const Topology &topology, const Visitors &visitors = {}, bool reloaded = false);
    /// The device could not be read.
    Observation note(const Failure &failure);

    /// The last state that could be read.
    const std::optional<Topology> &last() const { return m_last; }

private:
    void noteLoss();
    QList<Event> noteReturn(const Topology &now, bool reloaded);
    QList<Event> noteOtherGraph(const Topology &now);
    QList<Event> noteChanges(const Topology &now, const Visitors &visitors);
    void keepSetUp(const Topology &now);

    std::optional<Topology> m_last;
    Topology m_setUp; ///< As m_last, with what its nodes that cannot be opened last showed.
    MaybeFailure m_failure;
    bool m_isGone = false;
    Changes m_sent;
    bool m_awaitsAnswer = false;
    std::optional<Topology> m_lost; ///< The set-up when a driver went, until that is back in full.
    bool m_changedSinceLoss = false;
};

} // namespace qmc
