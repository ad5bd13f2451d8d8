#pragma once

#include "core/device/kernel/video_device.h"
#include "core/graph/topology.h"

#include <QDeadlineTimer>

#include <functional>

namespace qmc::kernel {

/// Whether we open this entity's device node: V4L2 sub-devices and video nodes, but not DVB or ALSA ones.
bool hasV4l2Node(const Entity &entity);

/// Caches the state of sub-devices and video nodes. Querying a sub-device can go over I²C and opening a video node can
/// power a pipeline up, so each is queried again only when needed.
class EntityCache
{
public:
    /// Gives the bare graph its formats, routes and warnings. It asks the `stale` nodes, those that it does not
    /// know, and the sub-devices that are joined to something that changed.
    void fill(Topology &graph, const QSet<QString> &stale, const std::function<bool()> &isCancelled);

    /// As clear(), for one node.
    void forget(const QString &path);
    void clear() { m_entries.clear(); }

    bool isStreaming(EntityId node) const { return m_entries.value(node).streaming; }
    bool hasBuffers(EntityId node) const { return m_entries.value(node).buffers != Buffers::None; }
    bool hasFailed(EntityId entity) const { return m_entries.value(entity).failure.has_value(); }
    /// A stream has no buffer in flight just now: another read soon will tell whether it has stopped.
    bool needsStreamRecheck() const;

private:
    struct Entry {
        Entity bare; ///< As the graph has it, to tell when the id has come to mean something else.
        Entity full;
        MaybeFailure failure;
        QStringList busCodes;
        Buffers buffers = Buffers::None;
        bool streaming = false;
        QDeadlineTimer grace;
    };

    // These return whether the answer differs from the last.
    bool querySubdev(const Entity &bare);
    bool queryVideoNode(const Entity &bare, const QStringList &busCodes);
    QStringList busCodesAt(const Topology &graph, EntityId node) const;

    QHash<EntityId, Entry> m_entries;
    QList<Link> m_links;
};

} // namespace qmc::kernel
