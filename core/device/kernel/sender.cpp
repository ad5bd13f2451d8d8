#include "core/device/kernel/sender.h"

#include "core/device/kernel/attributes.h"
#include "core/device/kernel/controls.h"
#include "core/device/kernel/subdev.h"
#include "core/device/kernel/video_device.h"
#include "core/graph/describe.h"

#include <cerrno>

#include <linux/media.h>

namespace qmc::kernel {
namespace {

MaybeFailure sendLink(const Node &media, const Topology &graph, const SetLink &change)
{
    const Link *link = graph.link(change.link);
    if (!link)
        return failureFromErrno(EINVAL);
    const auto rawPad = [](PadId pad) { return media_pad_desc{pad.entity, static_cast<quint16>(pad.index)}; };
    // Every other flag must be the link's own, also those that we do not know.
    const quint32 flags = change.enabled ? link->flags | Link::Enabled : link->flags & ~quint32{Link::Enabled};
    media_link_desc request = {rawPad(link->source), rawPad(link->sink), flags};
    return failureFromErrno(media.call(MEDIA_IOC_SETUP_LINK, request));
}

template <typename Receiver, typename Request>
MaybeFailure openAndSend(const QString &path, const Request &request)
{
    const Result<Receiver> receiver = Receiver::open(path, Node::Purpose::Change);
    return receiver ? receiver->send(request) : receiver.failure();
}

} // namespace

EntityId targetEntityOf(const Change &change)
{
    return std::holds_alternative<SetLink>(change) ? 0 : entityOf(change);
}

MaybeFailure sendChange(const Node &media, const Topology &graph, const Change &change)
{
    if (const auto *set = std::get_if<SetLink>(&change))
        return sendLink(media, graph, *set);
    const Entity *entity = graph.entity(targetEntityOf(change));
    if (!entity)
        return Failure{Cause::NoSuchObject, Tr::tr("The device has no entity %1.").arg(targetEntityOf(change))};
    for (const PadId pad : padsOf(graph, change)) {
        if (!graph.pad(pad))
            return Failure{Cause::NoSuchObject, Tr::tr("The device has no pad %1.").arg(describe(graph, pad))};
    }
    const QString name = describe(graph, entity->id);
    if (entity->devnode.isEmpty())
        return Failure{Cause::Unsupported, Tr::tr("%1 has no device node, so it cannot be set up.").arg(name)};
    if (const auto *set = std::get_if<SetControl>(&change)) {
        const Result<Node> node = Node::open(entity->devnode, Node::Purpose::Change);
        return node ? sendControl(*node, *set) : node.failure();
    }
    if (const auto *set = std::get_if<SetNodeFormat>(&change)) {
        if (!entity->isVideoNode())
            return Failure{Cause::Unsupported, Tr::tr("%1 is not a video node.").arg(name)};
        return openAndSend<VideoDevice>(entity->devnode, set->format);
    }
    if (const auto *set = std::get_if<SetSelection>(&change); set && entity->isVideoNode())
        return openAndSend<VideoDevice>(entity->devnode, *set);
    if (entity->kind != Entity::Kind::Subdev)
        return Failure{Cause::Unsupported, Tr::tr("%1 is not a sub-device.").arg(name)};
    MaybeFailure failure = openAndSend<Subdev>(entity->devnode, change);
    if (failure && failure->cause == Cause::UnexplainedErrno && failure->errorNumber == EPERM)
        return Failure{Cause::ReadOnly, Tr::tr("The driver makes %1 read-only and sets it up itself.").arg(name),
                       EPERM};
    return failure;
}

} // namespace qmc::kernel
