#include "core/device/kernel/kernel_device.h"

#include "core/check/link_rules.h"
#include "core/device/kernel/controls.h"
#include "core/device/kernel/kernel_stream.h"
#include "core/device/kernel/sender.h"
#include "core/device/kernel/subdev.h"
#include "core/graph/names.h"

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

using Purpose = kernel::Node::Purpose;

/// Lets a burst of commands, or a driver that is loading, finish before the device is read.
constexpr std::chrono::milliseconds settleTime{200};
constexpr std::chrono::seconds driverTimeout{30};

bool sameAnswer(const Result<Topology> &a, const Result<Topology> &b)
{
    return a && b ? *a == *b : !a && !b && a.failure() == b.failure();
}

/// The graph may have grown, but all that was known must still be there under the same ids.
bool idsUnchanged(const Topology &known, const Topology &graph)
{
    const auto entityUnchanged = [&](const Entity &entity) {
        const Entity *now = graph.entity(entity.id);
        return now && now->name == entity.name && now->pads.size() == entity.pads.size();
    };
    return std::ranges::all_of(known.entities, entityUnchanged) &&
           std::ranges::all_of(known.links, [&](const Link &link) { return graph.link(link.id()) != nullptr; });
}

/// The graph is read afresh: after a reload, the node that we remember may be another device's.
Result<Entity> entityWithNode(kernel::Observer &observer, EntityId id)
{
    const Result<Topology> graph = observer.freshGraph();
    if (!graph)
        return graph.failure();
    const Entity *entity = graph->entity(id);
    if (!entity)
        return Failure{Cause::NoSuchObject, Tr::tr("The device has no entity %1.").arg(id)};
    return kernel::hasV4l2Node(*entity) ? Result(*entity) : unsupported();
}

/// Opens an entity's node for one query.
template <typename Opened, typename Question>
auto ask(kernel::Observer &observer, EntityId id, Question question)
    -> std::invoke_result_t<Question, const Opened &, const Entity &>
{
    const Result<Entity> entity = entityWithNode(observer, id);
    if (!entity)
        return entity.failure();
    if (!std::is_same_v<Opened, kernel::Node> &&
        (entity->kind == Entity::Kind::Subdev) != std::is_same_v<Opened, kernel::Subdev>)
        return unsupported();
    const Result<Opened> opened = Opened::open(entity->devnode, Purpose::Read);
    if (!opened)
        return opened.failure();
    return question(*opened, *entity);
}

} // namespace

KernelDevice::KernelDevice(const QString &path, kernel::GraphApi api) : m_observer(path, api)
{
    // Settles which device is meant, before another can take the path. A failure comes again with read().
    static_cast<void>(m_observer.open(Purpose::Read));
    m_pollTimer.setSingleShot(true);
    connect(&m_pollTimer, &QTimer::timeout, this, &KernelDevice::poll);
}

Result<Topology> KernelDevice::read()
{
    return report(readTopology(ReadReason::Request));
}

Result<Topology> KernelDevice::readTopology(ReadReason reason)
{
    Result<Topology> topology = m_observer.readTopology(reason);
    const bool comparable = topology && m_reported && *m_reported;
    const bool changedExternally =
        comparable && reason != ReadReason::OwnChange &&
        ((*m_reported)->links != topology->links || (*m_reported)->entities != topology->entities);
    if (m_observer.takeExternalClose() || changedExternally || !topology)
        m_hiddenStreams.clear();
    if (const auto interval = m_observer.pollInterval())
        pollWithin(*interval);
    return topology;
}

Result<Topology> KernelDevice::report(Result<Topology> topology)
{
    if (topology)
        m_hiddenStreams.addTo(*topology);
    m_reported = topology;
    return topology;
}

void KernelDevice::setWatching(bool on)
{
    if (on == m_observer.isWatching())
        return;
    if (!on) {
        m_observer.stopWatching();
        m_pollTimer.stop();
        return;
    }
    const kernel::NodeActivity &activity = m_observer.startWatching();
    connect(&activity, &kernel::NodeActivity::changed, this, [this] { pollWithin(settleTime); });
    connect(&activity, &kernel::NodeActivity::inUse, this, [this] { pollWithin(kernel::defaultPollInterval); });
    if (m_reported)
        pollWithin({});
    else
        static_cast<void>(read());
}

void KernelDevice::pollWithin(std::chrono::milliseconds delay)
{
    if (!m_pollTimer.isActive() || m_pollTimer.remainingTimeAsDuration() > delay)
        m_pollTimer.start(delay);
}

void KernelDevice::poll()
{
    if (!m_observer.isReadDue())
        return;
    const Result<Topology> before = *m_reported;
    if (!sameAnswer(before, report(readTopology(ReadReason::Poll))))
        emit mayHaveChanged();
}

Delivery KernelDevice::deliver(const Topology &known, const Changes &changes, const StepCheck &check)
{
    m_observer.flushNodeActivity();
    Delivery delivery;
    delivery.failure = sendAll(known, changes, check, delivery.accepted);
    // Nothing is sent after a failure, so this is also the state that the failed step met.
    Result<Topology> state = readTopology(ReadReason::OwnChange);
    if (delivery.failure && delivery.failure->cause == Cause::UnexplainedErrno)
        delivery.failure = explain(state, changes[delivery.accepted], delivery.failure->errorNumber);
    delivery.readBack = report(state);
    return delivery;
}

MaybeFailure KernelDevice::sendAll(const Topology &known, const Changes &changes, const StepCheck &check,
                                   qsizetype &accepted)
{
    if (changes.isEmpty())
        return std::nullopt;
    const Result<kernel::OpenMedia> media = m_observer.open(Purpose::Change);
    if (!media)
        return media.failure();
    Result<Topology> graph = m_observer.graphOf(*media);
    if (!graph)
        return graph.failure();
    if (!isSameDevice(known.info, graph->info) || !idsUnchanged(known, *graph)) {
        return Failure{
            Cause::NoSuchObject,
            Tr::tr("The graph of %1 is no longer the one that was read, so nothing was sent.").arg(graph->info.path)};
    }
    for (const Entity &entity : known.entities)
        graph->entity(entity.id)->routes = entity.routes;
    for (const Change &change : changes) {
        if (const MaybeFailure stop = check ? check(accepted) : std::nullopt)
            return stop;
        if (const Entity *receiver = graph->entity(kernel::targetEntityOf(change)))
            m_observer.markStale({receiver->devnode});
        if (MaybeFailure failure = kernel::sendChange(media->node, *graph, change))
            return failure;
        m_hiddenStreams.noteAccepted(*graph, change);
        if (const auto *set = std::get_if<SetLink>(&change); set && graph->link(set->link)->isEnabled() != set->enabled)
            graph->link(set->link)->flags ^= Link::Enabled;
        ++accepted;
    }
    return std::nullopt;
}

Failure KernelDevice::explain(Result<Topology> &state, const Change &change, int errorNumber)
{
    const auto isUnexplained = [&] {
        return state && errorNumber == EBUSY && !checkNotStreaming(*state, change) &&
               explainRefusal(*state, change, errorNumber).cause != Cause::CompetingLink;
    };
    if (isUnexplained() && m_observer.isWatching()) {
        // In that case, also query the video nodes that seemed unused.
        for (const Entity &entity : std::as_const(state->entities)) {
            if (entity.isVideoNode())
                m_observer.markStale({entity.devnode});
        }
        state = readTopology(ReadReason::OwnChange);
    }
    if (!state)
        return state.failure().cause == Cause::DeviceGone
                   ? state.failure()
                   : explainRefusal({}, change, errorNumber, BufferVisibility::Incomplete);
    const Failure failure = explainRefusal(*state, change, errorNumber);
    if (failure.cause == Cause::Streaming && isUnexplained())
        m_hiddenStreams.noteBusy(*state, change);
    return failure;
}

Result<StreamRunner> KernelDevice::openStream(const Topology & /*known*/, const QList<StreamNode> &nodes)
{
    return StreamRunner{[nodes](StreamSession &session) { return streamLocally(nodes, session); }, driverTimeout};
}

QList<Process> KernelDevice::usersOf(const QString &devnode)
{
    return kernel::findUsers({devnode}).byPath.value(devnode);
}

Result<QStringList> KernelDevice::busCodes(PadId pad, quint32 stream)
{
    return ask<kernel::Subdev>(m_observer, pad.entity, [&](const kernel::Subdev &subdev, const Entity &entity) {
        subdev.copyActiveToTry(entity);
        return subdev.busCodes(pad.index, stream);
    });
}

Result<QList<SizeRange>> KernelDevice::frameSizes(PadId pad, quint32 stream, const QString &code)
{
    const std::optional<quint32> value = busCodeValue(code);
    if (!value)
        return unsupported();
    return ask<kernel::Subdev>(m_observer, pad.entity, [&](const kernel::Subdev &subdev, const Entity &entity) {
        subdev.copyActiveToTry(entity);
        return subdev.frameSizes(pad.index, stream, *value);
    });
}

Result<QList<Fraction>> KernelDevice::frameIntervals(PadId pad, const QString &code, Size size)
{
    const std::optional<quint32> value = busCodeValue(code);
    if (!value)
        return unsupported();
    return ask<kernel::Subdev>(m_observer, pad.entity, [&](const kernel::Subdev &subdev, const Entity &) {
        return subdev.frameIntervals(pad.index, *value, size);
    });
}

Result<QStringList> KernelDevice::pixelFormats(EntityId node, const QString &code)
{
    return ask<kernel::VideoDevice>(
        m_observer, node, [&](const kernel::VideoDevice &device, const Entity &) { return device.pixelFormats(code); });
}

Result<NodeDetails> KernelDevice::nodeDetails(EntityId node)
{
    return ask<kernel::VideoDevice>(m_observer, node,
                                    [](const kernel::VideoDevice &device, const Entity &) { return device.details(); });
}

Result<Entity> KernelDevice::trySubdev(EntityId subdev, const Changes &changes)
{
    if (std::ranges::any_of(changes, [&](const Change &change) { return kernel::targetEntityOf(change) != subdev; }))
        return unsupported();
    return ask<kernel::Subdev>(m_observer, subdev, [&](const kernel::Subdev &opened, const Entity &entity) {
        return opened.trySubdev(entity, changes);
    });
}

Result<NodeFormat> KernelDevice::tryNodeFormat(EntityId node, const NodeFormat &format)
{
    return ask<kernel::VideoDevice>(
        m_observer, node, [&](const kernel::VideoDevice &device, const Entity &) { return device.tryFormat(format); });
}

Result<QList<Control>> KernelDevice::controls(EntityId entity)
{
    return ask<kernel::Node>(m_observer, entity,
                             [](const kernel::Node &node, const Entity &) { return kernel::readControls(node); });
}

} // namespace qmc
