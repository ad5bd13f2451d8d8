#include "core/capture/target.h"

#include "core/check/upstream.h"
#include "core/device/kernel/kernel_stream.h"
#include "core/device/offline/demo_device.h"
#include "core/device/offline/offline_device.h"
#include "core/device/ssh/ssh_device.h"
#include "core/device/ssh/ssh_stream.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/pixel_formats.h"

#include <algorithm>

namespace qmc {
namespace {

constexpr std::chrono::seconds driverTimeout(30);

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

MaybeFailure checkSshCapture(const ssh::Connection &connection, const Topology &topology, const QList<EntityId> &nodes)
{
    if (!connection.tools().v4l2Ctl) {
        return Failure{Cause::Unsupported, Tr::tr("%1 has no v4l2-ctl, which a stream needs. Install v4l-utils there.")
                                               .arg(connection.address().host)};
    }
    for (const EntityId id : nodes) {
        const Entity &entity = *topology.entity(id);
        if (entity.video && entity.video->alsoMetadata && streamNodeOf(topology, entity).isMetadata) {
            return Failure{Cause::Unsupported,
                           Tr::tr("%1 has to stream metadata, but v4l2-ctl starts only its queue for pictures. Run "
                                  "qmediactl on the board itself.")
                               .arg(entity.devnode)};
        }
    }
    return std::nullopt;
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

QList<EntityId> originsOf(const Topology &topology, EntityId node)
{
    const PadSet pipeline = pipelineOf(topology, node);
    QList<EntityId> upstream{node};
    QList<EntityId> origins;
    for (qsizetype next = 0; next < upstream.size(); ++next) {
        const EntityId id = upstream.at(next);
        for (const Link &link : topology.links) {
            if (!link.isEnabled() || link.sink.entity != id || !pipeline.contains(link.sink) ||
                upstream.contains(link.source.entity))
                continue;
            const Entity *source = topology.entity(link.source.entity);
            if (source && (!source->isVideoNode() || carriesImageData(*source, *topology.pad(link.sink))))
                upstream.append(link.source.entity);
        }
    }
    const LinkIndex links(topology);
    for (const EntityId id : upstream.sliced(1)) {
        if (const Entity *entity = topology.entity(id); entity && isOrigin(*entity, links))
            origins.append(id);
    }
    return origins;
}

Result<CaptureTarget> captureTarget(Device &device, const Topology &topology, EntityId node, bool isDemo)
{
    auto *offline = qobject_cast<OfflineDevice *>(&device);
    if (offline && !isDemo)
        return badInput(Tr::tr("A dump or a snapshot cannot stream. Open the device itself, or the demo."));
    const Entity *entity = topology.entity(node);
    if (!entity || !canCapture(*entity))
        return badInput(Tr::tr("%1 is not a capture node.").arg(describe(topology, node)));

    CaptureTarget target{node, entity->devnode};
    QList<StreamNode> nodes{streamNodeOf(topology, *entity)};
    for (const EntityId id : requiredNodesOf(topology, node)) {
        const Entity &companion = *topology.entity(id);
        const auto isOwn = [&](const Stream &stream) { return stream.node == id; };
        if (!companion.devnode.isEmpty() && std::ranges::none_of(topology.streams, isOwn)) {
            target.companions.append(id);
            nodes.append(streamNodeOf(topology, companion));
        }
    }

    if (offline) {
        target.stream = demoStream(*offline, topology, node, originsOf(topology, node).value(0));
    } else if (const auto *remote = qobject_cast<ssh::SshDevice *>(&device)) {
        ssh::Connection &connection = *remote->connection();
        if (const MaybeFailure obstacle = checkSshCapture(connection, topology, target.companions + QList{node}))
            return *obstacle;
        const Result<ssh::SideChannel> channel = connection.sideChannel();
        if (!channel)
            return channel.failure();
        target.stream = [channel = *channel, nodes](StreamSession &session) {
            return streamOverSsh(channel, nodes, session);
        };
    } else {
        target.hangTimeout = driverTimeout;
        target.stream = [nodes](StreamSession &session) { return streamLocally(nodes, session); };
    }
    return target;
}

} // namespace qmc
