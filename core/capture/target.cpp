#include "core/capture/target.h"

#include "core/capture/isp_parameters.h"
#include "core/check/upstream.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/pixel_formats.h"
#include "core/pixels/decode.h"

#include <algorithm>

namespace qmc {
namespace {

/// The pad at the other end of a node's enabled link.
const Pad *remotePadOf(const Topology &topology, EntityId node)
{
    for (const Link &link : topology.links) {
        if (link.isEnabled() && (link.sink.entity == node || link.source.entity == node))
            return topology.pad(link.sink.entity == node ? link.source : link.sink);
    }
    return nullptr;
}

StreamNode streamNodeOf(const Topology &topology, const Entity &entity)
{
    using enum VideoNode::Queue;
    const VideoNode video = entity.video.value_or(VideoNode());
    const Pad *pad = remotePadOf(topology, entity.id);
    StreamNode node{entity.devnode, video.queue == Output || video.queue == MetaOutput,
                    video.queue == MetaCapture || video.queue == MetaOutput ||
                        (video.alsoMetadata && pad && !carriesImageData(entity, *pad))};
    node.entity = entity.id;
    if (takesExtensibleParameters(video))
        node.bytesUsed = ispParametersHeaderBytes;
    const Format *carried = pad ? pad->format() : nullptr;
    if (carried && hasTrait(topology, Trait::FormatPerDescriptor, entity.id)) {
        if (const QStringList fitting = defaultPixelFormats(carried->code); !fitting.isEmpty())
            node.ownFormat = nodeFormatFor(*carried, fitting.first());
    } else if (video.compose && (video.compose->width == 0 || video.compose->height == 0)) {
        // Its format has never been set, and a driver may divide by that size. Setting the same one fills it in.
        node.ownFormat = video.format;
    }
    return node;
}

/// The nodes in `started` stream anyway, and so are no companions.
Result<CaptureTarget> targetBeside(const QList<EntityId> &started, Device &device, const Topology &topology,
                                   EntityId node)
{
    if (!device.capabilities().canStream)
        return cannotStream();
    const Entity *entity = topology.entity(node);
    if (!entity || !canCapture(*entity))
        return badInput(Tr::tr("%1 is not a capture node.").arg(describe(topology, node)));

    CaptureTarget target{.node = node, .devnode = entity->devnode, .requiredNodes = requiredNodesOf(topology, node)};
    if (const Pad *pad = remotePadOf(topology, node); pad && pad->format())
        target.padOrder = bayerOrderNamed(bayerOrderOfCode(pad->format()->code));
    QList<StreamNode> nodes{streamNodeOf(topology, *entity)};
    for (const EntityId id : std::as_const(target.requiredNodes)) {
        const Entity &companion = *topology.entity(id);
        const auto isOwn = [&](const Stream &stream) { return stream.node == id; };
        // STREAMON on a node that no route leads to makes rp1-cfe warn in the kernel. The diagnosis names it.
        const bool isUnfed = canCapture(companion) && !traceUpstream(topology, LinkIndex(topology), {id, 0}).fed;
        if (!companion.devnode.isEmpty() && !isUnfed && !started.contains(id) &&
            std::ranges::none_of(topology.streams, isOwn)) {
            target.companions.append(id);
            nodes.append(streamNodeOf(topology, companion));
        }
    }

    const Result<StreamRunner> stream = device.openStream(topology, nodes);
    if (!stream)
        return stream.failure();
    target.stream = *stream;
    return target;
}

} // namespace

bool canCapture(const Entity &entity)
{
    if (!entity.isVideoNode() || entity.devnode.isEmpty())
        return false;
    if (!entity.video)
        return std::ranges::any_of(entity.pads, &Pad::isSink);
    return entity.video->queue == VideoNode::Queue::Capture || entity.video->queue == VideoNode::Queue::MetaCapture;
}

Result<CaptureTarget> captureTarget(Device &device, const Topology &topology, EntityId node)
{
    return targetBeside({}, device, topology, node);
}

Result<QList<CaptureTarget>> captureTargets(Device &device, const Topology &topology, const QList<EntityId> &nodes)
{
    QList<CaptureTarget> targets;
    QList<EntityId> started = nodes;
    for (const EntityId node : nodes) {
        if (nodes.count(node) > 1)
            return badInput(Tr::tr("%1 is named twice.").arg(describe(topology, node)));
        const Result<CaptureTarget> target = targetBeside(started, device, topology, node);
        if (!target)
            return target.failure();
        started.append(target->companions);
        targets.append(*target);
    }
    return targets;
}

} // namespace qmc
