#include "core/check/feed.h"

#include "core/check/link_check.h"
#include "core/graph/routing.h"
#include "core/graph/tr.h"

#include <QRegularExpression>

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

/// MEDIA_PAD_FL_INTERNAL: a sink pad that stands for a pixel array or a pattern generator.
constexpr quint32 internalPad = 8;

} // namespace

bool isOrigin(const Entity &entity, const LinkIndex &links)
{
    if (!std::ranges::any_of(entity.pads, &Pad::isSource))
        return false;
    if (!std::ranges::any_of(entity.pads, &Pad::isSink))
        return true;
    if (std::ranges::any_of(
            entity.pads, [&](const Pad &pad) { return pad.isSink() && !links.at({entity.id, pad.index}).isEmpty(); }))
        return false;
    // The inputs of a decoder are connectors, which few drivers put in the graph. Dumps often lack the function, but
    // such a chip has DV timings or an I²C address.
    static const QRegularExpression i2cAddress(u" \\d+-[0-9a-f]{4}\\b"_s);
    static const QList<quint32> functions = {MEDIA_ENT_F_CAM_SENSOR, MEDIA_ENT_F_ATV_DECODER, MEDIA_ENT_F_DV_DECODER,
                                             MEDIA_ENT_F_TUNER, MEDIA_ENT_F_DTV_DEMOD};
    return functions.contains(entity.function) || i2cAddress.match(entity.name).hasMatch() ||
           std::ranges::any_of(entity.pads, [](const Pad &pad) { return pad.dv.has_value(); });
}

Feed feedOf(const Topology &topology, const LinkIndex &links, PadId pad)
{
    Feed feed;
    PadSet seen;
    QList<PadId> pending{pad};
    while (!pending.isEmpty() && !feed.fed) {
        const PadId id = pending.takeLast();
        const Pad *here = topology.pad(id);
        if (!here || seen.contains(id))
            continue;
        seen.insert(id);
        const Entity &entity = *topology.entity(id.entity);
        const qsizetype waiting = pending.size();
        bool hasParameters = false;
        if (here->isSink()) {
            feed.fed = (here->flags & internalPad) != 0 && links.at(id).isEmpty();
            for (const Link *link : links.at(id)) {
                const Entity *source = topology.entity(link->source.entity);
                if (source && source->isVideoNode() && !carriesPictures(*source, *here)) {
                    hasParameters = true;
                } else if (link->isEnabled()) {
                    feed.chosen = feed.chosen || !link->isImmutable();
                    pending.append(link->source);
                }
            }
        } else {
            feed.fed = entity.placeholder || isOrigin(entity, links);
            for (const Pad &sink : entity.pads) {
                if (sink.isSink() && routesTo(entity, sink.index, id.index))
                    pending.append({id.entity, sink.index});
            }
        }
        if (pending.size() == waiting && !hasParameters) {
            feed.stops.append(id);
            // What the dump leaves out may feed it.
            feed.fed = feed.fed || entity.partial;
        }
    }
    std::ranges::sort(feed.stops);
    return feed;
}

} // namespace qmc
