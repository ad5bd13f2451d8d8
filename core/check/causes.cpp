#include "core/check/causes.h"

#include "core/check/camera_ways.h"
#include "core/drivers/drivers.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <QRegularExpression>
#include <QVersionNumber>

#include <algorithm>
#include <cerrno>

#include <linux/media.h>

namespace qmc {
namespace {

bool isLinked(const Entity &entity, const LinkIndex &links)
{
    return std::ranges::any_of(entity.pads,
                               [&](const Pad &pad) { return !links.at({entity.id, pad.index}).isEmpty(); });
}

void checkSignal(const Topology &topology, PadId id, LinkCheck &result)
{
    const Pad &pad = *topology.pad(id);
    const QString name = describe(topology, id.entity);
    if (pad.dv && !pad.dv->queryStatus.isEmpty() && !pad.dv->detected) {
        const QString &status = pad.dv->queryStatus;
        const QString text =
            status == u"no-lock"
                ? Tr::tr("%1 cannot lock on to its signal (%2). Check the cable, and let the source settle.")
            : status == u"out-of-range"
                ? Tr::tr("The signal at %1 is beyond what it can take (%2). Set the source to another mode.")
                : Tr::tr("%1 has no signal (%2). Check the cable and the source; an HDMI source sends nothing until "
                         "the receiver has an EDID.");
        result.findings.append(
            {.kind = Finding::Kind::NoSignal, .message = text.arg(name, status), .entities = {id.entity}});
    } else if (hasStaleTimings(pad)) {
        result.findings.append({.kind = Finding::Kind::StaleTimings,
                                .message = Tr::tr("%1 detects %2, but is set to %3.")
                                               .arg(name, describe(*pad.dv->detected), describe(*pad.dv->current)),
                                .entities = {id.entity},
                                .remedy = Finding::Remedy{Tr::tr("Adopt the detected timings")}});
    }
}

/// The units of a USB camera have no nodes either, and need none; a sensor on I²C does.
void checkDeviceNode(const Topology &topology, const Entity &entity, LinkCheck &result)
{
    static const QRegularExpression i2cAddress(u" \\d+-[0-9a-f]{4}\\b"_s);
    if (entity.function != MEDIA_ENT_F_CAM_SENSOR || !entity.devnode.isEmpty() || entity.partial ||
        !i2cAddress.match(entity.name).hasMatch())
        return;
    result.findings.append(
        {Finding::Severity::Warning,
         Finding::Kind::NoDeviceNode,
         Tr::tr(
             "%1 has no device node, so its format cannot be read or set. Sub-device nodes appear only once every "
             "device that the receiver waits for has probed, and only in a kernel with CONFIG_VIDEO_V4L2_SUBDEV_API.")
             .arg(describe(topology, entity.id)),
         {entity.id}});
}

void checkReceiverRequirements(const Topology &topology, const Link &link, LinkCheck &result)
{
    const Entity &source = *topology.entity(link.source.entity);
    const QString name = describe(topology, source.id);
    const QString receiver = describe(topology, link.sink.entity);
    if (hasTrait(topology, Trait::NeedsFrameDescriptors, link.sink.entity))
        result.unknowns.append(Tr::tr("%1 needs frame descriptors from its sensor, and STREAMON gives ENOTTY without "
                                      "them. No ioctl shows whether a driver has them.")
                                   .arg(receiver));
    if (!hasTrait(topology, Trait::NeedsPixelRate, link.sink.entity))
        return;
    const auto has = [&](QStringView control) {
        return std::ranges::find(*source.controls, control, &Control::name) != source.controls->end();
    };
    const bool takesLinkFrequency = QVersionNumber::fromString(topology.info.mediaVersion) >= QVersionNumber(7, 3);
    if (source.controls && (has(u"pixel_rate") || (takesLinkFrequency && has(u"link_frequency"))))
        return;
    // Kernels between 6.12 and 7.3 may take either.
    if (!source.controls || has(u"link_frequency")) {
        result.unknowns.append(Tr::tr("%1 needs a pixel-rate control on %2.").arg(receiver, name));
        return;
    }
    result.findings.append(findingOn(
        link, Finding::Kind::MissingControl,
        Tr::tr(
            "%1 has no pixel-rate control, which %2 needs to set up its lanes. Only the source's driver can add one.")
            .arg(name, receiver)));
}

void checkVirtualChannel(const Topology &topology, const Link &link, LinkCheck &result)
{
    if (link.source.index < 2 || !hasTrait(topology, Trait::PadIsVirtualChannel, link.source.entity))
        return;
    result.findings.append(
        findingOn(link, Finding::Kind::VirtualChannel,
                  Tr::tr("%1 carries virtual channel %2, and most sensors send only channel 0, which is on pad 1.")
                      .arg(describe(topology, link.source), QString::number(link.source.index - 1))));
    result.findings.last().severity = Finding::Severity::Warning;
}

void checkChaining(const Topology &topology, const Link &link, LinkCheck &result)
{
    const Format *format = topology.pad(link.sink) ? topology.pad(link.sink)->format() : nullptr;
    if (format && format->width > maxUnchainedWidth &&
        hasTrait(topology, Trait::WideInputTakesNextPipe, link.sink.entity)) {
        result.unknowns.append(
            Tr::tr("%1 borrows the next pipe for a picture wider than %2 pixels, so the two cannot stream together.")
                .arg(describe(topology, link.sink.entity), QString::number(maxUnchainedWidth)));
    }
}

/// With hidden routes, a format shows that a pad is routed.
void checkRoutedPadsHaveLinks(const Topology &topology, const LinkIndex &links, const Entity &entity,
                              QList<Finding> &findings)
{
    // A port without any camera is only idle.
    const auto hasInput = [&](const Pad &pad) {
        return pad.isSink() && !links.enabledAt({entity.id, pad.index}).isEmpty();
    };
    for (const Pad &pad :
         hidesRoutes(entity) && std::ranges::any_of(entity.pads, hasInput) ? entity.pads : QList<Pad>()) {
        const PadId id{entity.id, pad.index};
        if (pad.isSink() && pad.mustConnect() && pad.format() && links.at(id).isEmpty()) {
            findings.append({Finding::Severity::Warning,
                             Finding::Kind::MustConnect,
                             Tr::tr("%1 must be connected and has no link. It has a format, so a hidden route starts "
                                    "there, and the node that this leads to cannot stream.")
                                 .arg(describe(topology, id)),
                             {entity.id}});
        }
    }
}

/// A block that can generate a pattern has an enabled output, and no enabled input.
bool mayBeGenerating(const Topology &topology, const LinkIndex &links, const Entity &entity)
{
    const auto isEnabledAt = [&](const Pad &pad) { return !links.enabledAt({entity.id, pad.index}).isEmpty(); };
    return !entity.controls && hasTrait(topology, Trait::CanGeneratePattern, entity.id) &&
           std::ranges::any_of(entity.pads, [&](const Pad &pad) { return pad.isSource() && isEnabledAt(pad); }) &&
           std::ranges::none_of(entity.pads, [&](const Pad &pad) { return pad.isSink() && isEnabledAt(pad); });
}

} // namespace

QList<Finding> causesInGraph(const Topology &topology, const LinkIndex &links)
{
    QList<Finding> findings;
    bool hasOrigin = false;
    QList<EntityId> waiting;
    for (const Entity &entity : topology.entities) {
        const bool origin = isCamera(entity, links);
        hasOrigin = hasOrigin || origin || mayBeGenerating(topology, links, entity);
        if (entity.kind != Entity::Kind::Subdev || entity.placeholder || entity.partial)
            continue;
        checkRoutedPadsHaveLinks(topology, links, entity, findings);
        if (origin && !isLinked(entity, links)) {
            findings.append(
                {.kind = Finding::Kind::UnlinkedEntity,
                 .message = Tr::tr("%1 has no links at all. Only the driver creates links, so no setting can fix this: "
                                   "look at the endpoints in the device tree, and for a driver that did not probe.")
                                .arg(describe(topology, entity.id)),
                 .entities = {entity.id}});
        }
        if (std::ranges::any_of(entity.pads, [&](const Pad &pad) {
                return pad.isSink() && links.at({entity.id, pad.index}).isEmpty();
            }))
            waiting.append(entity.id);
    }
    if (!hasOrigin && !waiting.isEmpty() && !topology.isPartial()) {
        const QString found = topology.links.isEmpty()
                                  ? Tr::tr("The graph has no sensor and no link, so a driver did not bind.")
                                  : Tr::tr("The graph has no sensor, so its driver did not bind.");
        findings.append({.kind = Finding::Kind::NoSensor,
                         .message = found + u' ' +
                                    Tr::tr("Look at its endpoints in the device tree or ACPI tables, at the kernel's "
                                           "log, and for a deferred probe in /sys/kernel/debug/devices_deferred."),
                         .entities = waiting});
    }
    return findings;
}

LinkCheck causesAt(const Topology &topology, const LinkIndex &links, PadId pad)
{
    LinkCheck result;
    if (!topology.pad(pad)->isSource())
        return result;
    const QList<const Link *> enabled = links.enabledAt(pad);
    if (enabled.isEmpty())
        return result;
    checkSignal(topology, pad, result);
    checkDeviceNode(topology, *topology.entity(pad.entity), result);
    for (const Link *link : enabled) {
        checkReceiverRequirements(topology, *link, result);
        checkVirtualChannel(topology, *link, result);
        checkChaining(topology, *link, result);
    }
    return result;
}

std::optional<Finding> awaitedNodes(const Topology &topology, EntityId node)
{
    QList<EntityId> nodes = requiredNodesOf(topology, node);
    const auto streams = [&](EntityId id) {
        return std::ranges::find(topology.streams, id, &Stream::node) != topology.streams.end();
    };
    if (std::ranges::all_of(nodes, streams))
        return std::nullopt;
    std::ranges::sort(nodes << node);
    QStringList names;
    for (const EntityId id : std::as_const(nodes))
        names.append(describe(topology, id));
    QString message =
        Tr::tr("This driver waits for every linked node: no frame comes until %1 all stream.").arg(names.join(u", "_s));
    for (const Link &link : topology.links) {
        if (link.isEnabled() && nodes.contains(link.source.entity) &&
            hasTrait(topology, Trait::NeedsParameters, link.sink.entity))
            message += u' ' + Tr::tr("%1 needs parameters for each frame, which takes a program such as libcamera.")
                                  .arg(describe(topology, link.sink.entity));
    }
    return Finding{Finding::Severity::Warning, Finding::Kind::AwaitedNode, message, nodes};
}

std::optional<Finding> failureToOpen(const Topology &topology, const Entity &node)
{
    if (node.openError == 0)
        return std::nullopt;
    const QString text = node.openError == EACCES
                             ? Tr::tr("%1 cannot be opened: %2. Run as root, or join the group of the node.")
                             : Tr::tr("%1 cannot be opened: %2. On many drivers that powers its pipeline up, so look "
                                      "in the kernel's log for the entity that failed.");
    return Finding{.kind = Finding::Kind::CannotOpen,
                   .message = text.arg(describe(topology, node.id), qt_error_string(int(node.openError))),
                   .entities = {node.id}};
}

int depthOf(Finding::Kind kind)
{
    using enum Finding::Kind;
    const QList<Finding::Kind> deepest{NoSensor,     NoSignal,   StaleTimings,  UnlinkedEntity,
                                       NoDeviceNode, CannotOpen, MissingControl};
    return int(deepest.contains(kind) ? deepest.indexOf(kind) : deepest.size());
}

QList<EntityId> entitiesNeedingControls(const Topology &topology)
{
    const LinkIndex links(topology);
    QSet<EntityId> wanted;
    for (const Link &link : topology.links) {
        if (!link.isEnabled() || !topology.pad(link.sink) || !topology.pad(link.source))
            continue;
        if (hasTrait(topology, Trait::NeedsPixelRate, link.sink.entity))
            wanted.insert(link.source.entity);
        const UpstreamTrace feed = topology.entity(link.sink.entity)->isVideoNode()
                                       ? traceUpstream(topology, links, link.sink)
                                       : UpstreamTrace();
        for (const PadId stop : feed.fed || !feed.chosen ? QList<PadId>() : feed.stops)
            wanted.insert(stop.entity);
    }
    QList<EntityId> ids = wanted.values();
    std::ranges::sort(ids);
    return ids;
}

} // namespace qmc
