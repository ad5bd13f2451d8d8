// The gestures of Editor that need the planner: remedies, carried edits and connecting.

#include "app/document/editor.h"

#include "core/graph/pipeline.h"

namespace qmc {

void Editor::applyRemedy(const Finding &finding, std::optional<EntityId> node)
{
    if (!finding.remedy)
        return;
    enqueue([this, finding, node, title = finding.remedy->title] {
        if (const MaybeFailure refusal = obstacle()) {
            perform(*refusal, title, Locks::Respect);
            return;
        }
        setBusy(true);
        const Changes edit = m_history.next(true) ? m_history.next(true)->edit : Changes();
        m_document.ask(
            m_device, this,
            [finding, node, edit](MediaDevice &device) { return device.planRemedy(finding, node, edit); },
            [this, title](const Result<Changes> &changes) {
                setBusy(false);
                perform(changes, title, Locks::Respect);
                runQueue();
            });
    });
}

void Editor::setCarriesEdits(bool on)
{
    if (std::exchange(m_carriesEdits, on) != on)
        emit carriesEditsChanged(on);
}

void Editor::edit(const Edit &edit, const QString &title)
{
    const auto job = [edit](MediaDevice &device, Progress *progress) { return device.edit(edit, progress); };
    const auto then = [=, this](const Outcome &outcome) {
        record(outcome, {.title = title, .edit = edit.changes});
        report(outcome);
        const QList<PadId> pads =
            edit.changes.isEmpty() ? QList<PadId>() : padsOf(outcome.before, edit.changes.first());
        if (edit.isCarried && !outcome.failure && outcome.adjustments.isEmpty() && !pads.isEmpty())
            offerRemedy(pads.first(), Tr::tr("Carry it upstream"));
    };
    enqueue([=, this] {
        const MaybeFailure refusal = obstacle() ? obstacle() : blockingStream(edit.changes);
        refusal ? refuse(*refusal, title) : dispatch(job, then);
    });
}

void Editor::connectCameras(const QString &title, const CamerasRequest &request,
                            const std::function<void(const QList<EntityId> &)> &done)
{
    const auto job = [request](MediaDevice &device, Progress *progress) {
        return device.connectCameras(request, progress);
    };
    const auto then = [=, this](const CamerasOutcome &outcome) {
        Outcome whole = outcome.combined();
        const QStringList notes = notesOnLeftOut(m_document.topology(), outcome);
        if (!whole.failure && outcome.nodes().isEmpty())
            whole.failure = {Cause::Refused, notes.join(u'\n')};
        whole.adjustments = notes;
        record(whole, {title});
        report(whole);
        if (outcome.continuation) {
            offer(Tr::tr("Connect anyway"),
                  [=, this, next = *outcome.continuation] { connectCameras(title, next, done); });
        } else if (!whole.failure) {
            done(outcome.nodes());
        }
    };
    enqueue([=, this] {
        // The planner would leave out a camera whose way leads through a running pipeline.
        const MaybeFailure lock = blockingStream(request.approved.value_or(Changes()));
        const MaybeFailure refusal = obstacle() ? obstacle() : lock;
        refusal ? refuse(*refusal, title) : dispatch(job, then);
    });
}

void Editor::connectPath(const QString &title, const ConnectRequest &request, const std::function<void()> &done)
{
    const auto job = [request](MediaDevice &device, Progress *progress) { return device.connect(request, progress); };
    const auto then = [this, title, done](const ConnectOutcome &outcome) {
        record(outcome, {title});
        report(outcome);
        if (outcome.continuation && !outcome.rollbackFailed) {
            offer(Tr::tr("Connect anyway"),
                  [=, this, next = *outcome.continuation] { connectPath(title, next, done); });
        } else if (!outcome.failure && done) {
            done();
        }
    };
    enqueue([=, this] {
        if (const MaybeFailure refusal = obstacle())
            refuse(*refusal, title);
        else
            dispatch(job, then);
    });
}

/// For a mismatch at this pad or behind it.
void Editor::offerRemedy(PadId from, const QString &text)
{
    const Topology &topology = m_document.topology();
    const PadSet behind = walkPads(topology, LinkIndex(topology), {from}, Flow::Downstream);
    for (const Finding &finding : m_document.report().findings) {
        const bool isMismatch =
            finding.kind == Finding::Kind::FormatMismatch || finding.kind == Finding::Kind::NodeFormatMismatch;
        if (isMismatch && finding.isError() && finding.remedy && finding.link && behind.contains(finding.link->sink)) {
            emit adjusted(Tr::tr("The formats do not match."));
            offer(text, [this, finding] { applyRemedy(finding); });
            return;
        }
    }
}

} // namespace qmc
