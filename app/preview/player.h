#pragma once

#include "app/document/editor.h"
#include "core/capture/diagnosis.h"
#include "core/capture/recorder.h"

namespace qmc {

/// The window's own stream: one at a time, and only ever at the user's request.
///
/// A stream goes Starting, Playing, Stopping, and is Idle again once the device has been read without it. Whatever has
/// to wait for that, be it another node or a change that the stream forbade, is kept as the one thing to do next.
class Player : public QObject
{
    Q_OBJECT

public:
    enum class State { Idle, Starting, Playing, Stopping };
    enum class KernelDebug { Off, On };

    Player(Document &document, Editor &editor);

    /// Why no stream can be started now.
    MaybeFailure obstacle() const;
    /// Stops any other stream of ours first. For a node that nothing feeds, it emits needsConnecting() instead.
    void play(EntityId node, KernelDebug debug = KernelDebug::Off);
    /// Plays once the editor has done what it was just given, unless that fails.
    void playAfterEdit(EntityId node);
    void toggle(EntityId node);
    void stop();

    State state() const { return m_state; }
    /// The node that is played, or was last.
    std::optional<EntityId> node() const { return m_node; }
    bool isPlaying(EntityId node) const
    {
        return m_node == node && (m_state == State::Starting || m_state == State::Playing);
    }
    const std::optional<FrameFormat> &format() const { return m_format; }
    const Statistics &statistics() const { return m_statistics; }
    /// Why the last try failed. Its causes and remedies follow a moment after its outcome.
    const std::optional<Diagnosis> &diagnosis() const { return m_diagnosis; }
    /// The set-up has changed since then, so the diagnosis has lost its causes and remedies.
    bool isDiagnosisOutdated() const { return m_diagnosis && m_isOutdated; }
    /// The latest frame, if there is one that has not been taken. It outlasts the stream.
    std::optional<Frame> takeFrame();

signals:
    /// A capture attempt begins; the results of the previous one are invalid.
    void begun();
    void changed();
    void frameAvailable();
    void statisticsChanged();
    /// No stream was tried.
    void refused(const qmc::Failure &failure);
    void needsConnecting(qmc::EntityId node);
    /// Answers the editor's last failure.
    void offered(const qmc::Offer &offer);

private:
    struct PendingRestart {
        EntityId node = 0;
        bool despiteFailure = false;
    };

    void start(EntityId node, KernelDebug debug);
    void record(const CaptureTarget &target, KernelDebug debug);
    void stopThen(const std::function<void()> &next);
    void conclude(CaptureOutcome outcome);
    void awaitRelease(int readsLeft);
    void becomeIdle();
    void stopStreamFor(const std::function<void()> &change);
    void resume();
    void syncWithDocument();
    void dropOutdatedDiagnosis();
    void forget();
    void setState(State state);

    Document &m_document;
    Editor &m_editor;
    State m_state = State::Idle;
    std::optional<EntityId> m_node;
    std::unique_ptr<Recorder> m_recorder;
    LatestJob m_asking;
    std::function<void()> m_next;
    std::optional<PendingRestart> m_pendingRestart; ///< Applied when the editor becomes idle.
    MaybeFailure m_deviceLoss;                      ///< The document noticed it before the stream did.
    std::optional<FrameFormat> m_format;
    Statistics m_statistics;
    std::optional<Frame> m_lastFrame;
    std::optional<Diagnosis> m_diagnosis;
    Topology m_diagnosed;
    bool m_isOutdated = false;
};

} // namespace qmc
