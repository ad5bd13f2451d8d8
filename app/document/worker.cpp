#include "app/document/worker.h"

namespace qmc {

Worker::Worker(QObject *parent) : QObject(parent), m_resident(new QObject)
{
    m_resident->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_resident, &QObject::deleteLater);
    m_thread.start();
}

Worker::~Worker()
{
    stop();
    m_thread.wait();
}

void Worker::post(std::function<void()> job)
{
    QMetaObject::invokeMethod(m_resident, std::move(job), Qt::QueuedConnection);
}

void Worker::reply(const std::function<void()> &call)
{
    const auto callUnlessRetired = [this, call] {
        if (!m_retired)
            call();
    };
    QMetaObject::invokeMethod(this, callUnlessRetired, Qt::QueuedConnection);
}

void Worker::retire()
{
    connect(&m_thread, &QThread::finished, this, &QObject::deleteLater);
    stop();
}

void Worker::stop()
{
    m_retired = true;
    m_thread.requestInterruption();
    m_thread.quit();
}

} // namespace qmc
