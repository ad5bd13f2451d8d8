#include "core/device/ssh/ssh_device.h"

#include "core/check/link_rules.h"
#include "core/device/ssh/ssh_stream.h"
#include "core/device/ssh/steps.h"
#include "core/graph/pipeline.h"
#include "core/text/commands/command_writer.h"

#include <algorithm>

namespace qmc::ssh {
namespace {

/// A program that is already running can change the device with no process starting or ending.
constexpr int quietPollsPerRead = 10;

QStringList allNodes()
{
    return {u"all"_s};
}

QSet<EntityId> entitiesIn(const Changes &changes)
{
    QSet<EntityId> entities;
    for (const Change &change : changes) {
        entities.insert(entityOf(change));
        if (const auto *set = std::get_if<SetLink>(&change))
            entities.insert(set->link.source.entity);
    }
    return entities;
}

/// The video nodes whose formats a driver may have changed along with these entities.
QList<const Entity *> nodesAffectedBy(const QSet<EntityId> &addressed, const Topology &expected)
{
    QSet<EntityId> affected = addressed;
    for (const EntityId id : addressed) {
        for (const PadId pad : expected.entity(id) ? pipelineOf(expected, id) : PadSet())
            affected.insert(pad.entity);
    }
    QList<const Entity *> nodes;
    for (const Entity &entity : expected.entities) {
        if (entity.isVideoNode() && affected.contains(entity.id))
            nodes.append(&entity);
    }
    return nodes;
}

/// Of two topologies with the same structure.
QSet<EntityId> entitiesThatDiffer(const Topology &a, const Topology &b)
{
    QSet<EntityId> entities;
    for (const Entity &entity : a.entities) {
        if (entity != *b.entity(entity.id))
            entities.insert(entity.id);
    }
    for (const Link &link : a.links) {
        if (link != *b.link(link.id()))
            entities.unite({link.source.entity, link.sink.entity});
    }
    for (const Entity *node : nodesAffectedBy(entities, b))
        entities.insert(node->id);
    return entities;
}

bool setsControl(const Change &change)
{
    return std::holds_alternative<SetControl>(change);
}

bool sameNodes(const Topology &a, const Topology &b)
{
    return std::ranges::equal(a.entities, b.entities, {}, &Entity::devnode, &Entity::devnode);
}

} // namespace

SshDevice::SshDevice(std::shared_ptr<Connection> connection, DeviceInfo info)
    : m_connection(std::move(connection)), m_info(std::move(info))
{
    m_pollTimer.setInterval(m_connection->times().poll);
    connect(&m_pollTimer, &QTimer::timeout, this, &SshDevice::poll);
}

Result<Topology> SshDevice::read()
{
    const MaybeFailure unreachable = m_connection->open();
    return report(unreachable ? *unreachable : readTopology(allNodes(), false));
}

QByteArray SshDevice::readRequest(const QStringList &nodes) const
{
    const Tools &tools = m_connection->tools();
    return u"look %1 %2 %3 %4\n"_s
        .arg(shellQuote(m_info.path), shellQuote(nodes.join(u' ')), shellQuote(tools.formatOptions),
             shellQuote(tools.bufferOptions))
        .toUtf8();
}

Result<Topology> SshDevice::readTopology(const QStringList &nodes, bool onlyAfterEvents)
{
    const QByteArray condition = "[ \"$tag-$events\" = " + shellQuote(m_events).toUtf8() + " ] || ";
    const Reply reply = m_connection->ask((onlyAfterEvents ? condition : QByteArray()) + readRequest(nodes));
    if (onlyAfterEvents && !reply.failure && !reply.find("events"))
        return *m_reported;
    Result<Topology> topology = applyReply(reply);
    if (!topology && !reply.failure && relocateDevice())
        topology = applyReply(m_connection->ask(readRequest(allNodes())));
    const QByteArray lists = topology ? m_view.missingListsRequest(*topology, m_connection->tools()) : QByteArray();
    if (lists.isEmpty() || nodes != allNodes())
        return topology;
    const Reply listed = m_connection->ask(lists);
    if (listed.failure)
        return *listed.failure;
    m_view.updateFormatLists(listed);
    return m_view.topology(m_connection->tools());
}

Result<Topology> SshDevice::applyReply(const Reply &reply)
{
    if (reply.failure)
        return *reply.failure;
    // Other processes that start or exit during a read cannot be told from ours, so read a busy board again.
    const QString events = reply.find("events") ? reply.find("events")->argument : QString();
    const bool quiet = std::exchange(m_events, events) == events;
    m_pollsUntilRead = quiet ? quietPollsPerRead : 0;
    // The program that kept a pipeline busy may be one that has just ended.
    if (!quiet)
        m_hiddenStreams.clear();

    const QString &host = m_connection->address().host;
    if (const MaybeFailure failure = m_view.updateFromReply(reply, m_info.path, host))
        return *failure;
    const DeviceInfo &found = m_view.graph()->info;
    if (!m_info.driver.isEmpty() && !isSameDevice(m_info, found))
        return Failure{Cause::DeviceGone, Tr::tr("%1 on %2 is another device now.").arg(m_info.path, host)};
    m_info = found;
    return m_view.topology(m_connection->tools());
}

/// Numbers change with each boot. Returns whether the device has turned up under another.
bool SshDevice::relocateDevice()
{
    Result<QList<FoundDevice>> devices = listDevices(*m_connection);
    if (!devices)
        return false;
    devices->removeIf([&](const FoundDevice &other) { return other.failure || !isSameDevice(m_info, other.info); });
    if (devices->size() != 1)
        return false;
    m_info.path = devices->first().info.path;
    return true;
}

Result<Topology> SshDevice::report(Result<Topology> topology)
{
    if (topology)
        m_hiddenStreams.addTo(*topology);
    if (!topology || !m_reported || !*m_reported || !sameStructure(**m_reported, *topology) ||
        !sameNodes(**m_reported, *topology))
        m_answers.clear();
    else if (**m_reported != *topology)
        m_answers.outdate(entitiesThatDiffer(**m_reported, *topology));
    m_reported = topology;
    return topology;
}

Delivery SshDevice::deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/)
{
    if (const MaybeFailure unreachable = m_connection->open())
        return {0, unreachable, report(*unreachable)};
    if (!m_reported || !*m_reported || changes.isEmpty()) {
        const Result<Topology> now = read();
        if (!now || changes.isEmpty())
            return {0, now || changes.isEmpty() ? MaybeFailure() : now.failure(), now};
    }
    // The board checks that it still has our last graph; here, that the caller's is the same.
    const Topology &last = **m_reported;
    if (!isSameDevice(known.info, last.info) || !sameStructure(known, last) || !sameNodes(known, last))
        return refuseChangedGraph();

    const Steps steps = stepsFor(last, changes, m_connection->tools());
    const QSet<EntityId> addressed = entitiesIn(changes);
    // A control can change what a driver lists while the topology stays the same.
    QSet<EntityId> outdated = addressed;
    QStringList nodes;
    for (const Entity *node : nodesAffectedBy(addressed, steps.expected)) {
        outdated.insert(node->id);
        nodes.append(node->devnode);
        // A video node can pass a control on to any sub-device before it.
        if (addressed.contains(node->id) && std::ranges::any_of(changes, setsControl))
            m_answers.clear();
    }
    m_answers.outdate(outdated);
    const QList<Query> ahead = queriesAhead(steps.expected, addressed);
    // Latin-1 carries any bytes through the quoting: a name can be cut inside a UTF-8 character.
    const QByteArray guard = "expect_shape " + shellQuote(m_info.path).toUtf8() + ' ' +
                             shellQuote(QString::fromLatin1(m_view.shape())).toLatin1() + '\n';
    const Reply reply = m_connection->ask(guard + steps.code + "[ -n \"$refused\" ] || {\n:\n" +
                                          m_view.missingListsRequest(steps.expected, m_connection->tools()) +
                                          requestFor(ahead) + "}\n" + readRequest(nodes));

    Delivery delivery{.accepted =
                          std::min(steps.count, std::ranges::count(reply.sections, "accepted", &Section::kind))};
    if (reply.find("changed"))
        return refuseChangedGraph();
    for (const Change &change : changes.first(delivery.accepted))
        m_hiddenStreams.noteAccepted(known, change);
    delivery.readBack = applyReply(reply);
    if (delivery.accepted == steps.count) {
        delivery.failure = steps.obstacle;
    } else if (const Section *complaint = reply.find("refused")) {
        delivery.failure = explainToolError(delivery.readBack ? *delivery.readBack : known,
                                            changes.at(delivery.accepted), complaint->text(), m_connection->tools());
        if (delivery.failure->cause == Cause::Streaming && delivery.readBack &&
            !checkNotStreaming(*delivery.readBack, changes.at(delivery.accepted)))
            m_hiddenStreams.noteBusy(*delivery.readBack, changes.at(delivery.accepted));
    } else {
        const QString unknown = Tr::tr("The change may or may not have been made; it is not sent again.");
        delivery.failure = {Cause::OutcomeUnknown, reply.failure ? unknown + u' ' + reply.failure->message : unknown};
    }
    delivery.readBack = report(delivery.readBack);
    if (delivery.readBack)
        m_answers.insert(ahead, reply);
    return delivery;
}

Changes SshDevice::withinReach(const Topology &known, const Changes &changes, QStringList &warnings)
{
    return settableChanges(known, changes, m_connection->tools(), warnings);
}

Delivery SshDevice::refuseChangedGraph()
{
    const Result<Topology> now = read();
    const QString message = Tr::tr("The graph of %1 is no longer the one that was read, so nothing was sent.");
    return {0, now ? Failure{Cause::NoSuchObject, message.arg(m_info.path)} : now.failure(), now};
}

Result<StreamRunner> SshDevice::openStream(const Topology &known, const QList<StreamNode> &nodes)
{
    if (!m_connection->tools().v4l2Ctl) {
        return Failure{Cause::Unsupported, Tr::tr("%1 has no v4l2-ctl, which a stream needs. Install v4l-utils there.")
                                               .arg(m_connection->address().host)};
    }
    for (const StreamNode &node : nodes) {
        if (node.isMetadata && known.entity(node.entity)->video->alsoMetadata) {
            return Failure{Cause::Unsupported, Tr::tr("%1 has to stream metadata, but v4l2-ctl starts only its queue "
                                                      "for pictures. Run qmediactl on the board itself.")
                                                   .arg(node.devnode)};
        }
    }
    const Result<SideChannel> channel = m_connection->sideChannel();
    if (!channel)
        return channel.failure();
    return StreamRunner{[channel = *channel, nodes, tools = m_connection->tools()](StreamSession &session) {
        return streamOverSsh(channel, tools, nodes, session);
    }};
}

void SshDevice::setWatching(bool on)
{
    if (on)
        m_pollTimer.start();
    else
        m_pollTimer.stop();
}

void SshDevice::poll()
{
    const std::optional<Result<Topology>> before = m_reported;
    const bool hadGraph = before && *before;
    // A video node is opened only if another program has it open, or has just had it.
    const QStringList used = m_view.usedNodes();
    const bool quiet = before && used.isEmpty() && m_pollsUntilRead-- > 0;
    const MaybeFailure unreachable = m_connection->open(Connection::Initiator::Poll);
    const Result<Topology> now = report(unreachable ? *unreachable : readTopology(hadGraph ? used : allNodes(), quiet));
    // The pause counts from here, however long the board took.
    m_pollTimer.start();
    if (before && (now ? !hadGraph || **before != *now : hadGraph || before->failure().cause != now.failure().cause))
        emit mayHaveChanged();
}

} // namespace qmc::ssh
