#pragma once

#include "app/document/document.h"
#include "core/capture/diagnosis.h"
#include "core/capture/recorder.h"

namespace qmc {

/// The window's stream of one node, and what is left of it once it has ended. Player says when it starts and stops.
///
/// It goes Starting, Playing, Stopping, and is Idle again once the device has been read without it. Apart from that it
/// is wanted or not: one that is wanted while it is Stopping or Idle waits to be started.
class Playback : public QObject
{
    Q_OBJECT

public:
    enum class State { Idle, Starting, Playing, Stopping };
    enum class KernelDebug { Off, On };

    Playback(Document &document, EntityId node, QObject *parent);

    /// Drops the results of the last try, and waits to be started. A stream that runs is ended first.
    void request(KernelDebug debug);
    /// `together` has this node and the others that are wanted, those that stream already first.
    void start(const QList<EntityId> &together);
    /// Ends the stream, and stays wanted.
    void interrupt();
    void stop();
    /// Stops, for a loss that the document noticed before the stream did.
    void lose(const Failure &loss);
    /// Stops without a look at the document, which shows another device by now.
    void abandon();

    EntityId node() const { return m_node; }
    State state() const { return m_state; }
    bool isWanted() const { return m_isWanted; }
    bool isWaiting() const { return m_isWanted && m_state == State::Idle; }
    bool isRunning() const { return m_state == State::Starting || m_state == State::Playing; }
    /// It is on, but no frame has come within the timeout. The diagnosis says what may be wrong.
    bool isSilent() const { return m_state == State::Playing && m_diagnosis; }
    bool hasFrames() const { return m_state == State::Playing && !m_diagnosis && m_statistics.frames > 0; }
    /// The nodes that it streams: its own, and the companions that the driver waits for.
    const QList<EntityId> &claimedNodes() const { return m_claimed; }

    const std::optional<FrameFormat> &format() const { return m_format; }
    const Statistics &statistics() const { return m_statistics; }
    /// Why it is silent, or why the last try failed. The causes and remedies follow a moment after the outcome.
    const std::optional<Diagnosis> &diagnosis() const { return m_diagnosis; }
    /// The set-up has changed since then, so the diagnosis has lost its causes and remedies.
    bool isDiagnosisOutdated() const { return m_diagnosis && m_isOutdated; }
    /// The latest frame, if there is one that has not been taken. It outlasts the stream.
    std::optional<Frame> takeFrame();

signals:
    /// The user has asked for a new try.
    void requested();
    void changed();
    void diagnosisChanged();
    void frameAvailable();
    void statisticsChanged();

private:
    void record(const CaptureTarget &target);
    void setStatistics(const Statistics &statistics);
    void diagnoseSilence(const CaptureOutcome &outcome);
    void conclude(CaptureOutcome outcome);
    void awaitRelease(int readsLeft);
    void becomeIdle();
    void dropOutdatedDiagnosis();
    void setDiagnosis(const std::optional<Diagnosis> &diagnosis, bool isOutdated = false);
    void setState(State state);

    Document &m_document;
    const EntityId m_node;
    State m_state = State::Idle;
    bool m_isWanted = false;
    bool m_isAbandoned = false;
    KernelDebug m_debug = KernelDebug::Off;
    std::unique_ptr<Recorder> m_recorder;
    QList<EntityId> m_claimed;
    LatestJob m_asking;
    MaybeFailure m_deviceLoss;
    std::optional<FrameFormat> m_format;
    Statistics m_statistics;
    std::optional<Frame> m_lastFrame;
    std::optional<Diagnosis> m_diagnosis;
    Topology m_diagnosed;
    bool m_isOutdated = false;
};

} // namespace qmc
