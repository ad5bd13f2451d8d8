#include "tests/support/large_boards.h"

#include <linux/media.h>

namespace qmc::test {
namespace {

EntityId addBlock(Topology &board, const QString &name, quint32 sinks, quint32 sources)
{
    const auto id = static_cast<EntityId>(board.entities.size() + 1);
    Entity entity{
        id, name, Entity::Kind::Subdev, MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN, 0, QString("/dev/v4l-subdev%1").arg(id)};
    for (quint32 index = 0; index < sinks + sources; ++index)
        entity.pads.append({index, index < sinks ? Pad::Sink : Pad::Source, {{0, "SBGGR10_1X10", 1920, 1080, "none"}}});
    board.entities.append(entity);
    return id;
}

PadId addCaptureNode(Topology &board, const QString &name)
{
    const auto id = static_cast<EntityId>(board.entities.size() + 1);
    board.entities.append({.id = id,
                           .name = name,
                           .kind = Entity::Kind::Node,
                           .function = MEDIA_ENT_F_IO_V4L,
                           .devnode = QString("/dev/video%1").arg(id),
                           .pads = {{0, Pad::Sink}}});
    return {id, 0};
}

} // namespace

Topology largeBoard()
{
    Topology board{{.driver = "large", .model = "Large board"}};
    const EntityId mux = addBlock(board, "stream mux", 9, 9);
    const EntityId scaler = addBlock(board, "scaler", 1, 1);
    board.links.append(Link{{scaler, 1}, addCaptureNode(board, "scaler output")});
    for (quint32 port = 0; port < 9; ++port)
        board.links.append(Link{{mux, 9 + port}, addCaptureNode(board, QString("mux output %1").arg(port))});
    for (quint32 number = 0; number < 8; ++number) {
        const EntityId receiver = addBlock(board, QString("receiver %1").arg(number), 1, 5);
        const quint32 state = number < 2 ? quint32{Link::Enabled} : 0;
        board.links.append(
            Link{{addBlock(board, QString("sensor %1-0010").arg(number), 0, 1), 0}, {receiver, 0}, state});
        for (quint32 pad = 1; pad <= 5; ++pad) {
            board.links.append(Link{{receiver, pad},
                                    addCaptureNode(board, QString("receiver %1 output %2").arg(number).arg(pad)),
                                    pad == 1 ? state : 0});
            for (quint32 port = 0; port < 9 && pad < 5; ++port)
                board.links.append(Link{{receiver, pad}, {mux, port}, Link::Dynamic});
            if (pad < 3)
                board.links.append(Link{{receiver, pad}, {scaler, 0}});
        }
    }
    for (const char *name : {"pattern a", "pattern b"})
        board.links.append(Link{{addBlock(board, name, 0, 1), 0}, {scaler, 0}});
    board.sort();
    return board;
}

Topology repeated(const Topology &board, int copies)
{
    Topology all{board.info};
    for (int copy = 0; copy < copies; ++copy) {
        const EntityId shift = copy * board.entities.last().id;
        for (Entity entity : board.entities) {
            entity.id += shift;
            entity.name.prepend(QChar('A' + copy) + QString(" "));
            all.entities.append(entity);
        }
        for (Link link : board.links) {
            link.source.entity += shift;
            link.sink.entity += shift;
            all.links.append(link);
        }
    }
    return all;
}

Topology crossbarBoard(quint32 receivers, quint32 pads, quint32 nodes)
{
    Topology board{{.driver = "crossbar", .model = "Crossbar"}};
    QList<PadId> sinks;
    for (quint32 node = 0; node < nodes; ++node)
        sinks.append(addCaptureNode(board, QString("capture %1").arg(node)));
    for (quint32 number = 0; number < receivers; ++number) {
        const EntityId receiver = addBlock(board, QString("receiver %1").arg(number), 1, pads);
        for (quint32 pad = 1; pad <= pads; ++pad) {
            for (const PadId sink : sinks)
                board.links.append(Link{{receiver, pad}, sink});
        }
    }
    board.sort();
    return board;
}

} // namespace qmc::test
