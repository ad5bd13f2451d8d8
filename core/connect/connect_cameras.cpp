// Assumptions
// - Only the driver knows whether two cameras can run together, so each is really set up before the next is planned.
// - A camera that works is worth more than one that might.
//
// Algorithm
// 1. Order the cameras: sensors before generators, then those that work, then those with the fewest nodes.
// 2. For each, try its nodes with connectPath(), which must keep the cameras that came before. Nodes that give a
//    picture without parameter buffers come first, then the wired one, then those that need the fewest changes, then
//    those that few others can reach.
// 3. A camera that was asked for by name keeps all that work if it can, and else takes the place of one.

#include "core/connect/connect_cameras.h"

#include "core/check/camera_ways.h"
#include "core/check/upstream.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/routing.h"
#include "core/plan/footprint.h"
#include "core/plan/restore.h"

#include <algorithm>

namespace qmc {
namespace {

/// A failed try costs many calls to the drivers, and a board's nodes are mostly alike.
constexpr qsizetype maxNodesTried = 4;
constexpr qsizetype maxNodesCompared = 32;

class CameraPlanner
{
public:
    CameraPlanner(Device &device, const Topology &topology, const CamerasRequest &request, Progress *progress)
        : m_device(device), m_request(request), m_progress(progress), m_now(topology), m_cameras(camerasOf(topology))
    {
    }

    CamerasOutcome run()
    {
        const QList<Connection> working = workingConnections(m_now);
        std::ranges::stable_sort(m_cameras, {}, [&](const Camera &camera) {
            const bool works = std::ranges::find(working, camera.entity, &Connection::camera) != working.end();
            return std::tuple(camera.isGenerator, !works, camera.reachable.size());
        });
        for (const Camera &camera : std::as_const(m_cameras)) {
            if (m_result.failure || m_request.camera.value_or(camera.entity) != camera.entity)
                continue;
            QList<Connection> others = working;
            others.removeIf([&](const Connection &other) { return other.camera == camera.entity; });
            CameraOutcome outcome = connect(camera, m_request.camera ? others : m_done);
            if (outcome.outcome.failure && !m_result.failure && m_request.camera && !others.isEmpty())
                outcome = connect(camera, {});
            if (!outcome.outcome.failure)
                m_done.append({camera.entity, outcome.path.links.last().sink.entity});
            m_result.cameras.append(outcome);
        }
        if (m_result.failure && m_result.failure->cause == Cause::Cancelled && m_isReadable)
            rollBack();
        m_result.after = m_isReadable ? std::optional(m_now) : std::nullopt;
        return m_result;
    }

private:
    qsizetype changesAlong(const Path &path) const
    {
        qsizetype changes = 0;
        for (qsizetype index = 0; index < path.links.size(); ++index) {
            const LinkId link = path.links.at(index);
            const bool lacksRoute =
                index > 0 && connectivityOf(*m_now.entity(link.source.entity), path.links.at(index - 1).sink.index,
                                            link.source.index) == PadConnectivity::No;
            changes += (m_now.link(link)->isEnabled() ? 0 : 1) + (lacksRoute ? 1 : 0);
        }
        return changes;
    }

    FormatRequest formatFor(const Path &path, const QList<Connection> &kept) const
    {
        FormatRequest format = m_request.format;
        const auto chains = [&](LinkId link) {
            return hasTrait(m_now, Trait::WideInputTakesNextPipe, link.sink.entity);
        };
        if ((m_request.camera ? !kept.isEmpty() : m_cameras.size() > 1) && std::ranges::any_of(path.links, chains))
            format.maxSensorWidth = maxUnchainedWidth;
        return format;
    }

    /// For each node, its paths that leave these connections their links.
    QList<QList<Path>> pathsByNode(const Camera &camera, const QList<Connection> &kept) const
    {
        const LinkIndex links(m_now);
        const QList<EntityId> plain = reachableNodes(m_now, links, camera.entity, Parameters::Avoided);
        QList<std::pair<std::tuple<bool, bool, qsizetype, qsizetype>, QList<Path>>> ranked;
        for (const EntityId node : camera.reachable) {
            if (ranked.size() == maxNodesCompared)
                break;
            QList<Path> paths = findPaths(m_now, camera.entity, node);
            paths.removeIf([&](const Path &path) { return displaces(m_now, path, kept); });
            if (paths.isEmpty())
                continue;

            const auto reaches = [&](const Camera &other) { return other.reachable.contains(node); };
            ranked.append({{!plain.contains(node), cameraFeeding(m_now, links, node) != camera.entity,
                            changesAlong(paths.first()), std::ranges::count_if(m_cameras, reaches)},
                           paths});
        }
        std::ranges::stable_sort(ranked, {}, [](const auto &entry) { return entry.first; });
        QList<QList<Path>> best;
        for (const auto &[rank, paths] : ranked.mid(0, maxNodesTried))
            best.append(paths);
        return best;
    }

    Failure whyNoPath(const Camera &camera, const QList<Connection> &kept) const
    {
        const QList<Path> paths =
            camera.reachable.isEmpty() ? QList<Path>() : findPaths(m_now, camera.entity, camera.reachable.first());
        if (paths.isEmpty()) {
            const auto isRouter = [&](EntityId id) { return hidesRoutes(*m_now.entity(id)); };
            return {Cause::Refused, std::ranges::any_of(reachableFrom(m_now, camera.entity), isRouter)
                                        ? Tr::tr("No route leads from it to a video node, and the routes are hidden, "
                                                 "so they cannot be changed.")
                                        : Tr::tr("No path leads from it to a video node.")};
        }
        QStringList rivals;
        for (const Connection &other : kept) {
            if (displaces(m_now, paths.first(), {other}))
                rivals.append(describe(m_now, other.camera));
        }
        return {Cause::Refused,
                Tr::tr("Each of its paths needs a node or a link that is in use, such as by %1.").arg(rivals.value(0))};
    }

    CameraOutcome connect(const Camera &camera, const QList<Connection> &kept)
    {
        std::optional<Outcome> firstFailed;
        const QList<Connection> working = workingConnections(m_now);
        for (const QList<Path> &paths : pathsByNode(camera, kept)) {
            const ConnectOutcome outcome = connectPath(m_device, m_now,
                                                       {.paths = paths,
                                                        .format = formatFor(paths.first(), kept),
                                                        .approved = m_request.approved,
                                                        .only = true,
                                                        .mustKeep = kept,
                                                        .working = working},
                                                       m_progress);
            m_isReadable = outcome.after.has_value();
            m_now = outcome.after.value_or(m_now);
            if (!outcome.failure)
                return {camera.entity, paths.at(outcome.pathIndex), outcome};
            if (!leavesRoomForAnotherTry(outcome)) {
                m_result.failure = outcome.failure;
                if (outcome.continuation)
                    m_result.continuation = {m_request.camera, m_request.format, outcome.continuation->approved};
                return {camera.entity, {}, outcome};
            }
            firstFailed = firstFailed.value_or(outcome);
        }
        if (firstFailed)
            return {camera.entity, {}, *firstFailed};
        const Failure failure = whyNoPath(camera, kept);
        return {camera.entity, {}, {.before = m_now, .after = m_now, .failure = failure, .reason = failure.message}};
    }

    void rollBack()
    {
        QStringList sentences;
        for (auto each = m_result.cameras.crbegin(); each != m_result.cameras.crend() && m_isReadable; ++each) {
            const Outcome &done = each->outcome;
            if (done.failure || done.sent.isEmpty() || !done.after)
                continue;
            const Changes back =
                Footprint(done.before, done.sent).within(changesToRevert(m_now, done.before, *done.after));
            const Outcome undone = Transaction(m_device, m_now).run(back);
            m_isReadable = undone.after.has_value();
            m_now = undone.after.value_or(m_now);
            const QString camera = describe(m_now, each->camera);
            sentences.append(undone.failure ? Tr::tr("%1 stays set up. %2").arg(camera, undone.failure->message)
                                            : Tr::tr("The steps for %1 were undone.").arg(camera));
        }
        m_result.failure->message = (QStringList{m_result.failure->message} + sentences).join(u' ');
    }

    Device &m_device;
    const CamerasRequest &m_request;
    Progress *m_progress;
    Topology m_now;
    bool m_isReadable = true;
    QList<Camera> m_cameras;
    QList<Connection> m_done;
    CamerasOutcome m_result;
};

} // namespace

QList<EntityId> CamerasOutcome::nodes() const
{
    QList<EntityId> nodes;
    for (const CameraOutcome &each : cameras) {
        if (!each.path.links.isEmpty())
            nodes.append(each.path.links.last().sink.entity);
    }
    return nodes;
}

Outcome CamerasOutcome::combined() const
{
    Outcome whole{.before = cameras.value(0).outcome.before, .after = after, .failure = failure};
    for (const CameraOutcome &each : cameras) {
        const Outcome &part = each.outcome;
        if (!part.failure || part.rollbackFailed)
            whole.sent.append(part.sent.mid(0, part.accepted));
        for (const Entity &entity : part.before.entities) {
            Entity *first = whole.before.entity(entity.id);
            if (first && !first->controls)
                first->controls = entity.controls;
            const Entity *left = part.after ? part.after->entity(entity.id) : nullptr;
            if (Entity *last = whole.after ? whole.after->entity(entity.id) : nullptr; last && left && left->controls)
                last->controls = left->controls;
        }
    }
    whole.accepted = whole.sent.size();
    // Only a cancellation takes back the cameras that were done.
    whole.rollbackFailed =
        failure && !whole.sent.isEmpty() &&
        (failure->cause != Cause::Cancelled || !after || !changesBetween(*after, whole.before).isEmpty());
    return whole;
}

QStringList notesOnLeftOut(const Topology &topology, const CamerasOutcome &outcome)
{
    QStringList notes;
    for (const CameraOutcome &each : outcome.cameras) {
        if (each.outcome.failure)
            notes.append(Tr::tr("%1 is left out. %2").arg(describe(topology, each.camera), each.outcome.reason));
    }
    return notes;
}

CamerasOutcome connectCameras(Device &device, const Topology &topology, const CamerasRequest &request,
                              Progress *progress)
{
    return CameraPlanner(device, topology, request, progress).run();
}

} // namespace qmc
