#pragma once

#include <QPointer>
#include <QThread>

namespace qmc {

/// A thread that runs jobs in order and hands each result back to the thread that made it.
class Worker : public QObject
{
public:
    explicit Worker(QObject *parent = nullptr);
    /// Asks the running job to give up, and waits for it.
    ~Worker() override;

    /// `then` gets the job's result, unless `receiver` is gone or the worker was retired by then.
    template <typename Job, typename Then>
    void run(QObject *receiver, Job job, Then then)
    {
        post([this, receiver = QPointer(receiver), job = std::move(job), then = std::move(then)] {
            reply([receiver, then, result = job()] {
                if (receiver)
                    then(result);
            });
        });
    }

    void post(std::function<void()> job);
    /// For jobs: runs this on the worker's owner's thread.
    void reply(const std::function<void()> &call);

    /// Drops all further replies, and deletes the worker once its jobs are through, without waiting for them.
    void retire();

    /// Lives on the worker's thread, and is deleted there with its children.
    QObject *resident() const { return m_resident; }

private:
    void stop();

    QThread m_thread;
    QObject *m_resident;
    bool m_retired = false;
};

} // namespace qmc
