#include "core/connect/lost_feeds.h"

#include "core/check/feed.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/simulate.h"

namespace qmc {

QStringList lostFeeds(const Topology &topology, const Changes &changes)
{
    const Topology after = presumedAfter(topology, changes);
    const LinkIndex linksBefore(topology);
    const LinkIndex linksAfter(after);
    QStringList notes;
    for (const Entity &node : topology.entities) {
        if (!node.isVideoNode() || node.pads.isEmpty() || !node.pads.first().isSink())
            continue;
        const PadId pad{node.id, node.pads.first().index};
        if (feedOf(topology, linksBefore, pad).fed && !feedOf(after, linksAfter, pad).fed)
            notes.append(Tr::tr("%1 loses its source.").arg(describe(topology, node.id)));
    }
    return notes;
}

} // namespace qmc
