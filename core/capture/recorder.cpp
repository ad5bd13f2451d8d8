#include "core/capture/recorder.h"

#include "core/capture/stream/trial.h"
#include "core/threads/disposal.h"

namespace qmc {
namespace {

/// Ticks are counted, and not time, so that a program that was suspended does not blame the driver.
constexpr int ticksUntilHang = 10;

} // namespace

Recorder::Recorder(CaptureTarget target, const CaptureOptions &options, QObject *parent)
    : QObject(parent), m_target(std::move(target)), m_trial(std::make_shared<Trial>(m_target.devnode, options))
{
    connect(m_trial.get(), &Trial::started, this, &Recorder::started, Qt::QueuedConnection);
    connect(m_trial.get(), &Trial::frameAvailable, this, &Recorder::frameAvailable, Qt::QueuedConnection);
    connect(m_trial.get(), &Trial::figuresChanged, this, &Recorder::figuresChanged, Qt::QueuedConnection);
    connect(m_trial.get(), &Trial::ended, this, &Recorder::end, Qt::QueuedConnection);
    connect(&m_hangTimer, &QTimer::timeout, this, &Recorder::checkForHang);
}

Recorder::~Recorder()
{
    if (!m_thread)
        return;
    stop();
    deleteOrLeaveBehind(m_thread);
}

void Recorder::start()
{
    if (m_thread)
        return;
    m_thread = QThread::create([trial = m_trial, stream = m_target.stream] { trial->conclude(stream(*trial)); });
    m_thread->start();
    if (m_target.hangsAfter)
        m_hangTimer.start(*m_target.hangsAfter / ticksUntilHang);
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
    m_silentTicks = m_trial->takeSignOfLife() ? 0 : m_silentTicks + 1;
    if (m_silentTicks < ticksUntilHang)
        return;
    stop();
    const Fault fault = hangFault(m_target.devnode);
    end({.ending = fault.ending,
         .message = fault.message,
         .kernelLog = {.unreadable = Tr::tr("Run dmesg to see the kernel's log.")}});
}

void Recorder::stop()
{
    m_trial->requestStop();
}

std::optional<Frame> Recorder::takeFrame()
{
    return m_trial->takeFrame();
}

} // namespace qmc
