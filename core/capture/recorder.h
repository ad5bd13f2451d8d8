#pragma once

#include "core/capture/target.h"

#include <QThread>
#include <QTimer>

namespace qmc {

/// One trial stream, on a thread of its own. It never uses the Device, so edits and polling go on beside it.
/// Its signals arrive on the thread that made it, and the last is either finished() or failed().
class Recorder : public QObject
{
    Q_OBJECT

public:
    Recorder(CaptureTarget target, const CaptureOptions &options, QObject *parent = nullptr);
    /// Stops the stream, and waits until it is released. A driver that hangs is left behind after a few seconds.
    ~Recorder() override;

    /// Once.
    void start();
    /// From any thread; returns at once. The last signal follows when buffers and nodes are released.
    void stop();
    /// For the time in which no frame can be expected yet.
    void setTimeoutSuspended(bool suspended);

    /// The latest frame, if there is one that has not been taken. From any thread.
    std::optional<Frame> takeFrame();

    const CaptureTarget &target() const { return m_target; }

signals:
    void started(const qmc::FrameFormat &format);
    /// Not sent again until takeFrame() has been called, so a slow view skips frames and nothing piles up.
    void frameAvailable();
    /// A few times a second.
    void statisticsChanged(const qmc::Statistics &statistics);
    /// It has its frames, or has given up on them. With streamsUntilStopped, it now waits for stop().
    void countingEnded();
    /// With outlastsTimeout: no frame has come for that long, and the stream stays on.
    void timedOut(const qmc::CaptureOutcome &outcome);
    void resumed();
    void finished(const qmc::CaptureOutcome &outcome);
    /// See diagnose() for the reasons and remedies.
    void failed(const qmc::CaptureOutcome &outcome);

private:
    void end(const CaptureOutcome &outcome);
    void checkForHang();

    const CaptureTarget m_target;
    const std::shared_ptr<StreamSession> m_session;
    QThread *m_thread = nullptr;
    QTimer m_hangTimer{this};
    int m_ticksWithoutProgress = 0;
    bool m_hasEnded = false;
};

} // namespace qmc
