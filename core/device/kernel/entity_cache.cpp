#include "core/device/kernel/entity_cache.h"

#include "core/device/kernel/subdev.h"

#include <QThread>

#include <algorithm>

namespace qmc::kernel {
namespace {

/// How long an application may hold all its buffers before its stream counts as stopped.
constexpr std::chrono::milliseconds streamStopDelay{400};

/// With no earlier state to keep, only waiting tells a stopped stream from one between two buffers.
Buffers awaitBuffers(const VideoDevice &device)
{
    const QDeadlineTimer deadline(streamStopDelay);
    Buffers buffers = device.probeBuffers();
    while (buffers == Buffers::Allocated && !deadline.hasExpired() &&
           !QThread::currentThread()->isInterruptionRequested()) {
        QThread::msleep(5);
        buffers = device.probeBuffers();
    }
    return buffers;
}

/// Drivers pass formats on along enabled links, at times beyond the entity that was set.
QSet<EntityId> joinedTo(const Topology &graph, QSet<EntityId> entities)
{
    for (qsizetype known = 0; known != entities.size();) {
        known = entities.size();
        for (const Link &link : graph.links) {
            if (link.isEnabled() && (entities.contains(link.source.entity) || entities.contains(link.sink.entity)))
                entities << link.source.entity << link.sink.entity;
        }
    }
    return entities;
}

QString unreadableWarning(const QList<Failure> &failures)
{
    return Tr::tr("%n device node(s) cannot be opened, so their formats and streams are not shown. %1", nullptr,
                  static_cast<int>(failures.size()))
        .arg(failures.first().message);
}

} // namespace

bool hasV4l2Node(const Entity &entity)
{
    return !entity.devnode.isEmpty() && (entity.kind == Entity::Kind::Subdev || entity.isVideoNode());
}

void EntityCache::fill(Topology &graph, const QSet<QString> &stale, const std::function<bool()> &isCancelled)
{
    m_entries.removeIf([&](QHash<EntityId, Entry>::iterator entry) {
        const Entity *entity = std::as_const(graph).entity(entry.key());
        return !entity || *entity != entry->bare;
    });
    QSet<EntityId> changed;
    if (graph.links != m_links) {
        const Topology before{.links = std::exchange(m_links, graph.links)};
        for (const Link &link : std::as_const(m_links)) {
            if (const Link *old = before.link(link.id()); !old || *old != link)
                changed << link.source.entity << link.sink.entity;
        }
    }

    QSet<EntityId> asked;
    const auto queryWhere = [&](Entity::Kind kind, const auto &isDue) {
        for (const Entity &entity : std::as_const(graph.entities)) {
            const bool subdev = entity.kind == Entity::Kind::Subdev;
            // Opening a lens can move it, and without pads there is no format to read.
            if (!hasV4l2Node(entity) || (subdev && entity.pads.isEmpty()) || subdev != (kind == Entity::Kind::Subdev) ||
                !isDue(entity))
                continue;
            // Removing the entry makes the next read query the node again.
            if (isCancelled())
                m_entries.remove(entity.id);
            else if (subdev ? querySubdev(entity) : queryVideoNode(entity, busCodesAt(graph, entity.id)))
                changed.insert(entity.id);
            asked.insert(entity.id);
        }
    };
    const auto isStale = [&](const Entity &entity) {
        return stale.contains(entity.devnode) || !m_entries.contains(entity.id);
    };
    queryWhere(Entity::Kind::Subdev, isStale);
    queryWhere(Entity::Kind::Node, isStale);
    if (!changed.isEmpty()) {
        const QSet<EntityId> affected = joinedTo(graph, changed) - asked;
        queryWhere(Entity::Kind::Subdev, [&](const Entity &entity) { return affected.contains(entity.id); });
        queryWhere(Entity::Kind::Node, [&](const Entity &entity) {
            // Opening a node powers its pipeline up, so a failure to open it depends on the links.
            return m_entries.value(entity.id).busCodes != busCodesAt(graph, entity.id) ||
                   (hasFailed(entity.id) && affected.contains(entity.id));
        });
    }

    QMap<Cause, QList<Failure>> failures;
    for (Entity &entity : graph.entities) {
        const auto entry = m_entries.constFind(entity.id);
        if (entry == m_entries.cend())
            continue;
        entity = entry->full;
        if (entry->failure)
            failures[entry->failure->cause].append(*entry->failure);
    }
    for (const QList<Failure> &alike : std::as_const(failures))
        graph.warnings.append(unreadableWarning(alike));
}

bool EntityCache::querySubdev(const Entity &bare)
{
    const Result<Subdev> subdev = Subdev::open(bare.devnode, Node::Purpose::Read);
    Entry entry{bare, subdev ? subdev->read(bare) : bare, subdev ? MaybeFailure() : subdev.failure()};
    return std::exchange(m_entries[bare.id], entry).full != entry.full;
}

bool EntityCache::queryVideoNode(const Entity &bare, const QStringList &busCodes)
{
    const bool known = m_entries.contains(bare.id);
    const Entry old = m_entries.value(bare.id);
    Entry entry{.bare = bare, .full = bare, .busCodes = busCodes};
    if (const Result<VideoDevice> device = VideoDevice::open(bare.devnode, Node::Purpose::Read)) {
        // The lists are long and do not change, and a node that is in use is asked often.
        const bool listed = old.full.video && old.busCodes == busCodes;
        entry.full.video = device->read(listed ? QStringList() : busCodes);
        if (listed)
            entry.full.video->pixelFormatsByCode = old.full.video->pixelFormatsByCode;
        entry.buffers = known ? device->probeBuffers() : awaitBuffers(*device);
    } else {
        entry.failure = device.failure();
        entry.full.openError = entry.failure->errorNumber;
    }
    entry.grace = old.buffers == Buffers::InFlight ? QDeadlineTimer(streamStopDelay) : old.grace;
    entry.streaming = entry.buffers == Buffers::InFlight ||
                      (entry.buffers == Buffers::Allocated && old.streaming && !entry.grace.hasExpired());
    m_entries.insert(bare.id, entry);
    return entry.full != old.full || entry.streaming != old.streaming;
}

QStringList EntityCache::busCodesAt(const Topology &graph, EntityId node) const
{
    QStringList codes;
    for (const Link &link : graph.links) {
        if (link.source.entity != node && link.sink.entity != node)
            continue;
        const PadId remote = link.sink.entity == node ? link.source : link.sink;
        const auto entry = m_entries.constFind(remote.entity);
        if (const Pad *pad = entry == m_entries.cend() ? nullptr : entry->full.pad(remote.index)) {
            for (const Format &format : pad->formats)
                codes.append(format.code);
        }
    }
    codes.sort();
    codes.removeDuplicates();
    return codes;
}

void EntityCache::forget(const QString &path)
{
    m_entries.removeIf([&](QHash<EntityId, Entry>::iterator entry) { return entry->bare.devnode == path; });
}

bool EntityCache::needsStreamRecheck() const
{
    return std::ranges::any_of(
        m_entries, [](const Entry &entry) { return entry.streaming && entry.buffers != Buffers::InFlight; });
}

} // namespace qmc::kernel
