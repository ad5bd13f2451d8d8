#include "core/graph/routing.h"

#include <algorithm>

#include <linux/media.h>

namespace qmc {

bool mayHaveRoutingTable(const Entity &entity)
{
    const auto lacksFormats = [](const Pad &pad) { return pad.formats.isEmpty(); };
    return !entity.routes.isEmpty() ||
           (entity.kind != Entity::Kind::Node && std::ranges::all_of(entity.pads, lacksFormats));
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

const Format *formatAtNode(const Pad &pad)
{
    return pad.formats.size() == 1 ? &pad.formats.first() : pad.format(0);
}

} // namespace qmc
