#include "app/document/editor.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/plan/footprint.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"

namespace qmc {
namespace {

/// An entity that the step changed, and that travelling away from `left` has not: an unknown format cannot be set
/// again.
std::optional<EntityId> unrestoredEntity(const UndoStep &step, const Topology &left, const Topology &now)
{
    for (const Change &change : step.sent) {
        const EntityId id = entityOf(change);
        const Entity *before = step.before.entity(id);
        const Entity *after = step.after.entity(id);
        if (before && after && now.entity(id) && *before != *after && *now.entity(id) == *left.entity(id))
            return id;
    }
    return std::nullopt;
}

/// Whether one of the topology's streams explains the failure.
bool streamExplains(const Topology &topology, const Failure &failure)
{
    if (const Link *link = failure.link ? topology.link(*failure.link) : nullptr)
        return lockReason(topology, *link).has_value();
    return std::ranges::any_of(topology.streamingPads(), [&](PadId pad) { return pad.entity == failure.entity; });
}

} // namespace

Editor::Editor(Document &document, bool readOnly) : m_document(document), m_readOnly(readOnly), m_history(document)
{
    connect(&document, &Document::deviceReplaced, this, [this] {
        m_device.cancel();
        m_queue.clear();

        setBusy(false);
    });
}

void Editor::cancel()
{
    m_queue.clear();
    m_progress->cancel();
}

MaybeFailure Editor::obstacle() const
{
    if (m_readOnly)
        return Failure{Cause::ReadOnly, Tr::tr("Nothing can be changed: qmediactl was started with --read-only.")};
    if (!m_document.isOpen())
        return Failure{Cause::DeviceGone, Tr::tr("No device is open.")};
    if (m_document.opening())
        return Failure{Cause::Refused, Tr::tr("Another source is being opened.")};
    return m_document.staleness();
}

MaybeFailure Editor::blockingStream(const Changes &changes) const
{
    for (const Change &change : changes) {
        if (const MaybeFailure lock = checkNotStreaming(m_document.topology(), change))
            return lock;
    }
    return std::nullopt;
}

void Editor::setOwnStreams(const QList<EntityId> &nodes)
{
    if (std::exchange(m_ownStreams, nodes) != nodes)
        emit ownStreamsChanged();
}

Topology Editor::withoutOwnStreams() const
{
    Topology topology = m_document.topology();
    topology.streams.removeIf([this](const Stream &stream) { return m_ownStreams.contains(stream.node); });
    return topology;
}

void Editor::toggle(LinkId link)
{
    submit([link](const Topology &topology) { return planToggle(topology, link); });
}

void Editor::setLink(LinkId link, bool enabled, Locks locks)
{
    const auto planner = [=](const Topology &topology) -> Result<Changes> {
        if (const Link *found = topology.link(link); found && found->isEnabled() == enabled)
            return Changes();
        return locks == Locks::Respect ? planToggle(topology, link) : planToggleDespiteStreaming(topology, link);
    };
    submit(planner, {}, locks);
}

void Editor::enableWithoutSwitching(LinkId link)
{
    apply({SetLink{link, true}});
}

void Editor::resetLinks()
{
    submit(planReset, Tr::tr("Reset links"));
}

void Editor::apply(const Changes &changes, const std::optional<QString> &title)
{
    submit([changes](const Topology &) { return changes; }, title);
}

void Editor::applyWhileDragging(const Changes &changes, const QString &title)
{
    enqueue([=, this, drag = m_drag] {
        send(changes, title, Locks::Respect,
             [=, this](const Outcome &outcome) { record(outcome, {.title = title, .drag = drag}); });
    });
}

void Editor::remember(const QString &title, const std::function<void()> &undo, const std::function<void()> &redo)
{
    enqueue([this, title, undo, redo] { m_history.push({.title = title, .undoLocally = undo, .redoLocally = redo}); });
}

void Editor::submit(const Planner &planner, const std::optional<QString> &title, Locks locks)
{
    enqueue([this, planner, title, locks] { perform(planner(m_document.topology()), title, locks); });
}

void Editor::perform(const Result<Changes> &changes, const std::optional<QString> &title, Locks locks)
{
    if (changes && changes->isEmpty())
        return;
    send(changes, title, locks, [this, changes, title, locks](const Outcome &outcome) {
        // A connect or a restore is many changes, and no edit.
        record(outcome, {.title = title.value_or(describe(outcome.before, changes->last())),
                         .edit = changes->size() == 1 ? *changes : Changes(),
                         .leavesLocksToKernel = locks == Locks::LeaveToKernel});
        const auto *set = std::get_if<SetLink>(&changes->last());
        if (const bool switchedOver = set && set->enabled && changes->size() > 1 && !title;
            switchedOver && !outcome.failure)
            offerRemedy(set->link.sink, Tr::tr("Carry the format downstream"));
    });
}

void Editor::record(const Outcome &outcome, UndoStep step)
{
    const bool unanswered = outcome.failure && outcome.failure->cause == Cause::OutcomeUnknown;
    const Topology after =
        outcome.after
            ? *outcome.after
            : simulatedAfter(outcome.before, unanswered ? outcome.sent : outcome.sent.mid(0, outcome.accepted));
    // What a failed rollback or a lost answer may have left behind is a step too, so that undo can put it back.
    if ((!outcome.failure || outcome.rollbackFailed || unanswered) && after != outcome.before &&
        !outcome.sent.isEmpty()) {
        step.sent = outcome.sent;
        step.before = outcome.before;
        step.after = after;
        m_history.push(step);
    }
    if (!outcome.failure)
        emit succeeded(step.title);
}

void Editor::undoOrRedo(bool back)
{
    enqueue([this, back] {
        const UndoStep *step = m_history.next(back);
        if (!step)
            return;
        const Topology &from = back ? step->after : step->before;
        const Topology &to = back ? step->before : step->after;
        const auto move = [this, back, step, &from] {
            m_history.move(back);
            emit succeeded((back ? Tr::tr("Undone: %1") : Tr::tr("Redone: %1")).arg(step->title));
            if (const std::optional<EntityId> stuck = unrestoredEntity(*step, from, m_document.topology()))
                emit adjusted(
                    Tr::tr("%1 stays as it is: what it had cannot be set again.").arg(describe(from, *stuck)));
        };
        if (step->undoLocally) {
            (back ? step->undoLocally : step->redoLocally)();
            move();
            return;
        }
        const Changes changes = Footprint(from, step->sent).within(changesToRevert(m_document.topology(), to, from));
        if (changes.isEmpty()) {
            move();
            return;
        }
        send(changes, {}, step->leavesLocksToKernel ? Locks::LeaveToKernel : Locks::Respect,
             [move](const Outcome &outcome) {
                 if (!outcome.failure)
                     move();
             });
    });
}

void Editor::enqueue(std::function<void()> task)
{
    m_queue.push_back(std::move(task));
    runQueue();
}

void Editor::runQueue()
{
    while (!m_busy && !m_queue.empty()) {
        const std::function<void()> task = std::move(m_queue.front());
        m_task = task;
        m_progress->reset();
        m_queue.pop_front();
        task();
    }
}

void Editor::send(const Result<Changes> &changes, const std::optional<QString> &title, Locks locks, const Then &then)
{
    if (const MaybeFailure refusal = obstacle()) {
        refuse(*refusal, !title && changes ? describe(m_document.topology(), changes->last()) : title);
        return;
    }
    // These reasons name the link or pad themselves.
    if (!changes)
        refuse(changes.failure(), title);
    else if (const MaybeFailure lock = blockingStream(*changes); lock && locks == Locks::Respect)
        refuse(*lock, title);
    else
        dispatch([list = *changes](MediaDevice &device, Progress *progress) { return device.apply(list, progress); },
                 [this, then](const Outcome &outcome) {
                     then(outcome);
                     report(outcome);
                 });
}

void Editor::report(const Outcome &outcome)
{
    if (outcome.failure) {
        Failure failure = *outcome.failure;
        // These two are no news by themselves, but what they left behind is.
        if ((failure.cause == Cause::Cancelled || failure.cause == Cause::Streaming) && outcome.rollbackFailed)
            failure.cause = Cause::Refused;
        fail(failure);
        offerSwitchOver(outcome);
    } else if (!outcome.adjustments.isEmpty()) {
        emit adjusted(outcome.adjustments.join(u'\n'));
    }
}

void Editor::refuse(Failure refusal, const std::optional<QString> &subject)
{
    if (subject)
        refusal.message = Tr::tr("Not sent: %1. %2").arg(*subject, refusal.message);
    fail(refusal);
}

void Editor::fail(const Failure &failure)
{
    // What was asked for since then built on this step.
    std::deque<std::function<void()>> tasks = std::exchange(m_queue, {});
    if (failure.cause != Cause::Streaming || m_ownStreams.isEmpty() || streamExplains(withoutOwnStreams(), failure)) {
        emit failed(failure);
        return;
    }
    tasks.push_front(m_task);
    const auto retry = [this, tasks, device = m_device.token()] {
        if (device.stop_requested())
            return;
        m_queue.insert(m_queue.begin(), tasks.begin(), tasks.end());
        runQueue();
    };
    // Where no single stream explains the failure, all of ours make way.
    QList<EntityId> inTheWay;
    Topology alone = m_document.topology();
    for (const Stream &stream : m_document.topology().streams) {
        alone.streams = {stream};
        if (m_ownStreams.contains(stream.node) && streamExplains(alone, failure))
            inTheWay.append(stream.node);
    }
    emit blockedByOwnStream(retry, inTheWay.isEmpty() ? QList(m_ownStreams) : inTheWay);
}

void Editor::offerSwitchOver(const Outcome &outcome)
{
    const auto isLink = [](const Change &change) { return std::holds_alternative<SetLink>(change); };
    if (!outcome.failure || outcome.accepted + 1 != outcome.sent.size() || !std::ranges::all_of(outcome.sent, isLink))
        return;
    const LinkId link = std::get<SetLink>(outcome.sent.last()).link;
    if (!switchOverAfter(m_document.topology(), link, *outcome.failure))
        return;
    // Planned again when it is accepted, since the device may have changed by then.
    const auto planner = [link, failure = *outcome.failure](const Topology &topology) -> Result<Changes> {
        if (const Link *found = topology.link(link); found && found->isEnabled())
            return Changes();
        return switchOverAfter(topology, link, failure).value_or(Changes{SetLink{link, true}});
    };
    offer(Tr::tr("Switch over"), [this, planner] { submit(planner); });
}

void Editor::offer(const QString &text, const std::function<void()> &accept)
{
    emit offered({text, [accept, device = m_device.token()] {
                      if (!device.stop_requested())
                          accept();
                  }});
}

void Editor::setBusy(bool busy)
{
    if (std::exchange(m_busy, busy) != busy)
        emit busyChanged();
}

} // namespace qmc
