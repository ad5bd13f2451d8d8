#include "core/capture/recorder.h"

#include "core/capture/stream/trial.h"

namespace qmc {
namespace {

constexpr std::chrono::seconds patienceWithHungStream(3);

} // namespace

Recorder::Recorder(CaptureTarget target, const CaptureOptions &options, QObject *parent)
    : QObject(parent), m_target(std::move(target)), m_trial(std::make_shared<Trial>(m_target.devnode, options))
{
    connect(m_trial.get(), &Trial::started, this, &Recorder::started, Qt::QueuedConnection);
    connect(m_trial.get(), &Trial::frameAvailable, this, &Recorder::frameAvailable, Qt::QueuedConnection);
    connect(m_trial.get(), &Trial::figuresChanged, this, &Recorder::figuresChanged, Qt::QueuedConnection);
    const auto end = [this](const CaptureOutcome &outcome) {
        if (outcome.isFailure())
            emit failed(outcome);
        else
            emit finished(outcome);
    };
    connect(m_trial.get(), &Trial::ended, this, end, Qt::QueuedConnection);
}

Recorder::~Recorder()
{
    if (!m_thread)
        return;
    stop();
    // Deleting a QThread that still runs aborts the program, so such a one is left to delete itself.
    connect(m_thread, &QThread::finished, m_thread, &QObject::deleteLater);
    if (m_thread->wait(QDeadlineTimer(patienceWithHungStream)))
        delete m_thread;
}

void Recorder::start()
{
    if (m_thread)
        return;
    m_thread = QThread::create([trial = m_trial, stream = m_target.stream] { trial->conclude(stream(*trial)); });
    m_thread->start();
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
