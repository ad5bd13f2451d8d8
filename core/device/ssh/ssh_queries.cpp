// The part of SshDevice that asks the drivers.
//
// A search asks much and changes little, and each question would be a round trip. So while one is on, every request
// also brings what the search usually asks next about the same pipelines, as far as that is not known yet.

#include "core/device/ssh/ssh_device.h"

#include "core/device/ssh/steps.h"
#include "core/device/ssh/stream_output.h"
#include "core/device/ssh/try_format.h"
#include "core/graph/names.h"
#include "core/graph/pipeline.h"
#include "core/text/commands/command_parts.h"
#include "core/text/v4l2_ctl/output.h"

#include <algorithm>

namespace qmc::ssh {
namespace {

/// Each is a process on the board.
constexpr qsizetype maxQueriesAhead = 48;

} // namespace

void SshDevice::setSearching(bool on)
{
    m_isSearching = on;
    m_answers.forgetControls();
}

Query SshDevice::pixelFormatsQuery(const Entity &node, const QString &code) const
{
    return queryOn(node, m_view.hasFixedList(node) ? Query::Kind::FixedList : Query::Kind::FormatList,
                   m_view.listOption(node, code, m_connection->tools()));
}

QList<Query> SshDevice::queriesAhead(const Topology &topology, const QSet<EntityId> &entities) const
{
    const Tools &tools = m_connection->tools();
    if (!m_isSearching || !tools.v4l2Ctl)
        return {};
    PadSet pads;
    for (const EntityId id : entities)
        pads.unite(topology.entity(id) ? pipelineOf(topology, id) : PadSet());
    const LinkIndex links(topology);
    QList<Query> queries;
    for (const Entity &entity : topology.entities) {
        for (const Pad &pad : entity.devnode.isEmpty() ? QList<Pad>() : entity.pads) {
            const PadId id{entity.id, pad.index};
            if (!pads.contains(id) || links.enabledAt(id).isEmpty())
                continue;
            if (entity.video)
                queries.append(pixelFormatsQuery(entity, {}));
            if (entity.kind != Entity::Kind::Subdev)
                continue;
            queries.append(controlsQuery(entity));
            for (const Format &format : pad.formats) {
                if (!tools.subdevs || (format.stream != 0 && !tools.subdevStreams))
                    continue;
                queries.append(busCodesQuery(entity, pad.index, format.stream));
                const std::optional<quint32> code = busCodeValue(format.code);
                if (code && std::ranges::none_of(entity.pads, &Pad::isSink))
                    queries.append(frameSizesQuery(entity, pad.index, format.stream, *code));
            }
        }
    }
    return m_answers.missing(queries).mid(0, maxQueriesAhead);
}

Result<QString> SshDevice::ask(const Query &query)
{
    if (const std::optional<QString> known = m_answers.find(query))
        return *known;
    QList<Query> queries = queriesAhead(**m_reported, {query.entity});
    queries.removeAll(query);
    queries.prepend(query);
    const Reply reply = m_connection->ask(requestFor(queries));
    if (reply.failure)
        return *reply.failure;
    // Other programs set controls unseen, and those of a video node can come and go with the links.
    if (query.kind != Query::Kind::Controls || (m_isSearching && !(*m_reported)->entity(query.entity)->isVideoNode()))
        m_answers.insert(queries, reply);
    return checkedOutput(answerIn(reply, 0).value_or(QString()));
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

template <typename Reader>
auto SshDevice::listOf(const Query &query, Reader reader) -> Result<std::invoke_result_t<Reader, QString>>
{
    const Result<QString> answer = ask(query);
    if (!answer)
        return answer.failure();
    // v4l2-ctl prints the same for a driver without the call as for an empty list.
    const auto list = reader(*answer);
    return list.isEmpty() ? unsupported() : Result(list);
}

Result<QStringList> SshDevice::busCodes(PadId pad, quint32 stream)
{
    const Result<Entity> subdev = queryableSubdev(pad.entity, stream);
    return subdev ? listOf(busCodesQuery(*subdev, pad.index, stream), readBusCodes) : subdev.failure();
}

Result<QList<SizeRange>> SshDevice::frameSizes(PadId pad, quint32 stream, const QString &code)
{
    const std::optional<quint32> value = busCodeValue(code);
    const Result<Entity> subdev = value ? queryableSubdev(pad.entity, stream) : unsupported();
    return subdev ? listOf(frameSizesQuery(*subdev, pad.index, stream, *value), readFrameSizes) : subdev.failure();
}

Result<QList<Fraction>> SshDevice::frameIntervals(PadId pad, const QString &code, Size size)
{
    const std::optional<quint32> value = busCodeValue(code);
    const Result<Entity> subdev = value ? queryableSubdev(pad.entity, 0) : unsupported();
    if (!subdev)
        return subdev.failure();
    const QString options = u"--list-subdev-frameintervals pad=%1,width=%2,height=%3,code=0x%4"_s.arg(
        QString::number(pad.index), QString::number(size.width), QString::number(size.height),
        QString::number(*value, 16));
    return listOf(queryOn(*subdev, Query::Kind::PadList, options), readFrameIntervals);
}

Result<QStringList> SshDevice::pixelFormats(EntityId node, const QString &code)
{
    const Result<Entity> entity = entityWithNode(node);
    if (!entity || !entity->video)
        return entity ? unsupported() : entity.failure();
    const Result<QStringList> list = listOf(pixelFormatsQuery(*entity, code), readPixelFormats);
    // A node that lists formats, but none for this code, has answered.
    const bool noneFits =
        !list && list.failure().cause == Cause::Unsupported && !code.isEmpty() && pixelFormats(node, {});
    return noneFits ? QStringList() : list;
}

Result<NodeDetails> SshDevice::nodeDetails(EntityId node)
{
    const Result<Entity> entity = entityWithNode(node);
    if (!entity || !entity->video)
        return entity ? unsupported() : entity.failure();
    // Not from the answers that are kept: another program can change the stride, and nothing else.
    const Reply reply = m_connection->ask(requestFor(
        {pixelFormatsQuery(*entity, {}), queryOn(*entity, Query::Kind::Try, m_connection->tools().formatOptions)}));
    const Result<QString> list = reply.failure ? *reply.failure : checkedOutput(answerIn(reply, 0).value_or(QString()));
    if (!list)
        return list.failure();
    // A node with two queues prints both formats, its main one first.
    const QString formats = answerIn(reply, 1).value_or(QString());
    const QString first = formats.left(formats.indexOf(u"\nFormat ", formats.indexOf(u"\nFormat ") + 1));
    return NodeDetails{readDescribedPixelFormats(*list), readPlaneFormats(first)};
}

Result<Entity> SshDevice::trySubdev(EntityId subdev, const Changes &changes)
{
    const Result<Entity> entity = queryableSubdev(subdev, 0);
    if (!entity)
        return entity;
    const auto trySingleFormat = [this](const SetFormat &set) -> Result<Format> {
        const Result<Entity> asked = queryableSubdev(set.pad.entity, set.format.stream);
        const Result<QString> text =
            asked
                ? ask({Query::Kind::Try, asked->id, subdevFormatCommand(**m_reported, set, {}, u"--try-subdev-fmt"_s)})
                : asked.failure();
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
    const QString command = boardCommand(**m_reported, SetNodeFormat{node, format}, m_connection->tools())
                                .replace(u" --set-fmt-"_s, u" --try-fmt-"_s);
    const Result<QString> text = ask({Query::Kind::Try, node, command});
    return text ? readTriedFormat(*text, entity->video->queue) : text.failure();
}

Result<QList<Control>> SshDevice::controls(EntityId id)
{
    const Result<Entity> entity = entityWithNode(id);
    const Result<QString> text = entity ? ask(controlsQuery(*entity)) : entity.failure();
    return text ? Result(v4l2ctl::readControlList(*text)) : text.failure();
}

} // namespace qmc::ssh
