#include "core/device/kernel/observer.h"

#include "core/check/link_rules.h"

#include <QThread>

#include <algorithm>

namespace qmc::kernel {
namespace {

constexpr std::chrono::milliseconds recheckPollInterval{50};

} // namespace

Result<Topology> Observer::readTopology(ReadReason reason)
{
    const bool informed = m_activity && m_activity->isWorking();
    if (m_activity)
        processNodeActivity(reason);
    if (!informed && reason != ReadReason::Poll)
        forgetAll();

    m_readDue = false;
    Result<Topology> topology = readGraphOnly();
    // What happened before a node was followed is unknown, so an earlier read does not count.
    if (topology && follow(*topology))
        topology = readGraphOnly();
    m_failed = topology ? std::nullopt : std::optional(topology.failure().cause);
    if (!topology) {
        forgetAll();
        return topology;
    }

    if (m_activity && (std::exchange(m_usersStale, false) || !m_users.stillOpen())) {
        // A process that has just closed the node may also have changed something since the last read.
        for (auto user = m_users.byPath.cbegin(); user != m_users.byPath.cend(); ++user)
            m_stale.insert(user.key());
        m_users = findUsers(m_paths);
    }
    for (const QString &path : std::as_const(m_paths)) {
        if (isInUse(path) || (reason == ReadReason::Request && m_askOnRequest.contains(path)))
            m_stale.insert(path);
    }
    const auto isCancelled = [&] {
        return reason != ReadReason::OwnChange && QThread::currentThread()->isInterruptionRequested();
    };
    m_cache.fill(*topology, std::exchange(m_stale, {}), isCancelled);
    if (isCancelled())
        return Failure{Cause::Refused, Tr::tr("Reading %1 was cancelled.").arg(m_locator.path())};
    addStreams(*topology);
    if (m_activity && !informed) {
        topology->warnings.append(Tr::tr("Formats and streams that other programs change show only after a refresh: "
                                         "this system's inotify limits are used up."));
    }
    return topology;
}

Result<Topology> Observer::readGraphOnly()
{
    const Result<OpenMedia> media = open(Node::Purpose::Read);
    if (!media)
        return media.failure();
    return readGraph(media->node, media->info, m_api, m_devnodes);
}

Result<Topology> Observer::graphOf(const OpenMedia &media) const
{
    DevnodeCache fresh;
    return readGraph(media.node, media.info, m_api, fresh);
}

Result<Topology> Observer::freshGraph()
{
    const Result<OpenMedia> media = open(Node::Purpose::Read);
    return media ? graphOf(*media) : media.failure();
}

void Observer::processNodeActivity(ReadReason reason)
{
    const NodeActivity::Report report = m_activity->take();
    m_readDue = m_readDue || !report.isEmpty();
    m_stale.unite(report.closed);
    if (reason != ReadReason::OwnChange && !report.closed.isEmpty())
        m_usersStale = m_externalClose = true;
    for (const QString &path : report.replaced) {
        m_devnodes.clear();
        m_cache.forget(path);
        m_externalClose = m_externalClose || m_paths.contains(path);
    }
    if (report.overflowed)
        forgetAll();
}

void Observer::flushNodeActivity()
{
    if (m_activity)
        processNodeActivity(ReadReason::Poll);
}

/// Returns whether any of the graph's nodes is newly followed.
bool Observer::follow(const Topology &graph)
{
    m_paths = {graph.info.path};
    for (const Entity &entity : graph.entities) {
        if (hasV4l2Node(entity))
            m_paths.insert(entity.devnode);
    }
    const QSet<QString> added = m_activity ? m_activity->follow(m_paths) : QSet<QString>();
    for (const QString &path : added) {
        m_cache.forget(path);
        m_usersStale = true;
    }
    return !added.isEmpty();
}

/// Allocated buffers reveal a process that opened the node before us and that /proc does not show.
bool Observer::isInUse(const QString &path) const
{
    return m_withBuffers.contains(path) || m_users.byPath.contains(path) || (m_activity && m_activity->isOpen(path));
}

void Observer::addStreams(Topology &topology)
{
    const QSet<EntityId> before = std::exchange(m_streaming, {});
    m_withBuffers.clear();
    m_askOnRequest.clear();
    for (const Entity &entity : std::as_const(topology.entities)) {
        if (m_cache.hasBuffers(entity.id))
            m_withBuffers.insert(entity.devnode);
        if (m_cache.hasFailed(entity.id) ||
            std::ranges::any_of(entity.pads, [](const Pad &pad) { return pad.dv.has_value(); }))
            m_askOnRequest.insert(entity.devnode);
        if (m_cache.isStreaming(entity.id)) {
            m_streaming.insert(entity.id);
            topology.streams.append(streamFrom(topology, entity.id));
        }
    }
    if (!before.contains(m_streaming))
        m_users = findUsers(m_paths);
    for (Stream &stream : topology.streams)
        stream.processes = m_users.byPath.value(topology.entity(stream.node)->devnode);
}

void Observer::forgetAll()
{
    m_cache.clear();
    m_devnodes.clear();
    m_streaming.clear();
    m_withBuffers.clear();
    m_users = {};
    m_usersStale = true;
}

const NodeActivity &Observer::startWatching()
{
    forgetAll();
    m_readDue = true;
    m_activity = std::make_unique<NodeActivity>();
    return *m_activity;
}

bool Observer::isReadDue()
{
    flushNodeActivity();
    return m_readDue || pollInterval();
}

std::optional<std::chrono::milliseconds> Observer::pollInterval() const
{
    if (!m_activity)
        return std::nullopt;
    if (m_cache.needsStreamRecheck())
        return recheckPollInterval;
    if (!m_activity->isWorking())
        return defaultPollInterval;
    if (m_failed)
        return m_failed == Cause::DeviceGone || m_failed == Cause::NoPermission ? std::nullopt
                                                                                : std::optional(defaultPollInterval);
    // A process that we cannot see may have had the media node open since before we started watching.
    if (!m_users.complete || std::ranges::any_of(m_paths, [this](const QString &path) { return isInUse(path); }))
        return defaultPollInterval;
    return std::nullopt;
}

} // namespace qmc::kernel
