#pragma once

#include "app/document/worker.h"

#include <optional>
#include <stop_token>

namespace qmc {

/// For work of which only the newest request matters: each job cancels the one before it. A cancelled job is not
/// begun, can see that it may give up, and has its result dropped. Deleting this cancels too.
class LatestJob
{
public:
    LatestJob() = default;
    Q_DISABLE_COPY_MOVE(LatestJob)
    ~LatestJob() { m_source.request_stop(); }

    /// As Worker::run(). The job takes nothing, or a `const std::stop_token &`.
    template <typename Job, typename Then>
    void run(Worker &worker, QObject *receiver, Job job, Then then)
    {
        cancel();
        m_pending = true;
        const auto work = [job = std::move(job), token = token()] {
            if constexpr (std::is_invocable_v<Job, const std::stop_token &>)
                return token.stop_requested() ? std::nullopt : std::make_optional(job(token));
            else
                return token.stop_requested() ? std::nullopt : std::make_optional(job());
        };
        worker.run(receiver, work, [this, then = std::move(then), token = token()](const auto &result) {
            if (result && !token.stop_requested()) {
                m_pending = false;
                then(*result);
            }
        });
    }

    void cancel()
    {
        std::exchange(m_source, {}).request_stop();
        m_pending = false;
    }

    /// The latest job's result has yet to arrive.
    bool isPending() const { return m_pending; }
    /// Good until the next run() or cancel(): for work that does not go through run().
    std::stop_token token() const { return m_source.get_token(); }

private:
    std::stop_source m_source;
    bool m_pending = false;
};

} // namespace qmc
