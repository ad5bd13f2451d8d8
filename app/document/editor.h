#pragma once

#include "app/document/document.h"
#include "app/document/log_entry.h"
#include "app/document/offer.h"
#include "app/document/undo_history.h"

#include <deque>

namespace qmc {

/// Turns gestures into changes, one after another, and keeps them for undo. Nothing else sends a change.
class Editor : public QObject
{
    Q_OBJECT

public:
    enum class Locks { Respect, LeaveToKernel };

    Editor(Document &document, bool readOnly);

    bool isReadOnly() const { return m_readOnly; }
    bool isBusy() const { return m_busy; }
    /// Why no change at all can be sent now.
    MaybeFailure obstacle() const;

    /// Of the change that is under way. It may be read from any thread.
    const Progress &progress() const { return *m_progress; }
    /// Drops the gestures that wait, and rolls back the one that is under way.
    void cancel();

    /// The nodes that this program streams from. Such a stream can make way for a change: see blockedByOwnStream().
    void setOwnStreams(const QList<EntityId> &nodes);
    const QList<EntityId> &ownStreams() const { return m_ownStreams; }
    /// The device as it would be with those streams stopped.
    Topology withoutOwnStreams() const;

    void toggle(LinkId link);
    /// As a toggle, but does nothing if the link is already so: for controls that say what they will do.
    void setLink(LinkId link, bool enabled, Locks locks = Locks::Respect);
    void enableWithoutSwitching(LinkId link);
    void resetLinks();
    /// Carries out the remedy if the device still has this finding. `node` is for a finding about one node's stream.
    void applyRemedy(const Finding &finding, std::optional<EntityId> node = {});
    /// One undo step. Without a title, it is named after its last change.
    void apply(const Changes &changes, const std::optional<QString> &title = {});
    /// As apply(), for the values that a slider passes. Those of one drag become one undo step.
    void applyWhileDragging(const Changes &changes, const QString &title);
    void beginDrag() { ++m_drag; }
    /// One undo step, with what is carried along.
    void edit(const Edit &edit, const QString &title);
    /// Whether the user wants edits carried.
    bool carriesEdits() const { return m_carriesEdits; }
    void setCarriesEdits(bool on);
    /// As connectPath(). `done` gets the nodes that the cameras were given.
    void connectCameras(const QString &title, const CamerasRequest &request,
                        const std::function<void(const QList<EntityId> &)> &done);
    /// One undo step. Where it takes more than was approved, the user is offered to go on. `done` follows a success.
    void connectPath(const QString &title, const ConnectRequest &request, const std::function<void()> &done = {});

    /// A step that touches no device, such as moving a card. It has been done already.
    void remember(const QString &title, const std::function<void()> &undo, const std::function<void()> &redo);

    /// The stack moves only when the device has accepted, so use these rather than the stack's own.
    void undo() { undoOrRedo(true); }
    void redo() { undoOrRedo(false); }
    const QUndoStack &history() const { return m_history.stack(); }

signals:
    void busyChanged();
    void ownStreamsChanged();
    void carriesEditsChanged(bool on);
    void succeeded(const QString &title);
    void failed(const qmc::Failure &failure);
    /// Follows the failed() or adjusted() that it answers.
    void offered(const qmc::Offer &offer);
    /// In place of a failed() for which only our own streams are to blame. `retry` repeats the gestures.
    void blockedByOwnStream(const std::function<void()> &retry, const QList<qmc::EntityId> &streams);
    /// The driver settled on something other than the request, or the change has left work to do.
    void adjusted(const QString &message);
    void logged(const QList<qmc::LogEntry> &entries);

private:
    using Planner = std::function<Result<Changes>(const Topology &)>;

    using Then = std::function<void(const Outcome &)>;

    MaybeFailure blockingStream(const Changes &changes) const;
    /// An offer that does nothing once another device is shown.
    void offer(const QString &text, const std::function<void()> &accept);
    void submit(const Planner &planner, const std::optional<QString> &title = {}, Locks locks = Locks::Respect);
    void perform(const Result<Changes> &changes, const std::optional<QString> &title, Locks locks);
    void record(const Outcome &outcome, UndoStep step);
    void undoOrRedo(bool back);
    void enqueue(std::function<void()> task);
    void runQueue();
    void send(const Result<Changes> &changes, const std::optional<QString> &title, Locks locks, const Then &then);
    /// `job(MediaDevice &, Progress *)` runs on the device's thread, and must own all that it uses.
    template <typename Job, typename Done>
    void dispatch(const Job &job, const Done &then);
    void report(const Outcome &outcome);
    void refuse(Failure refusal, const std::optional<QString> &subject);
    void fail(const Failure &failure);
    void offerSwitchOver(const Outcome &outcome);
    void offerRemedy(PadId from, const QString &text);
    void setBusy(bool busy);

    Document &m_document;
    bool m_readOnly;
    bool m_busy = false;
    LatestJob
        m_device; ///< Cancelled when the device is replaced, so that a late answer is not taken for the next one's.
    const std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
    QList<EntityId> m_ownStreams;
    std::function<void()> m_task; ///< The one that was last taken from the queue.
    std::deque<std::function<void()>> m_queue;
    UndoHistory m_history;
    int m_drag = 0;
    bool m_carriesEdits = true;
};

template <typename Job, typename Done>
void Editor::dispatch(const Job &job, const Done &then)
{
    setBusy(true);
    const auto work = [job, seen = m_document.topology(), progress = m_progress](MediaDevice &device) {
        decltype(job(device, nullptr)) outcome;
        // The device may have seen a reload of its driver that has not reached the window yet.
        if (sameStructure(seen, device.topology()))
            outcome = job(device, progress.get());
        else
            outcome.failure = {
                Cause::NoSuchObject,
                Tr::tr("The graph of %1 is no longer the one that was read, so nothing was sent.").arg(seen.info.path)};
        return outcome;
    };
    m_document.ask(this, work, [this, then, device = m_device.token()](const auto &outcome) {
        emit logged(logEntriesFor(outcome));
        if (!outcome.after)
            m_document.refresh();
        if (!device.stop_requested()) {
            then(outcome);
            setBusy(false);
        } else if (outcome.failure) {
            emit failed(*outcome.failure);
        }
        runQueue();
    });
}

} // namespace qmc
