#include "core/check/camera_ways.h"

#include "core/check/link_check.h"
#include "core/check/upstream.h"
#include "core/drivers/drivers.h"
#include "core/graph/routing.h"

#include <QRegularExpression>

#include <algorithm>

namespace qmc {
namespace {

bool hasGeneratorName(const Entity &entity)
{
    static const QRegularExpression name(u"(\\b|_)tpg|test.?pattern|patgen"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    return name.match(entity.name).hasMatch();
}

/// The streams on enabled links that lead to this one through its source entity.
QList<StreamOnLink> streamsBefore(const Topology &topology, const LinkIndex &links, StreamOnLink out)
{
    const Entity &entity = *topology.entity(out.link.source.entity);
    QList<StreamOnLink> before;
    for (const Pad &pad : entity.pads) {
        for (const Link *link : pad.isSink() ? links.enabledAt({entity.id, pad.index}) : QList<const Link *>()) {
            const Entity *source = topology.pad(link->source) ? topology.entity(link->source.entity) : nullptr;
            if (!source || (source->isVideoNode() && !carriesImageData(*source, pad)))
                continue;
            for (const quint32 stream : streamsOf(entity, pad)) {
                if (leadsTo(entity, pad.index, stream, out.link.source.index, out.stream))
                    before.append({link->id(), stream});
            }
        }
    }
    return before;
}

} // namespace

bool isCamera(const Entity &entity, const LinkIndex &links)
{
    // Old tools print the VBI and SDR nodes of vivid as of unknown type.
    const auto isLinked = [&](const Pad &pad) { return !links.at({entity.id, pad.index}).isEmpty(); };
    if (entity.kind == Entity::Kind::Node || entity.isVideoNode() ||
        (entity.kind == Entity::Kind::Unknown && std::ranges::none_of(entity.pads, isLinked)))
        return false;
    const auto hasInput = [&](const Pad &pad) { return pad.isSink() && isLinked(pad); };
    return isOrigin(entity, links) || generatesTestPattern(entity) ||
           (hasGeneratorName(entity) && std::ranges::none_of(entity.pads, hasInput));
}

bool isPatternGenerator(const Entity &entity, const LinkIndex &links)
{
    return hasGeneratorName(entity) || (generatesTestPattern(entity) && !isOrigin(entity, links));
}

Way wayThrough(const Topology &topology, const LinkIndex &links, StreamOnLink last)
{
    struct Step {
        StreamOnLink at;
        qsizetype next; ///< The index of the step downstream of it.
    };
    QList<Step> steps{{last, -1}};
    QSet<std::pair<LinkId, quint32>> seen;
    qsizetype first = -1;
    for (qsizetype index = 0; index < steps.size() && topology.pad(last.link.source); ++index) {
        const StreamOnLink at = steps.at(index).at;
        const Entity &source = *topology.entity(at.link.source.entity);
        if (isCamera(source, links)) {
            first = index;
            break;
        }
        if (first < 0 && source.isVideoNode())
            first = index;
        for (const StreamOnLink &before : streamsBefore(topology, links, at)) {
            if (!seen.contains({before.link, before.stream}))
                steps.append({before, index});
            seen.insert({before.link, before.stream});
        }
    }
    Way way;
    for (qsizetype index = first; index >= 0; index = steps.at(index).next)
        way.append(steps.at(index).at);
    return way;
}

Way wayInto(const Topology &topology, const LinkIndex &links, EntityId node)
{
    for (const Link *link : links.enabledAt({node, 0})) {
        const Pad *source = link->sink.entity == node ? topology.pad(link->source) : nullptr;
        if (!source)
            continue;
        const quint32 first = streamsOf(*topology.entity(link->source.entity), *source).value(0);
        const Way way = wayThrough(topology, links, {link->id(), fixedStreamOf(topology, link->id()).value_or(first)});
        if (!way.isEmpty())
            return way;
    }
    return {};
}

std::optional<EntityId> cameraFeeding(const Topology &topology, const LinkIndex &links, EntityId node)
{
    const Way way = wayInto(topology, links, node);
    if (way.isEmpty() || topology.entity(way.first().link.source.entity)->isVideoNode())
        return std::nullopt;
    return way.first().link.source.entity;
}

std::optional<quint32> fixedStreamOf(const Topology &topology, LinkId link)
{
    if (!hasTrait(topology, Trait::TakesNumberedStream, link.sink.entity))
        return std::nullopt;
    return topology.entity(link.sink.entity)->name.right(1).toUInt();
}

const Format *formatAtNode(const Topology &topology, LinkId link)
{
    const Pad &pad = *topology.pad(padOpposite(topology, link));
    const std::optional<quint32> stream = fixedStreamOf(topology, link);
    return stream ? pad.format(*stream) : formatAtNode(pad);
}

} // namespace qmc
