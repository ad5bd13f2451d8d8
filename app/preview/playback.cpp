#include "app/preview/playback.h"

#include "core/plan/restore.h"
#include "core/stream/failures.h"

namespace qmc {
namespace {

/// Over ssh, the board can take a moment to show that a stream has gone.
constexpr int readsUntilReleased = 10;
constexpr int releasePollMs = 200;

} // namespace

Playback::Playback(Document &document, EntityId node, QObject *parent)
    : QObject(parent), m_document(document), m_node(node)
{
    connect(&document, &Document::topologyChanged, this, &Playback::dropOutdatedDiagnosis);
}

void Playback::request(KernelDebug debug)
{
    m_isWanted = true;
    m_debug = debug;
    m_format.reset();
    m_lastFrame.reset();
    interrupt();
    setStatistics({});
    setDiagnosis(std::nullopt);
    emit requested();
    emit changed();
}

void Playback::start(const QList<EntityId> &together)
{
    m_deviceLoss.reset();
    setStatistics({});
    setDiagnosis(std::nullopt);
    setState(State::Starting);
    const auto job = [together](MediaDevice &device) { return device.openStreams(together); };
    m_document.ask(m_asking, this, job,
                   [this, index = together.indexOf(m_node)](const Result<QList<CaptureTarget>> &targets) {
                       if (targets) {
                           record(targets->at(index));
                           return;
                       }
                       m_isWanted = false;
                       setDiagnosis(Diagnosis{outcomeOf(targets.failure())});
                       becomeIdle();
                   });
}

void Playback::interrupt()
{
    if (!isRunning())
        return;
    m_asking.cancel();
    if (m_recorder)
        m_recorder->stop();
    setState(m_recorder ? State::Stopping : State::Idle);
}

void Playback::stop()
{
    if (!std::exchange(m_isWanted, false))
        return;
    isRunning() ? interrupt() : emit changed();
}

void Playback::lose(const Failure &loss)
{
    if (!m_recorder)
        return;
    m_deviceLoss = loss;
    stop();
}

void Playback::abandon()
{
    m_isAbandoned = true;
    m_claimed.clear();
    m_asking.cancel();
    stop();
    if (!m_recorder)
        becomeIdle();
}

std::optional<Frame> Playback::takeFrame()
{
    if (m_state == State::Playing)
        return m_recorder->takeFrame();
    return std::exchange(m_lastFrame, std::nullopt);
}

void Playback::record(const CaptureTarget &target)
{
    m_recorder = std::make_unique<Recorder>(
        target, CaptureOptions{.kernelDebug = m_debug == KernelDebug::On, .outlastsTimeout = true});
    // Claimed now, since the poll may see the stream before the recorder tells of it.
    m_claimed = QList{target.node} + target.companions;
    for (const Stream &stream : m_document.topology().streams)
        m_claimed.removeAll(stream.node);
    const Recorder *recorder = m_recorder.get();
    connect(recorder, &Recorder::started, this, [this](const FrameFormat &format) {
        if (m_state != State::Starting)
            return;
        m_format = format;
        m_document.refresh();
        setState(State::Playing);
    });
    connect(recorder, &Recorder::frameAvailable, this, &Playback::frameAvailable);
    connect(recorder, &Recorder::statisticsChanged, this, [this](const Statistics &statistics) {
        if (m_state == State::Playing)
            setStatistics(statistics);
    });
    connect(recorder, &Recorder::timedOut, this, &Playback::diagnoseSilence);
    connect(recorder, &Recorder::resumed, this, [this] {
        m_asking.cancel();
        setDiagnosis(std::nullopt);
    });
    connect(recorder, &Recorder::finished, this, &Playback::conclude);
    connect(recorder, &Recorder::failed, this, &Playback::conclude);
    m_recorder->start();
    emit changed();
}

void Playback::setStatistics(const Statistics &statistics)
{
    const bool hadFrames = hasFrames();
    m_statistics = statistics;
    emit statisticsChanged();
    if (hasFrames() != hadFrames)
        emit changed();
}

void Playback::diagnoseSilence(const CaptureOutcome &outcome)
{
    if (m_state != State::Playing)
        return;
    setDiagnosis(Diagnosis{outcome});
    const auto job = [node = m_node, outcome](MediaDevice &device) { return device.diagnose(node, outcome); };
    m_document.ask(m_asking, this, job, [this](const Diagnosis &diagnosis) { setDiagnosis(diagnosis); });
}

void Playback::conclude(CaptureOutcome outcome)
{
    std::optional<Frame> last = m_recorder->takeFrame();
    // This is called from one of its signals.
    Recorder *recorder = m_recorder.release();
    recorder->disconnect(this);
    recorder->setParent(this);
    recorder->deleteLater();

    if (m_isAbandoned) {
        becomeIdle();
        return;
    }
    if (outcome.ending == EndReason::Busy)
        m_claimed.clear();
    if (m_deviceLoss && outcome.ending != EndReason::Gone) {
        outcome.ending = EndReason::Gone;
        outcome.message = m_deviceLoss->message;
    }
    // It ended by itself, or in a way that another start would not mend.
    if (isRunning() || (outcome.isFailure() && !hasDiagnosis(outcome)))
        m_isWanted = false;
    m_state = State::Stopping;
    if (!m_isWanted) {
        m_lastFrame = std::move(last);
        setStatistics(outcome.statistics);
    }
    setDiagnosis(!m_isWanted && outcome.isFailure() ? std::optional(Diagnosis{std::move(outcome)}) : std::nullopt);
    emit changed();
    awaitRelease(readsUntilReleased);
}

void Playback::awaitRelease(int readsLeft)
{
    const auto job = [node = m_node, failed = m_diagnosis](MediaDevice &device) {
        return device.read() && failed ? device.diagnose(node, failed->outcome) : failed;
    };
    m_document.ask(m_asking, this, job, [this, readsLeft](const std::optional<Diagnosis> &diagnosis) {
        m_diagnosed = m_document.topology();
        if (m_diagnosis)
            setDiagnosis(diagnosis);
        const auto isClaimed = [this](const Stream &stream) { return m_claimed.contains(stream.node); };
        if (!m_document.staleness() && readsLeft > 1 && std::ranges::any_of(m_diagnosed.streams, isClaimed)) {
            QTimer::singleShot(releasePollMs, this, [this, readsLeft, token = m_asking.token()] {
                if (!token.stop_requested())
                    awaitRelease(readsLeft - 1);
            });
        } else {
            becomeIdle();
        }
    });
}

void Playback::becomeIdle()
{
    m_claimed.clear();
    setState(State::Idle);
}

void Playback::dropOutdatedDiagnosis()
{
    if (m_diagnosis && !m_isOutdated && !m_isAbandoned && m_state == State::Idle &&
        hasDiagnosis(m_diagnosis->outcome) && !changesBetween(m_document.topology(), m_diagnosed).isEmpty())
        setDiagnosis(Diagnosis{m_diagnosis->outcome}, true);
}

void Playback::setDiagnosis(const std::optional<Diagnosis> &diagnosis, bool isOutdated)
{
    if (!m_diagnosis && !diagnosis)
        return;
    m_diagnosis = diagnosis;
    m_isOutdated = isOutdated;
    emit diagnosisChanged();
    emit changed();
}

void Playback::setState(State state)
{
    m_state = state;
    emit changed();
}

} // namespace qmc
