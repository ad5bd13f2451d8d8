#pragma once

#include "core/device/device.h"
#include "core/transaction/progress.h"

namespace qmc {

struct Outcome {
    /// The device as it was just before, and as it answered last. `after` is empty when it could not be read. Both
    /// have the controls that the changes could disturb.
    Topology before;
    std::optional<Topology> after;
    Changes sent;           ///< The list that `accepted` counts in, with the steps that were not reached.
    qsizetype accepted = 0; ///< With a failure, the index of the step that failed, or the size of `sent` if none did.
    /// Its message names the step and the cause, and says what came of the rollback.
    MaybeFailure failure;
    QString reason; ///< The cause alone.
    /// What was sent to undo the accepted steps, each with its failure if it had one.
    QList<std::pair<Change, MaybeFailure>> rollback;
    bool rollbackFailed = false;
    /// Where the driver settled on something other than the request, one sentence each.
    QStringList adjustments;
};

/// The one way to change a device: all of the changes take effect, or none. transaction.cpp says how.
class Transaction
{
public:
    /// `before` is the last topology read. Another thread can follow and cancel the work through `progress`.
    Transaction(Device &device, const Topology &before, Progress *progress = nullptr);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    /// The whole transaction, for changes that are known in advance.
    Outcome run(const Changes &changes);

    // For a caller that chooses each step from the answer to the last, and then calls finish().

    /// A refusal that another format or link may avoid is only returned. Any other failure also aborts.
    MaybeFailure send(const Changes &changes);
    MaybeFailure send(const Change &change) { return send(Changes{change}); }
    /// Sets a format that the pad shows already. It is a step only if the driver then answers differently. A device
    /// that streams, or that another program has claimed, is left alone.
    void setAgain(const SetFormat &change);
    /// With a failure, or after abort(), it rolls back.
    Outcome finish(const MaybeFailure &failure = {});

    Capabilities capabilities() const { return m_device.capabilities(); }
    const Topology &before() const { return m_before; }
    const Topology &now() const { return m_now; }
    /// Those that were accepted and had an effect, with formats as the driver answered them.
    const Changes &steps() const { return m_steps; }
    /// All that reached the driver.
    const Changes &touched() const { return m_touched; }

    /// Asked before each send(). Its failure aborts.
    void setGuard(std::function<MaybeFailure(const Changes &)> guard) { m_guard = std::move(guard); }
    /// Why nothing more is sent.
    const MaybeFailure &abortReason() const { return m_abortReason; }
    void abort(const Failure &failure) { m_abortReason = m_abortReason.value_or(failure); }

    /// A function that returns a TRY state to this point. A real device stays as it is: the next try sets what it
    /// needs.
    std::function<void()> savepoint();

    /// Calls one of Device's queries. A lost device aborts.
    template <typename Query, typename... Arguments>
    auto query(Query member, const Arguments &...arguments)
    {
        beginSearch();
        auto answer = (m_device.*member)(arguments...);
        if (!answer && isLost(answer.failure()))
            abort(answer.failure());
        return answer;
    }

private:
    void beginSearch();
    MaybeFailure cancellation() const;
    MaybeFailure saveControls(const Changes &changes);
    Topology savedState() const;
    Delivery deliver(const Changes &changes, qsizetype total);
    Delivery deliverInheriting(Changes &changes, QStringList &refusals);
    Delivery deliverSkippingNeedless(const Topology &known, const Changes &changes, const StepCheck &check);
    void record(Change change, const Topology &earlier);
    void readControlsBack();
    void restoreControls(EntityId id);
    void restoreControlsOfUnchangedEntities();
    Outcome conclude(Outcome outcome);
    QString rollBack(Outcome &outcome);
    MaybeFailure sendRollback(Changes changes, Outcome &outcome);

    Device &m_device;
    const Topology m_before;
    Progress *m_progress;
    const std::function<void()> m_rewind;
    Topology m_now;                   ///< The last answer that had the graph of `m_before`.
    std::optional<Topology> m_answer; ///< The last answer of all; empty if the device could not be read.
    Changes m_steps;
    Changes m_touched;
    qsizetype m_accepted = 0;
    QMap<EntityId, std::optional<QList<Control>>> m_savedControls;
    bool m_isSearching = false;
    std::function<MaybeFailure(const Changes &)> m_guard;
    MaybeFailure m_abortReason;
    std::optional<Change> m_failedStep;
    int m_sendsLeft;
};

} // namespace qmc
