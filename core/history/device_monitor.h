#pragma once

#include "core/history/event_tracker.h"
#include "core/history/own_change.h"
#include "core/source/source.h"

#include <QTimer>

namespace qmc {

class LocalWitness;

/// The one source of events, for the Log and for `qmediactl watch`. It keeps a MediaDevice's state current, controls
/// included, and changes nothing. It belongs to the device's thread, and needs an event loop there.
class DeviceMonitor : public QObject
{
    Q_OBJECT

public:
    DeviceMonitor(MediaDevice &device, Source::Kind kind);
    ~DeviceMonitor() override;

    MediaDevice &device() { return m_device; }
    /// Turn it on, and then read the device: the monitor starts from that state.
    void setWatching(bool on);

    /// Runs `job(MediaDevice &)`, and then emits observed(). What it returns tells whether it has sent changes.
    template <typename Job>
    auto run(const Job &job)
    {
        using Answer = decltype(job(m_device));
        if constexpr (ChangeOutcome<Answer>)
            catchUp();
        Answer answer = job(m_device);
        if constexpr (ChangeOutcome<Answer>)
            noteOwnChange(ownChangeOf(answer));
        else
            update();
        return answer;
    }

    /// Reads all controls again, a few at a time: for a board, which does not tell when they were used.
    void invalidateControls() { m_controlsAsked.clear(); }

signals:
    /// After each look, whether it found something or not.
    void observed(const qmc::DeviceState &state, const qmc::Observation &observation);
    /// All controls have been read, so that a change to any of them will be seen.
    void ready();

private:
    void start();
    void followNodes();
    void look();
    void catchUp();
    void noteOwnChange(const OwnChange &own);
    void update(bool followsOwnChange = false);
    void refreshControls(QSet<EntityId> due, const QSet<EntityId> &fresh = {});
    std::optional<EntityId> nextWithoutControls() const;
    void readNextControls();

    MediaDevice &m_device;
    const bool m_isLocal;
    bool m_isWatching = false;
    EventTracker m_tracker;
    std::unique_ptr<LocalWitness> m_witness; ///< While a device of this machine is watched.
    QSet<QString> m_closedNodes;             ///< By other programs, since the last look.
    std::optional<quint64> m_inode;
    bool m_wasStale = false;
    bool m_hadAllControls = false;
    QSet<EntityId> m_controlsAsked;
    QTimer m_lookTimer{this};
    QTimer m_controlsTimer{this};
};

} // namespace qmc
