#include "core/check/causes.h"

#include "core/check/link_rules.h"
#include "core/graph/describe.h"

#include <QVersionNumber>

#include <algorithm>

namespace qmc {
namespace {

/// Offers to enable a link at one of these pads if just one would bring in pictures, or there is just one.
std::optional<Finding::Remedy> enableLinkRemedy(const Topology &topology, const LinkIndex &links,
                                                const QList<PadId> &pads)
{
    QList<const Link *> candidates;
    for (const PadId pad : pads)
        candidates.append(links.at(pad));
    // Memory is no remedy for a missing camera.
    candidates.removeIf([&](const Link *link) {
        const Entity *source = topology.entity(link->source.entity);
        return pads.contains(link->sink) && source && source->isVideoNode() &&
               carriesImageData(*source, *topology.pad(link->sink));
    });

    if (candidates.size() > 1) {
        const auto isFed = [&](const Link *link) { return traceUpstream(topology, links, link->source).fed; };
        const auto fed = std::ranges::find_if(candidates, isFed);
        if (fed == candidates.end() || std::any_of(fed + 1, candidates.end(), isFed))
            return std::nullopt;
        candidates = {*fed};
    }
    if (candidates.size() != 1 || candidates.first()->isEnabled() || candidates.first()->isImmutable())
        return std::nullopt;
    const SetLink enable{candidates.first()->id(), true};
    if (checkNotStreaming(topology, enable).has_value())
        return std::nullopt;
    return Finding::Remedy{Tr::tr("Enable the link"), {enable}};
}

/// A pad that has links is where the user can act.
PadId padToReport(const LinkIndex &links, const UpstreamTrace &feed)
{
    const auto linked = std::ranges::find_if(feed.stops, [&](PadId pad) { return !links.at(pad).isEmpty(); });
    return linked == feed.stops.end() ? feed.stops.first() : *linked;
}

} // namespace

QString describeStop(const Topology &topology, const LinkIndex &links, const UpstreamTrace &feed)
{
    if (feed.stops.isEmpty())
        return Tr::tr("the enabled links lead to no source of pictures");
    const PadId stop = padToReport(links, feed);
    const QString text = topology.pad(stop)->isSource()
                             ? Tr::tr("the enabled path stops at %1, which no active route leads to")
                         : links.at(stop).isEmpty() ? Tr::tr("the enabled path stops at %1, which has no link at all")
                                                    : Tr::tr("the enabled path stops at %1, which has no enabled link");
    return text.arg(describe(topology, stop));
}

std::optional<Finding> unmetMustConnect(const Topology &topology, const LinkIndex &links, PadId pad)
{
    if (!mustBeConnected(topology, links, pad) || !links.enabledAt(pad).isEmpty() ||
        topology.entity(pad.entity)->partial)
        return std::nullopt;
    Finding finding{.kind = Finding::Kind::MustConnect,
                    .entities = {pad.entity},
                    .remedy = enableLinkRemedy(topology, links, {pad})};
    const QString name = describe(topology, pad);
    if (!links.at(pad).isEmpty()) {
        finding.message = Tr::tr("%1 must be connected, but none of its links is enabled.").arg(name);
        return finding;
    }
    finding.message = Tr::tr("%1 must be connected, but the driver has given it no link.").arg(name);
    const QVersionNumber version = QVersionNumber::fromString(topology.info.mediaVersion);
    if (!version.isNull() && version < QVersionNumber(6, 8)) {
        finding.severity = Finding::Severity::Warning;
        finding.message += u' ' + Tr::tr("A kernel this old may let that pass.");
    }
    return finding;
}

Finding noSource(const Topology &topology, const LinkIndex &links, const Entity &node, const UpstreamTrace &feed)
{
    Finding finding{
        .kind = Finding::Kind::NoSource,
        .message =
            Tr::tr("Nothing feeds %1: %2.").arg(describe(topology, node.id), describeStop(topology, links, feed)),
        .entities = {node.id},
        .remedy = enableLinkRemedy(topology, links, feed.stops)};
    if (feed.stops.isEmpty() || padToReport(links, feed).entity == node.id)
        return finding;
    const PadId stop = padToReport(links, feed);
    finding.entities.append(stop.entity);
    if (feed.chosen && topology.pad(stop)->isSink() && !topology.entity(stop.entity)->controls) {
        finding.message +=
            u' ' +
            Tr::tr("If %1 is generating a test pattern, that is no obstacle.").arg(describe(topology, stop.entity));
    }
    return finding;
}

} // namespace qmc
