#pragma once

#include "app/document/worker.h"

#include <atomic>
#include <optional>

namespace qmc {

/// For work of which only the newest request matters: each job cancels the one before it. A cancelled job is not
/// begun, can see that it may give up, and has its result dropped. Deleting this cancels too.
class LatestJob
{
public:
    /// Can be copied to any thread, and outlive the LatestJob.
    class Ticket
    {
    public:
        bool isCancelled() const { return *m_cancelled; }

    private:
        friend class LatestJob;
        std::shared_ptr<std::atomic<bool>> m_cancelled = std::make_shared<std::atomic<bool>>(false);
    };

    LatestJob() = default;
    Q_DISABLE_COPY_MOVE(LatestJob)
    ~LatestJob() { *m_ticket.m_cancelled = true; }

    /// As Worker::run(). The job takes nothing, or a `const Ticket &`.
    template <typename Job, typename Then>
    void run(Worker &worker, QObject *receiver, Job job, Then then)
    {
        cancel();
        m_pending = true;
        const auto work = [job = std::move(job), ticket = m_ticket] {
            if constexpr (std::is_invocable_v<Job, const Ticket &>)
                return ticket.isCancelled() ? std::nullopt : std::optional(job(ticket));
            else
                return ticket.isCancelled() ? std::nullopt : std::optional(job());
        };
        worker.run(receiver, work, [this, then = std::move(then), ticket = m_ticket](const auto &result) {
            if (result && !ticket.isCancelled()) {
                m_pending = false;
                then(*result);
            }
        });
    }

    void cancel()
    {
        *std::exchange(m_ticket, {}).m_cancelled = true;
        m_pending = false;
    }

    /// The latest job's result has yet to arrive.
    bool isPending() const { return m_pending; }
    /// Good until the next run() or cancel(): for work that does not go through run().
    Ticket ticket() const { return m_ticket; }

private:
    Ticket m_ticket;
    bool m_pending = false;
};

} // namespace qmc
