#pragma once

#include "app/cli/stop_signals.h"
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

    /// Why the last try failed. The diagnosis follows a moment after the outcome.
    struct Trouble {
        CaptureOutcome outcome;
        Diagnosis diagnosis;
    };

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
    const std::optional<Trouble> &trouble() const { return m_trouble; }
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
    void forget();
    void setState(State state);

    Document &m_document;
    Editor &m_editor;
    State m_state = State::Idle;
    std::optional<EntityId> m_node;
    std::optional<StopSignals> m_stopSignals; ///< While there is a stream to stop.
    std::unique_ptr<Recorder> m_recorder;
    LatestJob m_asking;
    std::function<void()> m_next;
    std::optional<PendingRestart> m_pendingRestart; ///< Applied when the editor becomes idle.
    MaybeFailure m_deviceLoss;                      ///< The document noticed it before the stream did.
    std::optional<FrameFormat> m_format;
    Statistics m_statistics;
    std::optional<Frame> m_lastFrame;
    std::optional<Trouble> m_trouble;
};

} // namespace qmc
