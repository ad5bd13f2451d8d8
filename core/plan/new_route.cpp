#include "core/plan/new_route.h"

#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/graph/routing.h"
#include "core/plan/restore.h"

#include <algorithm>

namespace qmc {
namespace {

/// Over the pad's enabled link, or else over the only one that it has.
QList<Format> formatsArrivingAt(const Topology &topology, const LinkIndex &links, PadId sink)
{
    const QList<const Link *> feeding = links.at(sink).size() == 1 ? links.at(sink) : links.enabledAt(sink);
    const Pad *source = feeding.isEmpty() ? nullptr : topology.pad(feeding.first()->source);
    return source ? source->formats : QList<Format>();
}

/// Whether the pad has links, and each leads to a video node, which takes one stream.
bool feedsOnlyNodes(const Topology &topology, const LinkIndex &links, PadId source)
{
    const QList<const Link *> leaving = links.enabledAt(source).isEmpty() ? links.at(source) : links.enabledAt(source);
    return !leaving.isEmpty() && std::ranges::all_of(leaving, [&](const Link *link) {
        return topology.entity(link->sink.entity)->isVideoNode();
    });
}

QList<quint32> routedStreamsOf(const Entity &entity, quint32 pad)
{
    return entity.routes.isEmpty() ? QList<quint32>() : streamsOf(entity, *entity.pad(pad));
}

void putFormat(Pad &pad, quint32 stream, const Format &like)
{
    Format format = mbusFormatOf(like);
    format.stream = stream;
    pad.formats.removeIf([stream](const Format &old) { return old.stream == stream; });
    pad.formats.insert(std::ranges::lower_bound(pad.formats, stream, {}, &Format::stream), format);
}

} // namespace

bool takesRoutes(const Topology &topology, const Entity &entity)
{
    return !entity.routes.isEmpty() || hasEmptyRoutingTable(topology, entity);
}

Result<Changes> planNewRoute(const Topology &topology, PadId sink, quint32 sourcePad)
{
    const PadId source{sink.entity, sourcePad};
    if (!topology.pad(sink) || !topology.pad(source) || !topology.pad(sink)->isSink() ||
        !topology.pad(source)->isSource())
        return badInput(Tr::tr("A route leads from a sink pad to a source pad."));
    const Entity &entity = *topology.entity(sink.entity);
    if (!takesRoutes(topology, entity)) {
        return Failure{
            Cause::Unsupported,
            Tr::tr("%1 shows no routing table, so no route can be added to it.").arg(describe(topology, entity.id))};
    }

    const LinkIndex links(topology);
    const QList<Format> arriving = formatsArrivingAt(topology, links, sink);
    const QList<quint32> entering = routedStreamsOf(entity, sink.index);
    const auto unrouted =
        std::ranges::find_if(arriving, [&](const Format &format) { return !entering.contains(format.stream); });
    // Where all have a route, the first is sent to this pad as well, if the driver allows that.
    Route route{sink.index, unrouted != arriving.end() ? unrouted->stream : entering.value(0), sourcePad, 0,
                Route::Active};
    const auto isAlike = [&](const Route &other) {
        return other.sinkPad == route.sinkPad && other.sinkStream == route.sinkStream && other.sourcePad == sourcePad;
    };
    if (std::ranges::any_of(activeRoutes(entity.routes), isAlike)) {
        return badInput(Tr::tr("%1 has a route to pad %2 already, and no further stream arrives there.")
                            .arg(describe(topology, sink), QString::number(sourcePad)));
    }
    const QList<quint32> leaving = routedStreamsOf(entity, sourcePad);
    if (!leaving.isEmpty() && feedsOnlyNodes(topology, links, source)) {
        return badInput(Tr::tr("%1 has a stream already, and its video node takes only one. Choose another pad, or "
                               "remove that route in the inspector.")
                            .arg(describe(topology, source)));
    }

    Topology wanted = topology;
    Entity &routed = *wanted.entity(entity.id);
    const auto listed = std::ranges::find_if(
        routed.routes, [&](const Route &other) { return isAlike(other) && !leaving.contains(other.sourceStream); });
    if (listed != routed.routes.end()) {
        listed->flags |= Route::Active;
        route = *listed;
    } else {
        while (leaving.contains(route.sourceStream))
            ++route.sourceStream;
        routed.routes.append(route);
    }
    if (unrouted != arriving.end())
        putFormat(*routed.pad(sink.index), route.sinkStream, *unrouted);
    if (const Format *format = routed.pad(sink.index)->format(route.sinkStream))
        putFormat(*routed.pad(sourcePad), route.sourceStream, *format);
    return changesBetween(topology, wanted);
}

} // namespace qmc
