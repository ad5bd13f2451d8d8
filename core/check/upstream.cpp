#include "core/check/upstream.h"

#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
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

bool generatesTestPattern(const Entity &entity)
{
    return entity.controls && std::ranges::any_of(*entity.controls, [](const Control &control) {
               return control.name == u"test_pattern" && control.value && *control.value != ControlValue(qint64{0});
           });
}

bool carriesImageData(const Entity &node, const Pad &pad)
{
    using Queue = VideoNode::Queue;
    if (node.video) {
        const Queue queue = node.video->queue;
        return queue != Queue::MetaCapture && queue != Queue::MetaOutput && queue != Queue::Other &&
               !(node.video->alsoMetadata && carriesOnlyMetadata(pad));
    }
    // A dump does not give the queue type, which leaves the pad's format and the names that drivers use.
    static const QRegularExpression metadata(u"param|stat(s|istics|\\b)|config|meta|embedded|histo"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    return !metadata.match(node.name).hasMatch() && !carriesOnlyMetadata(pad);
}

bool mustBeConnected(const Topology &topology, const LinkIndex &links, PadId id)
{
    const Pad &pad = *topology.pad(id);
    const auto bringsParameters = [&](const Link *link) {
        const Entity *source = topology.entity(link->source.entity);
        return source && source->isVideoNode() && !carriesImageData(*source, pad);
    };
    return pad.mustConnect() || (pad.isSink() && hasTrait(topology, Trait::NeedsParameters, id.entity) &&
                                 std::ranges::any_of(links.at(id), bringsParameters));
}

QList<EntityId> requiredNodesOf(const Topology &topology, EntityId node)
{
    QList<EntityId> nodes;
    for (const PadId pad : hasTrait(topology, Trait::WaitsForAllNodes, node) ? pipelineOf(topology, node) : PadSet()) {
        if (pad.entity != node && topology.entity(pad.entity)->isVideoNode())
            nodes.append(pad.entity);
    }
    std::ranges::sort(nodes);
    return nodes;
}

QStringList notesOnRequiredNodes(const Topology &topology, EntityId node)
{
    QStringList notes;
    for (const EntityId other : requiredNodesOf(topology, node))
        notes.append(Tr::tr("%1 must stream too: this driver starts the source only once all linked nodes do.")
                         .arg(describe(topology, other)));
    return notes;
}

UpstreamTrace traceUpstream(const Topology &topology, const LinkIndex &links, PadId pad)
{
    UpstreamTrace feed;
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
                if (source && source->isVideoNode() && !carriesImageData(*source, *here)) {
                    hasParameters = true;
                } else if (link->isEnabled()) {
                    feed.chosen = feed.chosen || !link->isImmutable();
                    pending.append(link->source);
                }
            }
        } else {
            feed.fed = entity.placeholder || isOrigin(entity, links) || generatesTestPattern(entity);
            for (const Pad &sink : entity.pads) {
                const PadConnectivity passage =
                    sink.isSink() ? connectivityOf(entity, sink.index, id.index) : PadConnectivity::No;
                if (passage != PadConnectivity::No)
                    pending.append({id.entity, sink.index});
                if (passage == PadConnectivity::Maybe && !feed.uncertainRouters.contains(entity.id))
                    feed.uncertainRouters.append(entity.id);
            }
        }
        if (pending.size() == waiting && !hasParameters) {
            feed.stops.append(id);
            // The source may be in the part that is missing from the dump.
            feed.fed = feed.fed || entity.partial;
        }
    }
    std::ranges::sort(feed.stops);
    return feed;
}

} // namespace qmc
