#include "tests/support/huge_boards.h"

#include "tests/support/graph_builder.h"

namespace qmc::test {

Topology fanBoard(EntityId nodes)
{
    QList<Entity> entities{subdev(1, "sensor", 0, 1, busFormat("SBGGR8_1X8"))};
    QList<Link> links;
    for (EntityId id = 2; id < nodes + 2; ++id) {
        entities.append(captureNode(id, QByteArray("node " + QByteArray::number(id)).constData(), "BA81"));
        entities.last().video.reset();
        links.append(Link{{1, 0}, {id, 0}, Link::Enabled});
    }
    return graphOf(entities, links);
}

Topology chainBoard(EntityId bridges)
{
    QList<Entity> entities{subdev(1, "sensor", 0, 1, busFormat("SBGGR8_1X8", 800, 600))};
    QList<Link> links{{{1, 0}, {2, 0}}};
    for (EntityId id = 2; id < bridges + 2; ++id) {
        const QByteArray name = "bridge " + QByteArray::number(id);
        entities.append(subdev(id, name.constData(), 1, 1, busFormat("SBGGR8_1X8")));
        links.append(Link{{id, 1}, {id + 1, 0}});
    }
    entities.append(captureNode(bridges + 2, "node", "BA81"));
    return graphOf(entities, links);
}

} // namespace qmc::test
