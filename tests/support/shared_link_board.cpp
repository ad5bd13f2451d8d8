#include "tests/support/shared_link_board.h"

#include "tests/support/graph_builder.h"

namespace qmc::test {

Topology shared::board()
{
    const auto rgb = [](quint32 width, quint32 stream = 0) { return busFormat("RGB888_1X24", width, 480, stream); };
    Topology board = graphOf({subdev(First, "first", 0, 1, rgb(640)), subdev(Second, "second", 0, 1, rgb(720)),
                              subdev(Third, "third", 0, 1, rgb(800)), subdev(Deserialiser, "deserialiser", 3, 1, {}),
                              subdev(Receiver, "receiver", 1, 3, {}), captureNode(NodeA, "node A", "RGB3", 720),
                              captureNode(NodeB, "node B", "RGB3"), captureNode(NodeC, "node C", "RGB3", 800)},
                             {{{First, 0}, {Deserialiser, 0}, fixedLink},
                              {{Second, 0}, {Deserialiser, 1}, fixedLink},
                              {{Third, 0}, {Deserialiser, 2}, fixedLink},
                              {link.source, link.sink, fixedLink},
                              {{Receiver, 1}, {NodeA, 0}, Link::Enabled},
                              {{Receiver, 2}, {NodeB, 0}, Link::Enabled},
                              {{Receiver, 3}, {NodeC, 0}, 0}});
    const auto route = [&](EntityId id, const QList<Route> &routes, const QList<QList<Format>> &formats) {
        Entity &entity = *board.entity(id);
        entity.routes = routes;
        for (Pad &pad : entity.pads)
            pad.formats = formats.at(pad.index);
    };
    const QList<Format> both{rgb(640), rgb(720, 1)};
    route(Deserialiser, {{0, 0, 3, 0, Route::Active}, {1, 0, 3, 1, Route::Active}}, {{rgb(640)}, {rgb(720)}, {}, both});
    route(Receiver, {{0, 0, 2, 0, Route::Active}, {0, 1, 1, 0, Route::Active}}, {both, {rgb(720)}, {rgb(640)}, {}});
    return board;
}

} // namespace qmc::test
