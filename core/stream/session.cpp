#include "core/stream/session.h"

namespace qmc {
namespace {

constexpr std::chrono::milliseconds statisticsInterval(250);
/// A frame that waits for a slow view is replaced after this. Copying each would take time from the stream.
constexpr std::chrono::milliseconds maxPendingFrameAge(100);
constexpr qsizetype maxTimestamps = 240;

} // namespace

std::optional<Frame> StreamSession::takeFrame()
{
    const QMutexLocker lock(&m_frameMutex);
    return std::exchange(m_frame, std::nullopt);
}

bool StreamSession::isRunning(bool awaitsBytes)
{
    m_isAlive = true;
    if (m_statisticsDue.hasExpired())
        sendStatistics();
    if (isStopRequested())
        return false;
    const bool isSuspended = m_isTimeoutSuspended;
    if (isSuspended && m_outcome.format)
        noteProgress();
    const bool isOverdue = !isSuspended && m_deadline.hasExpired();
    if (isOverdue && m_options.outlastsTimeout) {
        if (!std::exchange(m_isSilent, true))
            emit timedOut(verdict());
    } else if (m_isCounting && ((hasAllFrames() && !awaitsBytes) || isOverdue)) {
        m_isCounting = false;
        emit countingEnded();
    }
    return m_isCounting || m_options.streamsUntilStopped;
}

void StreamSession::sendStatistics()
{
    if (std::exchange(m_sentStatistics, statistics()) == statistics())
        return;
    m_statisticsDue.setRemainingTime(statisticsInterval);
    emit statisticsChanged(m_sentStatistics);
}

void StreamSession::begin(const FrameFormat &format, int buffers)
{
    FrameFormat &known = m_outcome.format.emplace(format);
    known.padOrder = m_padOrder;
    m_counter = FrameCounter(format, buffers);
    noteProgress();
    emit started(known);
}

void StreamSession::count(const DequeuedBuffer &arrival)
{
    if (arrival.timestamp)
        m_outcome.timestamps.append(*arrival.timestamp);
    if (m_outcome.timestamps.size() > maxTimestamps)
        m_outcome.timestamps.removeFirst();
    if (hasAllFrames() || !m_isCounting)
        return;
    m_counter.add(arrival);
    noteProgress();
    if (std::exchange(m_isSilent, false))
        emit resumed();
}

bool StreamSession::wantsBytes(bool flagged)
{
    // A damaged frame is better than none, but does not replace a good one.
    if (!m_options.wantsBytes || !m_isCounting || (flagged && statistics().frames > statistics().flagged))
        return false;
    const QMutexLocker lock(&m_frameMutex);
    return !m_frame || m_frameStale.hasExpired() || statistics().frames + 1 == m_options.frames;
}

void StreamSession::offer(Frame frame)
{
    frame.format.padOrder = m_padOrder;
    m_frameStale.setRemainingTime(maxPendingFrameAge);
    QMutexLocker lock(&m_frameMutex);
    const bool wasWaiting = m_frame.has_value();
    m_frame = std::move(frame);
    lock.unlock();
    if (!wasWaiting)
        emit frameAvailable();
}

CaptureOutcome StreamSession::verdict() const
{
    const QString seconds = QString::number(std::chrono::duration<double>(m_options.timeout).count());
    const bool isLate = !hasAllFrames() && (m_isSilent || !m_isCounting || !isStopRequested());
    if (statistics().frames == 0 && isLate)
        return {EndReason::NoFrames, Tr::tr("%1 started, but no frame came within %2 s.").arg(m_devnode, seconds)};
    if (statistics().frames == 0)
        return {EndReason::Cancelled, Tr::tr("%1 was stopped before the first frame.").arg(m_devnode)};
    if (isLate)
        return {EndReason::Stalled, Tr::tr("%1 delivered frames, and then none for %2 s.").arg(m_devnode, seconds)};
    if (statistics().flagged == statistics().frames)
        return {EndReason::Damaged, Tr::tr("The driver of %1 flagged every frame as damaged.").arg(m_devnode)};
    return {EndReason::Frames, Tr::tr("%1 delivers frames.").arg(m_devnode)};
}

void StreamSession::conclude(const MaybeFailure &failure)
{
    // A stream that only ran on for the others keeps its result, even if their end breaks it.
    const bool ranOn = m_options.streamsUntilStopped && !m_isCounting;
    const CaptureOutcome end = failure && !ranOn ? outcomeOf(*failure) : verdict();
    m_outcome.ending = end.ending;
    m_outcome.message = end.message;
    m_outcome.errorNumber = end.errorNumber;
    m_outcome.failedCompanion = end.failedCompanion;
    m_outcome.statistics = statistics();
    sendStatistics();
    emit ended(m_outcome);
}

} // namespace qmc
