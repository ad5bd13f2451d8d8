#include "core/device/ssh/board_view.h"

#include "core/check/link_rules.h"
#include "core/graph/names.h"
#include "core/text/commands/command_writer.h"
#include "core/text/dump/reader.h"

#include <QRegularExpression>

#include <algorithm>
#include <cerrno>

namespace qmc::ssh {
namespace {

Result<Topology> graphIn(const QString &text, const QString &path, const QString &host)
{
    const int error = errnoIn(text.left(200));
    if (error == ENOENT || error == ENODEV || error == ENXIO) {
        return Failure{Cause::DeviceGone,
                       Tr::tr("%1 on %2 is gone: it was unplugged, or its driver was unloaded.").arg(path, host),
                       error};
    }
    if (error == EACCES || error == EPERM) {
        return Failure{Cause::NoPermission,
                       Tr::tr("No permission for %1 on %2. Log in as root, or as a member of its group, usually video.")
                           .arg(path, host),
                       error};
    }
    const Result<QList<Topology>> devices = readDump(text);
    if (!devices)
        return Failure{Cause::Refused, Tr::tr("media-ctl on %1 cannot read %2: %3").arg(host, path, lastLineOf(text))};
    Topology graph = devices->first();
    graph.info.path = path;
    return graph;
}

bool hasUnnamedCode(const Entity &entity)
{
    return std::ranges::any_of(entity.pads, [](const Pad &pad) {
        return std::ranges::any_of(pad.formats,
                                   [](const Format &format) { return !format.hasKnownCode() && !format.isUnset(); });
    });
}

} // namespace

Result<QList<FoundDevice>> listDevices(Connection &connection, const QString &path)
{
    const Reply reply = connection.ask("list_devices " + path.toUtf8());
    if (reply.failure)
        return *reply.failure;
    // The board's functions make a variable's name from the path.
    static const QRegularExpression mediaPath(uR"(\A/dev/media\d+\z)"_s);
    QList<FoundDevice> devices;
    for (const Section &section : reply.sections) {
        if (section.kind != "device" || !mediaPath.match(section.argument).hasMatch())
            continue;
        const Result<Topology> graph = graphIn(section.text(), section.argument, connection.address().host);
        if (graph)
            devices.append({graph->info});
        else if (graph.failure().cause != Cause::DeviceGone)
            devices.append({{section.argument}, graph.failure()});
    }
    std::ranges::sort(devices, {},
                      [](const FoundDevice &device) { return std::pair(device.info.path.size(), device.info.path); });
    return devices;
}

MaybeFailure BoardView::updateFromReply(const Reply &reply, const QString &path, const QString &host)
{
    if (const Section *text = reply.find("graph")) {
        const Result<Topology> graph = graphIn(text->text(), path, host);
        if (!graph || !m_graph || !sameStructure(*m_graph, *graph))
            m_nodes.clear();
        m_graph = graph ? std::optional(*graph) : std::nullopt;
        m_failure = graph ? MaybeFailure() : graph.failure();
    }
    if (!m_graph)
        return m_failure.value_or(Failure{Cause::DeviceGone, Tr::tr("%1 sent no topology.").arg(host)});

    m_users.clear();
    for (const Section &section : reply.sections) {
        if (section.kind == "shape") {
            m_shape = section.bytes;
        } else if (section.kind == "timings") {
            updateTimings(section);
        } else if (section.kind == "node") {
            updateNode(section);
        } else if (section.kind == "user") {
            const Process process{section.argument.section(u' ', 1, 1).toLongLong(), section.argument.section(u' ', 2)};
            if (QList<Process> &users = m_users[section.argument.section(u' ', 0, 0)]; !users.contains(process))
                users.append(process);
        }
    }
    for (auto node = m_nodes.begin(); node != m_nodes.end(); ++node)
        node->streaming = node->streaming && m_users.contains(node.key());
    updateFormatLists(reply);
    return std::nullopt;
}

void BoardView::updateNode(const Section &section)
{
    using enum NodeAnswer::Buffers;
    Node &node = m_nodes[section.argument];
    const bool wasInFlight = node.answer && node.answer->buffers == InFlight;
    node.answer = readNode(section.text());
    const int error = node.answer ? 0 : errnoIn(section.text());
    node.openError = node.answer || error != 0 ? error : EIO;
    // An application can hold all its buffers for a moment, so a stream ends only at the second such read.
    node.streaming =
        node.answer && (node.answer->buffers == InFlight || (node.answer->buffers == Allocated && wasInFlight));
}

void BoardView::updateTimings(const Section &section)
{
    for (Entity &entity : m_graph->entities) {
        for (Pad &pad : entity.pads) {
            if (entity.devnode == section.argument && pad.dv && pad.dv->current)
                pad.dv->current->detail = readDvDetail(section.text());
        }
    }
}

Topology BoardView::topology(const Tools &tools) const
{
    Topology topology = m_graph.value_or(Topology());
    for (Entity &entity : topology.entities) {
        const Node node = m_nodes.value(entity.devnode);
        entity.openError = node.openError;
        if (!entity.isVideoNode() || !node.answer)
            continue;
        entity.video = node.answer->video;
        entity.video->pixelFormatsByCode = node.pixelFormatsByCode;
        if (node.streaming)
            topology.streams.append({entity.id, streamFrom(*m_graph, entity.id).pads, m_users.value(entity.devnode)});
    }
    topology.warnings += limitationWarnings(tools);
    return topology;
}

QStringList BoardView::limitationWarnings(const Tools &tools) const
{
    QStringList warnings{Tr::tr("Over ssh, names are cut at 31 bytes, and interfaces, lens and flash links and most "
                                "entity functions are not shown.")};
    if (!tools.routes) {
        warnings.append(Tr::tr("The board's media-ctl is too old to show or set routes and streams, or to show "
                               "MUST_CONNECT pads."));
    } else if (!tools.showsMustConnect()) {
        warnings.append(Tr::tr("The board's media-ctl %1 does not show MUST_CONNECT pads, so they are not checked.")
                            .arg(tools.mediaCtlVersion.toString()));
    }
    if (tools.isOutdated()) {
        warnings.append(
            Tr::tr("The board's v4l2-ctl is older than 1.18. It cannot say why a stream is refused, or pass "
                   "on frames that have several planes in memory."));
    }
    const auto listsByCode = [](const Node &node) { return node.answer && node.answer->knowsBusCodes; };
    if (!tools.formatsByCode && std::ranges::any_of(m_nodes, listsByCode)) {
        warnings.append(Tr::tr("The board's v4l2-ctl is too old to ask which pixel formats fit a bus code, so the "
                               "usual ones are assumed."));
    }
    if (m_graph && std::ranges::any_of(m_graph->entities, hasUnnamedCode))
        warnings.append(Tr::tr("The board's media-ctl has no name for some bus codes; they show as \"unknown\"."));
    if (!tools.v4l2Ctl) {
        warnings.append(Tr::tr("The board has no v4l2-ctl, so video node formats, the drivers' lists and running "
                               "streams are not shown."));
    } else if (!tools.seesAllProcesses) {
        warnings.append(Tr::tr("Streams of other users' programs are not shown; log in as root to see them."));
    }
    QStringList unreadable;
    for (auto node = m_nodes.cbegin(); node != m_nodes.cend(); ++node) {
        if (!node->answer)
            unreadable.append(node.key());
    }
    if (!unreadable.isEmpty())
        warnings.append(Tr::tr("v4l2-ctl on the board cannot open: %1.").arg(unreadable.join(u", ")));
    return warnings;
}

QString BoardView::listOption(const Entity &node, const QString &code, const Tools &tools) const
{
    using enum VideoNode::Queue;
    const NodeAnswer answer = m_nodes.value(node.devnode).answer.value_or(NodeAnswer());
    const QMap<VideoNode::Queue, QString> endings = {
        {Output, u"-out"_s}, {MetaCapture, u"-meta"_s}, {MetaOutput, u"-meta-out"_s}};
    const QString option = u"--list-formats"_s + endings.value(answer.video.queue);
    const std::optional<quint32> value =
        answer.knowsBusCodes && tools.formatsByCode ? busCodeValue(code) : std::nullopt;
    return value ? option + u" 0x"_s + QString::number(*value, 16) : option;
}

bool BoardView::hasFixedList(const Entity &node) const
{
    return m_nodes.value(node.devnode).answer.value_or(NodeAnswer()).knowsBusCodes;
}

QByteArray BoardView::missingListsRequest(const Topology &topology, const Tools &tools) const
{
    QStringList lines;
    const auto request = [&](const Entity *entity, const Pad *remote) {
        const Node node = entity && remote ? m_nodes.value(entity->devnode) : Node();
        if (!node.answer || !node.answer->knowsBusCodes || !tools.formatsByCode)
            return;
        for (const Format &format : remote->formats) {
            if (busCodeValue(format.code) && !node.pixelFormatsByCode.contains(format.code)) {
                lines.append(u"mark fitting %1 %2; v4l2-ctl -d %1 %3\n"_s.arg(
                    shellQuote(entity->devnode), shellQuote(format.code), listOption(*entity, format.code, tools)));
            }
        }
    };
    for (const Link &link : topology.links) {
        if (link.isEnabled()) {
            request(topology.entity(link.sink.entity), topology.pad(link.source));
            request(topology.entity(link.source.entity), topology.pad(link.sink));
        }
    }
    lines.removeDuplicates();
    return lines.join(QString()).toUtf8();
}

void BoardView::updateFormatLists(const Reply &reply)
{
    for (const Section &section : reply.sections) {
        const auto node = m_nodes.find(section.argument.section(u' ', 0, 0));
        // Without the heading the call has failed, which is not the same as "none fits".
        if (section.kind == "fitting" && node != m_nodes.end() && section.bytes.contains("VIDIOC_ENUM_FMT"))
            node->pixelFormatsByCode.insert(section.argument.section(u' ', 1), readPixelFormats(section.text()));
    }
}

} // namespace qmc::ssh
