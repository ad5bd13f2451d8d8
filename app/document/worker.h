#pragma once

#include <QPointer>
#include <QThread>

#include <functional>
#include <memory>

namespace qmc {

/// A thread that runs jobs in order and hands each result back to the thread that made it.
class Worker : public QObject
{
public:
    /// A call into a driver may never return, and nothing can interrupt it. Such a job can outlive its worker, so it
    /// must own all that it uses.
    enum class Jobs { AlwaysEnd, MayHang };

    /// Posts a job's replies to the owner's thread. Safe to use after the worker is deleted.
    class Replies
    {
    public:
        /// Runs this on the thread that made the worker, unless the worker is retired or gone by then.
        void send(const std::function<void()> &call) const;

    private:
        friend class Worker;
        struct Address;
        std::shared_ptr<Address> m_address;
    };

    explicit Worker(QObject *parent = nullptr, Jobs jobs = Jobs::AlwaysEnd);
    /// Asks the running job to give up, and waits for it. One that may hang is left behind after a few seconds.
    ~Worker() override;

    /// `then` gets the job's result, unless `receiver` is gone or the worker was retired by then.
    template <typename Job, typename Then>
    void run(QObject *receiver, Job job, Then then)
    {
        post([replies = m_replies, receiver = QPointer(receiver), job = std::move(job), then = std::move(then)] {
            replies.send([receiver, then, result = job()] {
                if (receiver)
                    then(result);
            });
        });
    }

    void post(std::function<void()> job);
    Replies replies() const { return m_replies; }

    /// Drops all replies and the jobs that have not begun, and deletes the worker once the running one is through.
    void retire();

    /// Lives on the worker's thread, and is deleted there with its children.
    QObject *resident() const { return m_threadContext; }

private:
    void stop();

    Jobs m_jobs;
    QThread *m_thread;
    QObject *m_threadContext;
    Replies m_replies;
    bool m_retired = false;
};

} // namespace qmc
