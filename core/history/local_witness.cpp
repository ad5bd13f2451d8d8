#include "core/history/local_witness.h"

#include "core/device/kernel/entity_cache.h"

#include <QFile>

#include <sys/stat.h>

namespace qmc {

QSet<QString> LocalWitness::takeClosedNodes()
{
    return m_activity.take().closed;
}

void LocalWitness::beginRead(const Topology &known)
{
    const QSet<QString> media{known.info.path};
    QSet<QString> v4l2;
    for (const Entity &entity : known.entities) {
        if (kernel::hasV4l2Node(entity))
            v4l2.insert(entity.devnode);
    }
    m_activity.follow(media + v4l2);
    m_mediaVisitors.beginRead(media);
    m_v4l2Visitors.beginRead(v4l2);
}

void LocalWitness::endRead()
{
    m_mediaVisitors.endRead();
    m_v4l2Visitors.endRead();
}

EventTracker::Visitors LocalWitness::visitors()
{
    const std::optional<QList<Process>> media = m_mediaVisitors.processes();
    const std::optional<QList<Process>> v4l2 = m_v4l2Visitors.processes();
    return media && v4l2 ? EventTracker::Visitors{*media, *v4l2} : EventTracker::Visitors();
}

std::optional<quint64> inodeOf(const QString &devnode)
{
    struct stat status = {};
    return stat(QFile::encodeName(devnode).constData(), &status) == 0 ? std::optional<quint64>(status.st_ino)
                                                                      : std::nullopt;
}

} // namespace qmc
