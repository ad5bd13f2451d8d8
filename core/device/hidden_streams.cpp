#include "core/device/hidden_streams.h"

#include "core/graph/pipeline.h"

#include <algorithm>

namespace qmc {

void HiddenStreams::noteBusy(const Topology &topology, const Change &change)
{
    // The kernel does not say which end of a link is busy. Assume an end that reaches a video node.
    const LinkIndex links(topology);
    const QList<PadId> pads = padsOf(topology, change);
    QList<PadId> likely = pads;
    likely.removeIf([&](PadId start) {
        return std::ranges::none_of(pipelineOf(topology, links, start),
                                    [&](PadId pad) { return topology.entity(pad.entity)->isVideoNode(); });
    });
    for (const PadId pad : likely.isEmpty() ? pads : std::as_const(likely)) {
        if (!m_pads.contains(pad))
            m_pads.append(pad);
    }
}

void HiddenStreams::noteAccepted(const Topology &before, const Change &change)
{
    // These go through in mid-stream too: a link's present state always, and the others on many drivers.
    const auto *set = std::get_if<SetLink>(&change);
    const Link *link = set ? before.link(set->link) : nullptr;
    if (m_pads.isEmpty() || (link && link->isEnabled() == set->enabled) ||
        std::holds_alternative<SetInterval>(change) || std::holds_alternative<SetSelection>(change)) {
        return;
    }
    const LinkIndex links(before);
    for (const PadId pad : padsOf(before, change)) {
        const PadSet idle = pipelineOf(before, links, pad);
        m_pads.removeIf([&](PadId suspect) { return idle.contains(suspect); });
    }
}

void HiddenStreams::addTo(Topology &topology) const
{
    if (m_pads.isEmpty())
        return;
    const LinkIndex links(topology);
    const PadSet seen = topology.streamingPads();
    Stream stream;
    for (const PadId pad : m_pads) {
        if (!seen.contains(pad))
            stream.pads.unite(pipelineOf(topology, links, pad));
    }
    if (!stream.pads.isEmpty())
        topology.streams.append(stream);
}

} // namespace qmc
