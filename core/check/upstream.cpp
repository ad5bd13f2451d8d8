#include "core/check/upstream.h"

#include "core/check/camera_ways.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <QRegularExpression>

#include <algorithm>

#include <linux/media.h>

namespace qmc {
namespace {

/// MEDIA_PAD_FL_INTERNAL: a sink pad that stands for a pixel array or a pattern generator.
constexpr quint32 internalPad = 8;

bool bringsParameters(const Topology &topology, const Link &link)
{
    const Entity *source = topology.entity(link.source.entity);
    return source && source->isVideoNode() && !carriesImageData(*source, *topology.pad(link.sink));
}

/// Whether hidden routes leave open which of these sink pads leads to the source pad.
bool isUncertain(const Entity &entity, PadId source, const QList<PadId> &sinks)
{
    return std::ranges::any_of(
        sinks, [&](PadId sink) { return connectivityOf(entity, sink.index, source.index) == PadConnectivity::Maybe; });
}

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
    const auto isOfParameters = [&](const Link *link) { return bringsParameters(topology, *link); };
    return pad.mustConnect() || (pad.isSink() && hasTrait(topology, Trait::NeedsParameters, id.entity) &&
                                 std::ranges::any_of(links.at(id), isOfParameters));
}

bool waitsForOtherNodes(const Topology &topology, EntityId node)
{
    return hasTrait(topology, Trait::WaitsForAllNodes, node) || hasTrait(topology, Trait::WaitsForPictureNodes, node) ||
           hasTrait(topology, Trait::WaitsForWholeDevice, node);
}

QList<EntityId> requiredNodesOf(const Topology &topology, EntityId node)
{
    if (!waitsForOtherNodes(topology, node))
        return {};
    const bool wholeDevice = hasTrait(topology, Trait::WaitsForWholeDevice, node);
    const bool picturesOnly = hasTrait(topology, Trait::WaitsForPictureNodes, node);

    const PadSet pipeline = wholeDevice ? PadSet() : pipelineOf(topology, node);
    QList<EntityId> nodes;
    for (const Link &link : topology.links) {
        for (const auto &[own, opposite] : {std::pair(link.sink, link.source), std::pair(link.source, link.sink)}) {
            const Entity *other = link.isEnabled() && topology.pad(opposite) ? topology.entity(own.entity) : nullptr;
            if (other && other->id != node && other->isVideoNode() && !nodes.contains(other->id) &&
                (wholeDevice ? hasTrait(topology, Trait::WaitsForWholeDevice, other->id) : pipeline.contains(own)) &&
                (!picturesOnly || carriesImageData(*other, *topology.pad(opposite))))
                nodes.append(other->id);
        }
    }
    std::ranges::sort(nodes);
    return nodes;
}

UpstreamTrace traceUpstream(const Topology &topology, const LinkIndex &links, PadId pad)
{
    UpstreamTrace trace;
    walkPads(topology, links, {pad}, Flow::Upstream, [&](PadId id, QList<PadId> &next) {
        // One origin is enough.
        if (trace.fed) {
            next.clear();
            return;
        }
        const Entity &entity = *topology.entity(id.entity);
        bool hasParameters = false;
        if (const Pad &here = *topology.pad(id); here.isSink()) {
            trace.fed = (here.flags & internalPad) != 0 && links.at(id).isEmpty();
            for (const Link *link : links.at(id)) {
                if (bringsParameters(topology, *link)) {
                    hasParameters = true;
                    next.removeOne(link->source);
                } else if (link->isEnabled() && !link->isImmutable()) {
                    trace.chosen = true;
                }
            }
        } else {
            trace.fed = entity.placeholder || isOrigin(entity, links) || isCamera(entity, links);
            if (isUncertain(entity, id, next) && !trace.uncertainRouters.contains(entity.id))
                trace.uncertainRouters.append(entity.id);
        }
        if (next.isEmpty() && !hasParameters) {
            trace.stops.append(id);
            // What the dump leaves out may feed it.
            trace.fed = trace.fed || entity.partial;
        }
    });
    std::ranges::sort(trace.stops);
    return trace;
}

QList<EntityId> originsOf(const Topology &topology, EntityId node)
{
    const LinkIndex links(topology);
    // Pads alone do not tell the cameras of one link apart.
    const Way way = wayInto(topology, links, node);
    if (std::ranges::any_of(way,
                            [&](const StreamOnLink &at) { return topology.pad(at.link.source)->formats.size() > 1; }))
        return {way.first().link.source.entity};
    QList<EntityId> origins;
    walkPads(topology, links, {{node, 0}}, Flow::Upstream, [&](PadId id, QList<PadId> &next) {
        const Entity &entity = *topology.entity(id.entity);
        if (topology.pad(id)->isSink())
            next.removeIf([&](PadId source) { return bringsParameters(topology, {source, id}); });
        else if (isOrigin(entity, links) && id.entity != node && !origins.contains(id.entity))
            origins.append(id.entity);
        else if (isUncertain(entity, id, next))
            next.clear();
    });
    return origins;
}

QSet<LinkId> linksFeeding(const Topology &topology, PadId pad)
{
    QSet<LinkId> feeding;
    walkPads(topology, LinkIndex(topology), {pad}, Flow::Upstream, [&](PadId id, const QList<PadId> &next) {
        for (const PadId source : topology.pad(id)->isSink() ? next : QList<PadId>())
            feeding.insert({source, id});
    });
    return feeding;
}

} // namespace qmc
