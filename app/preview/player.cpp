#include "app/preview/player.h"

#include "core/connect/wiring.h"
#include "core/plan/restore.h"
#include "core/stream/failures.h"

namespace qmc {
namespace {

/// Over ssh, the board can take a moment to show that a stream has gone.
constexpr int readsUntilReleased = 10;
constexpr int releasePollMs = 200;

/// Nothing feeds the node, though something could. One without any link, as a webcam's may be, is simply tried.
bool hasNoSource(const Document &document, EntityId node)
{
    const auto isIdle = [node](const Verdict &verdict) {
        return verdict.node == node && verdict.state == Verdict::State::NotConnected;
    };
    return std::ranges::any_of(document.report().verdicts, isIdle) &&
           std::ranges::any_of(document.topology().links,
                               [node](const Link &link) { return link.sink.entity == node; });
}

} // namespace

Player::Player(Document &document, Editor &editor) : m_document(document), m_editor(editor)
{
    connect(&document, &Document::deviceReplaced, this, &Player::forget);
    connect(&document, &Document::stateChanged, this, &Player::syncWithDocument);
    connect(&document, &Document::topologyChanged, this, &Player::dropOutdatedDiagnosis);
    // Queued, since the editor is idle for an instant between two of its steps.
    connect(&editor, &Editor::busyChanged, this, &Player::resume, Qt::QueuedConnection);
    connect(&editor, &Editor::failed, this, [this] {
        if (m_pendingRestart && !m_pendingRestart->despiteFailure)
            m_pendingRestart.reset();
    });
    connect(&editor, &Editor::blockedByOwnStream, this, [this](const std::function<void()> &retry) {
        emit offered({Tr::tr("Stop, change, start again"), [this, retry] { stopStreamFor(retry); }});
    });
}

MaybeFailure Player::obstacle() const
{
    if (m_editor.isReadOnly())
        return Failure{Cause::ReadOnly, Tr::tr("No stream can be started: qmediactl was started with --read-only.")};
    if (m_document.isOpen() && !m_document.capabilities().canStream)
        return Failure{Cause::Unsupported, Tr::tr("A file has no picture. Open the device itself to see one.")};
    return m_editor.obstacle();
}

void Player::play(EntityId node, KernelDebug debug)
{
    if (const MaybeFailure refusal = obstacle())
        emit refused(*refusal);
    else
        stopThen([this, node, debug] { start(node, debug); });
}

void Player::playAfterEdit(EntityId node)
{
    m_pendingRestart = PendingRestart{node};
    resume();
}

void Player::toggle(EntityId node)
{
    isPlaying(node) ? stop() : play(node);
}

void Player::stop()
{
    stopThen(nullptr);
}

std::optional<Frame> Player::takeFrame()
{
    return m_recorder ? m_recorder->takeFrame() : std::exchange(m_lastFrame, std::nullopt);
}

void Player::start(EntityId node, KernelDebug debug)
{
    if (hasNoSource(m_document, node)) {
        emit needsConnecting(node);
        return;
    }
    if (const Changes changes = changesToStreamAlone(m_document.topology(), node); !changes.isEmpty()) {
        m_editor.apply(changes, Tr::tr("Unlink the nodes that the driver would wait for"));
        playAfterEdit(node);
        return;
    }
    m_node = node;
    m_format.reset();
    m_statistics = {};
    m_lastFrame.reset();
    m_diagnosis.reset();
    m_isOutdated = false;
    m_deviceLoss.reset();
    emit begun();
    setState(State::Starting);
    const auto job = [node](MediaDevice &device) { return device.openStream(node); };
    m_document.ask(m_asking, this, job, [this, debug](const Result<CaptureTarget> &target) {
        if (target) {
            record(*target, debug);
            return;
        }
        m_diagnosis = Diagnosis{outcomeOf(target.failure())};
        becomeIdle();
    });
}

void Player::record(const CaptureTarget &target, KernelDebug debug)
{
    m_recorder = std::make_unique<Recorder>(target, CaptureOptions{.kernelDebug = debug == KernelDebug::On});
    // Claimed now, since the poll may see the stream before the recorder tells of it.
    QList<EntityId> nodes = QList{target.node} + target.companions;
    for (const Stream &stream : m_document.topology().streams)
        nodes.removeAll(stream.node);
    m_editor.setOwnStreams(nodes);
    const Recorder *recorder = m_recorder.get();
    connect(recorder, &Recorder::started, this, [this](const FrameFormat &format) {
        if (m_node)
            m_format = format;
        m_document.refresh();
        setState(m_state == State::Starting ? State::Playing : m_state);
    });
    connect(recorder, &Recorder::frameAvailable, this, &Player::frameAvailable);
    connect(recorder, &Recorder::statisticsChanged, this, [this](const Statistics &statistics) {
        m_statistics = statistics;
        emit statisticsChanged();
    });
    connect(recorder, &Recorder::finished, this, &Player::conclude);
    connect(recorder, &Recorder::failed, this, &Player::conclude);
    m_recorder->start();
}

void Player::stopThen(const std::function<void()> &next)
{
    m_pendingRestart.reset();
    m_next = next;
    if (m_recorder) {
        m_recorder->stop();
        setState(State::Stopping);
    } else if (m_state != State::Stopping) {
        m_asking.cancel();
        becomeIdle();
    }
}

void Player::conclude(CaptureOutcome outcome)
{
    std::optional<Frame> last = m_recorder->takeFrame();
    // This is called from one of its signals.
    Recorder *recorder = m_recorder.release();
    recorder->setParent(this);
    recorder->deleteLater();

    if (!m_node) {
        becomeIdle();
        return;
    }
    if (outcome.ending == EndReason::Busy)
        m_editor.setOwnStreams({});
    if (m_deviceLoss && !outcome.isFailure()) {
        outcome.ending = EndReason::Gone;
        outcome.message = m_deviceLoss->message;
    }
    m_lastFrame = std::move(last);
    m_statistics = outcome.statistics;
    if (outcome.isFailure())
        m_diagnosis = Diagnosis{std::move(outcome)};
    setState(State::Stopping);
    awaitRelease(readsUntilReleased);
}

void Player::awaitRelease(int readsLeft)
{
    const auto job = [node = m_node.value_or(0), failed = m_diagnosis](MediaDevice &device) {
        return device.read() && failed ? device.diagnose(node, failed->outcome) : failed;
    };
    m_document.ask(m_asking, this, job, [this, readsLeft](const std::optional<Diagnosis> &diagnosis) {
        const std::stop_token token = m_asking.token();
        m_diagnosis = diagnosis;
        m_diagnosed = m_document.topology();
        if (!m_document.staleness() && readsLeft > 1 && m_editor.withoutOwnStreams().streams != m_diagnosed.streams) {
            QTimer::singleShot(releasePollMs, this, [this, readsLeft, token] {
                if (!token.stop_requested())
                    awaitRelease(readsLeft - 1);
            });
        } else {
            becomeIdle();
        }
    });
}

void Player::becomeIdle()
{
    m_editor.setOwnStreams({});
    setState(State::Idle);
    if (const std::function<void()> next = std::exchange(m_next, nullptr))
        next();
}

void Player::stopStreamFor(const std::function<void()> &change)
{
    // The offer may have outlived the stream.
    const bool wasPlaying = m_node && isPlaying(*m_node);
    stopThen([this, change, wasPlaying] {
        change();
        if (wasPlaying && m_node) {
            m_pendingRestart = PendingRestart{*m_node, true};
            resume();
        }
    });
}

void Player::resume()
{
    if (!m_pendingRestart || m_editor.isBusy())
        return;
    const PendingRestart resumption = *m_pendingRestart;
    m_pendingRestart.reset();
    // Do not offer to connect a node that the user has just disconnected.
    if (!hasNoSource(m_document, resumption.node))
        play(resumption.node);
}

void Player::syncWithDocument()
{
    if (const MaybeFailure &staleness = m_document.staleness(); staleness && isLost(*staleness) && m_recorder) {
        m_deviceLoss = staleness;
        stop();
    }
}

void Player::dropOutdatedDiagnosis()
{
    if (!m_diagnosis || m_isOutdated || m_state != State::Idle || !hasDiagnosis(m_diagnosis->outcome) ||
        changesBetween(m_document.topology(), m_diagnosed).isEmpty())
        return;
    m_diagnosis = Diagnosis{m_diagnosis->outcome};
    m_isOutdated = true;
    emit changed();
}

void Player::forget()
{
    m_asking.cancel();
    m_node.reset();
    m_format.reset();
    m_statistics = {};
    m_lastFrame.reset();
    m_diagnosis.reset();
    m_editor.setOwnStreams({});
    // With no stream left to wait for, the old device need not be read again.
    if (!m_recorder)
        m_state = State::Idle;
    stop();
}

void Player::setState(State state)
{
    m_state = state;
    emit changed();
}

} // namespace qmc
