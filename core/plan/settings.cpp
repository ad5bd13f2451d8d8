#include "core/plan/settings.h"

#include "core/graph/describe.h"
#include "core/graph/tr.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

template <typename AnyFormat>
bool grantsSizeAndAttributes(const AnyFormat &answer, const AnyFormat &request)
{
    const auto granted = [](const QString &got, const QString &asked) { return asked.isEmpty() || got == asked; };
    const Colorimetry &got = answer.colorimetry;
    const Colorimetry &asked = request.colorimetry;
    return answer.width == request.width && answer.height == request.height && granted(answer.field, request.field) &&
           granted(got.colorspace, asked.colorspace) && granted(got.xfer, asked.xfer) &&
           granted(got.ycbcr, asked.ycbcr) && granted(got.quantization, asked.quantization);
}

} // namespace

bool hasKnownCode(const Format &format)
{
    return !format.code.isEmpty() && format.code != u"unknown";
}

Format busPart(const Format &format)
{
    return {format.stream, format.code, format.width, format.height, format.field, format.colorimetry};
}

bool grants(const Format &answer, const Format &request)
{
    return answer.code == request.code && grantsSizeAndAttributes(answer, request);
}

bool grants(const NodeFormat &answer, const NodeFormat &request)
{
    return answer.pixelFormat.trimmed() == request.pixelFormat.trimmed() && grantsSizeAndAttributes(answer, request);
}

bool sameTimings(const DvTimings &a, const DvTimings &b)
{
    // As in the kernel, standards and flags do not count: a v4l2-ctl line cannot carry them.
    const auto signalOf = [](DvDetail detail) {
        detail.standards = detail.flags = 0;
        return detail;
    };
    if (a.detail && b.detail && signalOf(*a.detail) != signalOf(*b.detail))
        return false;
    return std::tie(a.width, a.height, a.interlaced, a.rate, a.totalWidth, a.totalHeight) ==
           std::tie(b.width, b.height, b.interlaced, b.rate, b.totalWidth, b.totalHeight);
}

NodeFormat nodeFormatFor(const Format &carried, const QString &pixelFormat)
{
    return {pixelFormat, carried.width, carried.height, carried.field, carried.colorimetry};
}

bool mayHaveRoutingTable(const Entity &entity)
{
    const auto lacksFormats = [](const Pad &pad) { return pad.formats.isEmpty(); };
    return !entity.routes.isEmpty() ||
           (entity.kind != Entity::Kind::Node && std::ranges::all_of(entity.pads, lacksFormats));
}

QList<quint32> streamsOf(const Entity &entity, const Pad &pad)
{
    if (entity.routes.isEmpty())
        return {0};
    QList<quint32> streams;
    for (const Route &route : entity.routes) {
        const quint32 stream = pad.isSink() ? route.sinkStream : route.sourceStream;
        const quint32 index = pad.isSink() ? route.sinkPad : route.sourcePad;
        if (route.isActive() && index == pad.index && !streams.contains(stream))
            streams.append(stream);
    }
    std::ranges::sort(streams);
    return streams;
}

bool leadsTo(const Entity &entity, quint32 sinkPad, quint32 sinkStream, quint32 sourcePad, quint32 sourceStream)
{
    return entity.routes.isEmpty() || std::ranges::any_of(entity.routes, [&](const Route &route) {
               return route.isActive() && route.sinkPad == sinkPad && route.sinkStream == sinkStream &&
                      route.sourcePad == sourcePad && route.sourceStream == sourceStream;
           });
}

bool routesTo(const Entity &entity, quint32 sinkPad, quint32 sourcePad)
{
    return entity.routes.isEmpty() || std::ranges::any_of(entity.routes, [&](const Route &route) {
               return route.isActive() && route.sinkPad == sinkPad && route.sourcePad == sourcePad;
           });
}

QList<Route> activeRoutes(QList<Route> routes)
{
    routes.removeIf([](const Route &route) { return !route.isActive(); });
    std::ranges::sort(routes, {}, [](const Route &route) {
        return std::tuple(route.sinkPad, route.sinkStream, route.sourcePad, route.sourceStream);
    });
    return routes;
}

bool isMultiplexer(const Entity &entity)
{
    // Dumps do not give this function.
    return entity.routes.isEmpty() &&
           (entity.function == MEDIA_ENT_F_VID_MUX || entity.name.endsWith(u"mux", Qt::CaseInsensitive));
}

const Format *formatAtNode(const Pad &pad)
{
    return pad.formats.size() == 1 ? &pad.formats.first() : pad.format(0);
}

Knowledge knowledgeOf(const Topology &topology)
{
    Knowledge knows{.allEntities = !topology.isPartial()};
    for (const Entity &entity : topology.entities) {
        for (const Pad &pad : entity.pads) {
            for (const Format &format : pad.formats) {
                knows.fields = knows.fields || !format.field.isEmpty();
                knows.colorimetry = knows.colorimetry || format.colorimetry != Colorimetry();
            }
        }
    }
    return knows;
}

Format completed(Format format, const Knowledge &knows, const Format &other)
{
    if (!hasKnownCode(format))
        format.code = other.code;
    if (!knows.fields)
        format.field = other.field;
    if (!knows.colorimetry)
        format.colorimetry = other.colorimetry;
    return format;
}

EntityId entityOf(const Change &change)
{
    return std::visit(Overloaded{[](const SetLink &set) { return set.link.sink.entity; },
                                 [](const SetRoutes &set) { return set.entity; },
                                 [](const SetNodeFormat &set) { return set.entity; },
                                 [](const auto &set) { return set.pad.entity; }},
                      change);
}

QList<EntityId> sourceToSinkOrder(const Topology &topology)
{
    QHash<EntityId, QList<EntityId>> next;
    QHash<EntityId, int> waitingFor;
    for (const Link &link : topology.links) {
        if (link.isEnabled() && topology.entity(link.sink.entity)) {
            next[link.source.entity].append(link.sink.entity);
            ++waitingFor[link.sink.entity];
        }
    }
    QList<EntityId> order;
    for (const Entity &entity : topology.entities) {
        if (waitingFor.value(entity.id) == 0)
            order.append(entity.id);
    }
    for (qsizetype done = 0; done < order.size(); ++done) {
        for (const EntityId id : next.value(order.at(done))) {
            if (--waitingFor[id] == 0)
                order.append(id);
        }
    }
    for (const Entity &entity : topology.entities) {
        if (waitingFor.value(entity.id) > 0)
            order.append(entity.id);
    }
    return order;
}

} // namespace qmc
