#include "core/capture/recorder.h"

#include "core/stream/session.h"
#include "core/threads/disposal.h"

namespace qmc {
namespace {

/// Ticks are counted, and not time, so that a program that was suspended does not blame the driver.
constexpr int ticksUntilHang = 10;

} // namespace

Recorder::Recorder(CaptureTarget target, const CaptureOptions &options, QObject *parent)
    : QObject(parent), m_target(std::move(target)),
      m_session(std::make_shared<StreamSession>(m_target.devnode, options, m_target.padOrder))
{
    connect(m_session.get(), &StreamSession::started, this, &Recorder::started, Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::frameAvailable, this, &Recorder::frameAvailable, Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::statisticsChanged, this, &Recorder::statisticsChanged,
            Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::countingEnded, this, &Recorder::countingEnded, Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::timedOut, this, &Recorder::timedOut, Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::resumed, this, &Recorder::resumed, Qt::QueuedConnection);
    connect(m_session.get(), &StreamSession::ended, this, &Recorder::end, Qt::QueuedConnection);
    connect(&m_hangTimer, &QTimer::timeout, this, &Recorder::checkForHang);
}

Recorder::~Recorder()
{
    if (!m_thread)
        return;
    stop();
    deleteOrAbandon(m_thread);
}

void Recorder::start()
{
    if (m_thread)
        return;
    m_thread =
        QThread::create([session = m_session, stream = m_target.stream.run] { session->conclude(stream(*session)); });
    m_thread->start();
    if (m_target.stream.hangTimeout)
        m_hangTimer.start(*m_target.stream.hangTimeout / ticksUntilHang);
}

void Recorder::end(const CaptureOutcome &outcome)
{
    m_hangTimer.stop();
    if (std::exchange(m_hasEnded, true))
        return;
    if (outcome.isFailure())
        emit failed(outcome);
    else
        emit finished(outcome);
}

void Recorder::checkForHang()
{
    m_ticksWithoutProgress = m_session->takeWatchdogPing() ? 0 : m_ticksWithoutProgress + 1;
    if (m_ticksWithoutProgress < ticksUntilHang)
        return;
    stop();
    CaptureOutcome outcome = outcomeOf(hangFailure(m_target.devnode));
    outcome.kernelLog.unreadable = Tr::tr("Run dmesg to see the kernel's log.");
    end(outcome);
}

void Recorder::stop()
{
    m_session->requestStop();
}

void Recorder::setTimeoutSuspended(bool suspended)
{
    m_session->setTimeoutSuspended(suspended);
}

std::optional<Frame> Recorder::takeFrame()
{
    return m_session->takeFrame();
}

} // namespace qmc
