#include "app/document/worker.h"

#include "core/threads/disposal.h"

#include <QMutex>

namespace qmc {

struct Worker::Replies::Address {
    QMutex mutex;
    Worker *worker = nullptr;
};

void Worker::Replies::send(const std::function<void()> &call) const
{
    const QMutexLocker lock(&m_address->mutex);
    if (Worker *worker = m_address->worker) {
        const auto callUnlessRetired = [worker, call] {
            if (!worker->m_retired)
                call();
        };
        QMetaObject::invokeMethod(worker, callUnlessRetired, Qt::QueuedConnection);
    }
}

Worker::Worker(QObject *parent, Jobs jobs)
    : QObject(parent), m_jobs(jobs), m_thread(new QThread), m_threadContext(new QObject)
{
    m_replies.m_address = std::make_shared<Replies::Address>();
    m_replies.m_address->worker = this;
    m_threadContext->moveToThread(m_thread);
    connect(m_thread, &QThread::finished, m_threadContext, &QObject::deleteLater);
    m_thread->start();
}

Worker::~Worker()
{
    stop();
    if (m_jobs == Jobs::AlwaysEnd)
        m_thread->wait();
    deleteOrAbandon(m_thread);
}

void Worker::post(std::function<void()> job)
{
    if (m_retired)
        return;
    const auto runUnlessStopped = [job = std::move(job)] {
        if (!QThread::currentThread()->isInterruptionRequested())
            job();
    };
    QMetaObject::invokeMethod(m_threadContext, runUnlessStopped, Qt::QueuedConnection);
}

void Worker::retire()
{
    connect(m_thread, &QThread::finished, this, &QObject::deleteLater);
    stop();
}

void Worker::stop()
{
    m_retired = true;
    m_thread->requestInterruption();
    m_thread->quit();
    const QMutexLocker lock(&m_replies.m_address->mutex);
    m_replies.m_address->worker = nullptr;
}

} // namespace qmc
