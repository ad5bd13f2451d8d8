#include "core/device/ssh/ssh_device.h"

#include "core/check/link_rules.h"
#include "core/device/ssh/controls.h"
#include "core/device/ssh/ssh_stream.h"
#include "core/device/ssh/steps.h"
#include "core/device/ssh/try_format.h"
#include "core/graph/names.h"
#include "core/graph/pipeline.h"
#include "core/text/commands/command_parts.h"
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

/// The video nodes whose formats a driver may have changed along with these changes.
QStringList nodesAffectedBy(const Changes &changes, const Topology &expected)
{
    QSet<EntityId> addressed;
    for (const Change &change : changes)
        addressed.insert(entityOf(change));
    QSet<EntityId> affected = addressed;
    for (const EntityId id : std::as_const(addressed)) {
        for (const PadId pad : expected.entity(id) ? pipelineOf(expected, id) : PadSet())
            affected.insert(pad.entity);
    }
    QStringList nodes;
    for (const Entity &entity : expected.entities) {
        if (entity.isVideoNode() && affected.contains(entity.id))
            nodes.append(entity.devnode);
    }
    return nodes;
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
    const QByteArray lists = topology ? m_view.missingListsRequest(*topology) : QByteArray();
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
    if (!topology || !m_reported || !*m_reported || **m_reported != *topology)
        m_answers.clear();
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

    // A control can change what a driver lists while the topology stays the same.
    if (std::ranges::any_of(changes, [](const Change &change) { return std::holds_alternative<SetControl>(change); }))
        m_answers.clear();
    const Steps steps = stepsFor(last, changes, m_connection->tools());
    // Latin-1 carries any bytes through the quoting: a name can be cut inside a UTF-8 character.
    const QByteArray guard = "expect_shape " + shellQuote(m_info.path).toUtf8() + ' ' +
                             shellQuote(QString::fromLatin1(m_view.shape())).toLatin1() + '\n';
    const Reply reply = m_connection->ask(guard + steps.code + "[ -n \"$refused\" ] || {\n:\n" +
                                          m_view.missingListsRequest(steps.expected) + "}\n" +
                                          readRequest(nodesAffectedBy(changes, steps.expected)));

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
    return delivery;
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
    return StreamRunner{
        [channel = *channel, nodes](StreamSession &session) { return streamOverSsh(channel, nodes, session); }};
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

Result<Entity> SshDevice::entityWithNode(EntityId id)
{
    if (!m_reported)
        static_cast<void>(read());
    if (!*m_reported)
        return m_reported->failure();
    const Entity *entity = std::as_const(**m_reported).entity(id);
    return entity && !entity->devnode.isEmpty() && m_connection->tools().v4l2Ctl ? Result(*entity) : unsupported();
}

Result<Entity> SshDevice::queryableSubdev(EntityId id, quint32 stream)
{
    const Result<Entity> entity = entityWithNode(id);
    const Tools &tools = m_connection->tools();
    return !entity || (!entity->isVideoNode() && tools.subdevs && (stream == 0 || tools.subdevStreams)) ? entity
                                                                                                        : unsupported();
}

Result<QString> SshDevice::runQuery(const QString &command)
{
    const Reply reply = m_connection->ask("mark answer\n" + command.toUtf8());
    return reply.failure ? *reply.failure : checkedOutput(reply.textOf("answer"));
}

Result<QString> SshDevice::runCachedQuery(const QString &command)
{
    if (m_answers.contains(command))
        return m_answers.value(command);
    const Result<QString> answer = runQuery(command);
    if (answer)
        m_answers.insert(command, *answer);
    return answer;
}

template <typename Reader>
auto SshDevice::listOf(const Result<Entity> &entity, const QString &options, Reader reader)
    -> Result<std::invoke_result_t<Reader, QString>>
{
    const Result<QString> answer =
        entity ? runCachedQuery(u"v4l2-ctl -d %1 %2"_s.arg(shellQuote(entity->devnode), options)) : entity.failure();
    if (!answer)
        return answer.failure();
    // v4l2-ctl prints the same for a driver without the call as for an empty list.
    const auto list = reader(*answer);
    return list.isEmpty() ? unsupported() : Result(list);
}

Result<QStringList> SshDevice::busCodes(PadId pad, quint32 stream)
{
    const QString index = QString::number(pad.index);
    const QString which = stream == 0 ? index : u"pad=%1,stream=%2"_s.arg(index, QString::number(stream));
    return listOf(queryableSubdev(pad.entity, stream), u"--list-subdev-mbus-codes "_s + which, readBusCodes);
}

Result<QList<SizeRange>> SshDevice::frameSizes(PadId pad, quint32 stream, const QString &code)
{
    const std::optional<quint32> value = busCodeValue(code);
    if (!value)
        return unsupported();
    const QString options =
        u"--list-subdev-framesizes pad=%1,code=0x%2"_s.arg(QString::number(pad.index), QString::number(*value, 16));
    return listOf(queryableSubdev(pad.entity, stream), stream == 0 ? options : options + u",stream=%1"_s.arg(stream),
                  readFrameSizes);
}

Result<QList<Fraction>> SshDevice::frameIntervals(PadId pad, const QString &code, Size size)
{
    const std::optional<quint32> value = busCodeValue(code);
    if (!value)
        return unsupported();
    const QString options = u"--list-subdev-frameintervals pad=%1,width=%2,height=%3,code=0x%4"_s.arg(
        QString::number(pad.index), QString::number(size.width), QString::number(size.height),
        QString::number(*value, 16));
    return listOf(queryableSubdev(pad.entity, 0), options, readFrameIntervals);
}

Result<QStringList> SshDevice::pixelFormats(EntityId node, const QString &code)
{
    const Result<Entity> entity = entityWithNode(node);
    if (entity && !entity->video)
        return unsupported();
    const Result<QStringList> list =
        listOf(entity, entity ? m_view.listOption(*entity, code) : QString(), readPixelFormats);
    // A node that lists formats, but none for this code, has answered.
    const bool noneFits =
        !list && list.failure().cause == Cause::Unsupported && !code.isEmpty() && pixelFormats(node, {});
    return noneFits ? QStringList() : list;
}

Result<Entity> SshDevice::trySubdev(EntityId subdev, const Changes &changes)
{
    const Result<Entity> entity = queryableSubdev(subdev, 0);
    if (!entity)
        return entity;
    const auto trySingleFormat = [this](const SetFormat &set) -> Result<Format> {
        const Result<Entity> asked = queryableSubdev(set.pad.entity, set.format.stream);
        const Result<QString> text =
            asked ? runCachedQuery(subdevFormatCommand(**m_reported, set, {}, u"--try-subdev-fmt"_s)) : asked.failure();
        if (!text)
            return text.failure();
        std::optional<Format> answer = readPadFormat(*text);
        if (!answer)
            return unsupported();
        answer->stream = set.format.stream;
        return *answer;
    };
    return tryPadByPad(*entity, changes, {trySingleFormat, std::bind_front(&SshDevice::busCodes, this)});
}

Result<NodeFormat> SshDevice::tryNodeFormat(EntityId node, const NodeFormat &format)
{
    const Result<Entity> entity = entityWithNode(node);
    if (!entity || !entity->video)
        return entity ? unsupported() : entity.failure();
    const QString command = commandFor(**m_reported, SetNodeFormat{node, format}, {.omitsPresentFourcc = true})
                                .replace(u" --set-fmt-"_s, u" --try-fmt-"_s);
    const Result<QString> text = runCachedQuery(command);
    return text ? readTriedFormat(*text, entity->video->queue) : text.failure();
}

Result<QList<Control>> SshDevice::controls(EntityId id)
{
    const Result<Entity> entity = entityWithNode(id);
    return entity ? queryBoardControls(entity->devnode, std::bind_front(&SshDevice::runQuery, this)) : entity.failure();
}

} // namespace qmc::ssh
