// Stock kernels and older media-ctls hide routing tables that the kernel still obeys, and no ioctl says that an entity
// has one. Two things reveal it: a router passes formats on unchanged, and a pad without a route has no format.
// So an entity is taken to hide routes if each of its outputs has the format of an input, and it has either a pad
// without a format, or several inputs and outputs with each input's format on an output. An output then comes from one
// of the inputs that have its format.

#include "core/graph/routing.h"

#include "core/graph/payload.h"
#include "core/graph/pixel_formats.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

QList<quint32> padsWithFormat(const Entity &entity, Pad::Flag side)
{
    QList<quint32> indexes;
    for (const Pad &pad : entity.pads) {
        if ((pad.flags & side) != 0 && pad.format())
            indexes.append(pad.index);
    }
    return indexes;
}

/// A receiver may widen raw data on its way through.
bool isPassedOn(const Format &in, const Format &out)
{
    return sizeOf(in) == sizeOf(out) &&
           (in.code == out.code || (isBayerCode(in.code) && out.code == widenedTo16Bits(in.code)));
}

/// The pads on one side that have the code and size of this pad.
QList<quint32> padsLike(const Entity &entity, Pad::Flag side, quint32 pad)
{
    QList<quint32> indexes = padsWithFormat(entity, side);
    const Format &format = *entity.pad(pad)->format();
    indexes.removeIf([&](quint32 index) {
        const Format &other = *entity.pad(index)->format();
        return side == Pad::Sink ? !isPassedOn(other, format) : !isPassedOn(format, other);
    });
    return indexes;
}

} // namespace

bool mayHaveRoutingTable(const Entity &entity)
{
    const auto lacksFormats = [](const Pad &pad) { return pad.formats.isEmpty(); };
    return !entity.routes.isEmpty() ||
           (entity.kind != Entity::Kind::Node && std::ranges::all_of(entity.pads, lacksFormats));
}

bool hasEmptyRoutingTable(const Topology &topology, const Entity &entity)
{
    if (!entity.routes.isEmpty() || !mayHaveRoutingTable(entity) || entity.partial || entity.placeholder ||
        entity.devnode.isEmpty() || entity.pads.size() < 3 || isMultiplexer(entity) ||
        std::ranges::none_of(entity.pads, &Pad::isSink))
        return false;
    return std::ranges::any_of(topology.links, [&](const Link &link) {
        const Entity *neighbour = link.source.entity == entity.id ? topology.entity(link.sink.entity)
                                  : link.sink.entity == entity.id ? topology.entity(link.source.entity)
                                                                  : nullptr;
        return neighbour && !neighbour->routes.isEmpty();
    });
}

bool isMultiplexer(const Entity &entity)
{
    // Dumps do not give this function.
    return entity.routes.isEmpty() &&
           (entity.function == MEDIA_ENT_F_VID_MUX || entity.name.endsWith(u"mux", Qt::CaseInsensitive));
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

bool hidesRoutes(const Entity &entity)
{
    if (entity.kind == Entity::Kind::Node || entity.partial || !entity.routes.isEmpty() || entity.pads.size() < 3)
        return false;
    const QList<quint32> sinks = padsWithFormat(entity, Pad::Sink);
    const QList<quint32> sources = padsWithFormat(entity, Pad::Source);
    const auto isOfProcessor = [](const Pad &pad) {
        const Format *format = pad.format();
        return format && (format->isUnset() || format->code.endsWith(u"FIXED"));
    };
    const auto passesOn = [&](quint32 source) { return !padsLike(entity, Pad::Sink, source).isEmpty(); };
    const bool hasUnroutedPad = sinks.size() + sources.size() < entity.pads.size();
    const auto isTaken = [&](quint32 sink) { return !padsLike(entity, Pad::Source, sink).isEmpty(); };
    return !sources.isEmpty() &&
           (hasUnroutedPad || (sinks.size() > 1 && sources.size() > 1 && std::ranges::all_of(sinks, isTaken))) &&
           std::ranges::none_of(entity.pads, isOfProcessor) && std::ranges::all_of(sources, passesOn);
}

PadConnectivity connectivityOf(const Entity &entity, quint32 sinkPad, quint32 sourcePad)
{
    if (!entity.routes.isEmpty()) {
        const bool routed = std::ranges::any_of(entity.routes, [&](const Route &route) {
            return route.isActive() && route.sinkPad == sinkPad && route.sourcePad == sourcePad;
        });
        return routed ? PadConnectivity::Yes : PadConnectivity::No;
    }
    if (!hidesRoutes(entity))
        return PadConnectivity::Yes;
    const QList<quint32> sources = padsWithFormat(entity, Pad::Source);
    if (!sources.contains(sourcePad) || !padsWithFormat(entity, Pad::Sink).contains(sinkPad))
        return PadConnectivity::No;
    if (sources.size() == 1)
        return PadConnectivity::Yes;
    const QList<quint32> alike = padsLike(entity, Pad::Sink, sourcePad);
    return !alike.contains(sinkPad) ? PadConnectivity::No
           : alike.size() == 1      ? PadConnectivity::Yes
                                    : PadConnectivity::Maybe;
}

bool leadsTo(const Entity &entity, quint32 sinkPad, quint32 sinkStream, quint32 sourcePad, quint32 sourceStream)
{
    if (entity.routes.isEmpty()) {
        const PadConnectivity passage = connectivityOf(entity, sinkPad, sourcePad);
        if (passage != PadConnectivity::Maybe)
            return passage == PadConnectivity::Yes;
        return padsLike(entity, Pad::Sink, sourcePad).indexOf(sinkPad) ==
               padsLike(entity, Pad::Source, sourcePad).indexOf(sourcePad);
    }
    return std::ranges::any_of(entity.routes, [&](const Route &route) {
        return route.isActive() && route.sinkPad == sinkPad && route.sinkStream == sinkStream &&
               route.sourcePad == sourcePad && route.sourceStream == sourceStream;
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

const Format *formatAtNode(const Pad &pad)
{
    return pad.formats.size() == 1 ? &pad.formats.first() : pad.format(0);
}

} // namespace qmc
