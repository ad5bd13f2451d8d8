#include "app/document/editor.h"

#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/link_rules.h"
#include "core/plan/restore.h"

namespace qmc {
namespace {

constexpr int undoLimit = 500;

/// A record only: the editor does the undoing, as the device may refuse.
struct Step : QUndoCommand {
    explicit Step(const QString &title) : QUndoCommand(QString(title).replace(u'\n', u' ')) {}

    Topology before;
    Topology after;
    std::function<void()> undoLocally;
    std::function<void()> redoLocally;
};

MaybeFailure streamInTheWay(const Topology &topology, const Changes &changes)
{
    for (const Change &change : changes) {
        if (const QString obstacle = streamingObstacle(topology, change); !obstacle.isEmpty())
            return Failure{Cause::Streaming, obstacle};
    }
    return std::nullopt;
}

} // namespace

Editor::Editor(Document &document, bool readOnly) : m_document(document), m_readOnly(readOnly)
{
    m_history.setUndoLimit(undoLimit);
    connect(&document, &Document::deviceReplaced, this, [this] {
        ++m_generation;
        m_queue.clear();
        m_history.clear();
        setBusy(false);
    });
}

MaybeFailure Editor::obstacle() const
{
    if (m_readOnly)
        return Failure{Cause::ReadOnly, Tr::tr("Nothing can be changed: qmediactl was started with --read-only.")};
    if (!m_document.isOpen())
        return Failure{Cause::DeviceGone, Tr::tr("No device is open.")};
    return m_document.staleness();
}

void Editor::toggle(LinkId link)
{
    submit([link](const Topology &topology) { return planToggle(topology, link); });
}

void Editor::toggleDespiteStreaming(LinkId link)
{
    submit([link](const Topology &topology) { return planToggleDespiteStreaming(topology, link); }, {},
           Locks::LeaveToKernel);
}

void Editor::enable(LinkId link)
{
    submit([link](const Topology &topology) {
        const Link *found = topology.link(link);
        return found && found->isEnabled() ? Changes() : planToggle(topology, link);
    });
}

void Editor::enableWithoutSwitching(LinkId link)
{
    apply({SetLink{link, true}});
}

void Editor::resetLinks()
{
    submit(planReset, Tr::tr("Reset links"));
}

void Editor::apply(const Changes &changes, const QString &title)
{
    submit([changes](const Topology &) { return changes; }, title);
}

void Editor::remember(const QString &title, const std::function<void()> &undo, const std::function<void()> &redo)
{
    enqueue([this, title, undo, redo] {
        auto *step = new Step(title);
        step->undoLocally = undo;
        step->redoLocally = redo;
        m_history.push(step);
    });
}

void Editor::submit(const Planner &planner, const QString &title, Locks locks)
{
    enqueue([this, planner, title, locks] {
        const Result<Changes> changes = planner(m_document.topology());
        if (changes && changes->isEmpty())
            return;
        send(changes, locks, [this, changes, title](const Outcome &outcome) {
            const QString name = title.isEmpty() ? describe(outcome.before, changes->last()) : title;
            if (outcome.after && *outcome.after != outcome.before) {
                auto *step = new Step(name);
                step->before = outcome.before;
                step->after = *outcome.after;
                m_history.push(step);
            }
            emit succeeded(name);
        });
    });
}

void Editor::travel(bool back)
{
    enqueue([this, back] {
        const auto *step = static_cast<const Step *>(m_history.command(m_history.index() - (back ? 1 : 0)));
        if (!step)
            return;
        const auto move = [this, back, name = step->text()] {
            back ? m_history.undo() : m_history.redo();
            emit succeeded((back ? Tr::tr("Undone: %1") : Tr::tr("Redone: %1")).arg(name));
        };
        if (step->undoLocally) {
            (back ? step->undoLocally : step->redoLocally)();
            move();
            return;
        }
        const Changes changes = changesToRevert(m_document.topology(), back ? step->before : step->after,
                                                back ? step->after : step->before);
        if (changes.isEmpty())
            move();
        else
            send(changes, Locks::Respect, [move](const Outcome &) { move(); });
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
        m_queue.pop_front();
        task();
    }
}

void Editor::send(const Result<Changes> &changes, Locks locks, const std::function<void(const Outcome &)> &onSuccess)
{
    MaybeFailure refusal = obstacle();
    if (!refusal && !changes)
        refusal = changes.failure();
    if (!refusal && locks == Locks::Respect)
        refusal = streamInTheWay(m_document.topology(), *changes);
    if (refusal) {
        m_queue.clear();
        emit failed(*refusal);
        return;
    }
    setBusy(true);
    const auto job = [before = m_document.topology(), list = *changes](Device &device) {
        return applyChanges(device, before, list);
    };
    m_document.ask(this, job, [this, list = *changes, onSuccess, generation = m_generation](const Outcome &outcome) {
        emit logged(logEntriesFor(list, outcome));
        if (generation == m_generation && outcome.after)
            m_document.update(*outcome.after);
        else
            m_document.refresh();
        if (outcome.failure) {
            // What was asked for since then built on this step.
            m_queue.clear();
            emit failed(*outcome.failure);
        } else if (generation == m_generation) {
            onSuccess(outcome);
            if (!outcome.adjustments.isEmpty())
                emit adjusted(outcome.adjustments.join(u'\n'));
        }
        if (generation == m_generation)
            setBusy(false);
        runQueue();
    });
}

void Editor::setBusy(bool busy)
{
    if (std::exchange(m_busy, busy) != busy)
        emit busyChanged();
}

} // namespace qmc
