#pragma once

#include "core/stream/failures.h"
#include "core/stream/statistics.h"

#include <QDeadlineTimer>
#include <QMutex>
#include <QObject>

#include <atomic>

namespace qmc {

inline constexpr int buffersToRequest = 4;
inline constexpr qsizetype maxKernelLogLines = 300;

/// What all kinds of stream share: when to end, the statistics, the latest frame and the outcome. The stream calls it
/// on its own thread, which is also where the signals are emitted.
class StreamSession : public QObject
{
    Q_OBJECT

public:
    StreamSession(QString devnode, const CaptureOptions &options, std::optional<BayerOrder> padOrder = {})
        : m_devnode(std::move(devnode)), m_options(options), m_padOrder(padOrder)
    {
    }

    // From any thread.
    void requestStop() { m_stopRequested = true; }
    void setTimeoutSuspended(bool suspended) { m_isTimeoutSuspended = suspended; }
    std::optional<Frame> takeFrame();
    /// Whether isRunning() has been asked since the last call.
    bool takeWatchdogPing() { return m_isAlive.exchange(false); }

    const CaptureOptions &options() const { return m_options; }
    const Statistics &statistics() const { return m_counter.statistics(); }
    bool isStopRequested() const { return m_stopRequested; }
    bool hasAllFrames() const { return m_options.frames > 0 && statistics().frames >= m_options.frames; }
    /// Also sends the statistics when they are due. `awaitsBytes`: the last frame is counted, but has yet to be
    /// offered.
    bool isRunning(bool awaitsBytes = false);

    void begin(const FrameFormat &format, int buffers);
    /// Of those beyond the number asked for, or after the timeout, only the timestamp is kept.
    void count(const DequeuedBuffer &arrival);
    /// A frame is on its way, however slowly.
    void noteProgress() { m_deadline.setRemainingTime(m_options.timeout); }
    /// Whether the buffer that is about to be counted is worth a copy.
    bool wantsBytes(bool flagged);
    void offer(Frame frame);

    void warn(const QString &warning) { m_outcome.warnings.append(warning); }
    void setKernelLog(const KernelLog &log) { m_outcome.kernelLog = log; }
    /// Emits ended().
    void conclude(const MaybeFailure &failure);

signals:
    void started(const qmc::FrameFormat &format);
    void frameAvailable();
    void statisticsChanged(const qmc::Statistics &statistics);
    /// It has its frames, or has given up on them.
    void countingEnded();
    /// With outlastsTimeout: the outcome if it were stopped now, without the kernel's log.
    void timedOut(const qmc::CaptureOutcome &outcome);
    /// A frame has come after timedOut().
    void resumed();
    void ended(const qmc::CaptureOutcome &outcome);

private:
    void sendStatistics();
    CaptureOutcome verdict() const;

    const QString m_devnode;
    const CaptureOptions m_options;
    const std::optional<BayerOrder> m_padOrder;
    std::atomic<bool> m_stopRequested = false;
    std::atomic<bool> m_isTimeoutSuspended = false;
    std::atomic<bool> m_isAlive = false;
    bool m_isCounting = true;
    bool m_isSilent = false; ///< Between timedOut() and resumed().
    FrameCounter m_counter;
    Statistics m_sentStatistics;
    CaptureOutcome m_outcome;
    QDeadlineTimer m_deadline{QDeadlineTimer::Forever};
    QDeadlineTimer m_statisticsDue;
    QDeadlineTimer m_frameStale;
    QMutex m_frameMutex;
    std::optional<Frame> m_frame;
};

} // namespace qmc
