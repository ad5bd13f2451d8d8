#pragma once

#include "core/device/kernel/entity_cache.h"
#include "core/device/kernel/graph_reader.h"
#include "core/device/kernel/locator.h"
#include "core/device/kernel/node_activity.h"
#include "core/device/kernel/processes.h"

#include <chrono>

namespace qmc::kernel {

inline constexpr std::chrono::milliseconds defaultPollInterval{400};

/// Reads a device. While it watches, it knows what others have touched or hold open, and reads only that again.
class Observer
{
public:
    enum class ReadReason {
        Poll,
        Request,   ///< Also asks what changes with no program's help: signals at DV inputs, nodes that failed.
        OwnChange, ///< The nodes that were closed since the last read were closed by us. Never cancelled,
                   ///< since a rollback depends on it.
    };

    Observer(const QString &path, GraphApi api) : m_locator(path), m_api(api) {}

    Result<Topology> readTopology(ReadReason reason);

    Result<OpenMedia> open(Node::Purpose purpose) { return m_locator.open(purpose); }
    /// The bare graph, with device nodes fresh from sysfs.
    Result<Topology> graphOf(const OpenMedia &media) const;
    Result<Topology> freshGraph();

    /// Makes the next read query these nodes.
    void markStale(const QSet<QString> &paths) { m_stale.unite(paths); }
    /// Notes what others have done so far, so that it is not taken for our own change.
    void flushNodeActivity();
    /// Whether a read or flushNodeActivity() has found a node closed by another program since the last call.
    bool takeExternalClose() { return std::exchange(m_externalClose, false); }

    const NodeActivity &startWatching();
    void stopWatching() { m_activity.reset(); }
    bool isWatching() const { return m_activity != nullptr; }
    /// False when all that happened since the last read was a read by another instance.
    bool isReadDue();
    /// The polling interval. Empty while nothing can change without inotify telling.
    std::optional<std::chrono::milliseconds> pollInterval() const;

private:
    Result<Topology> readGraphOnly();
    void processNodeActivity(ReadReason reason);
    bool follow(const Topology &graph);
    bool isInUse(const QString &path) const;
    void addStreams(Topology &topology);
    void forgetAll();

    Locator m_locator;
    GraphApi m_api;
    DevnodeCache m_devnodes;
    EntityCache m_cache;
    std::unique_ptr<NodeActivity> m_activity;
    QSet<QString> m_paths; ///< The media node and the V4L2 nodes.
    QSet<QString> m_stale;
    QSet<QString> m_withBuffers;
    QSet<QString> m_askOnRequest;
    QSet<EntityId> m_streaming;
    NodeUsers m_users;
    bool m_readDue = true;
    bool m_usersStale = true;
    bool m_externalClose = false;
    std::optional<Cause> m_failed;
};

} // namespace qmc::kernel
