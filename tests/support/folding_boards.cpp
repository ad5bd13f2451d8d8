#include "tests/support/folding_boards.h"

#include "tests/support/graph_builder.h"

#include <linux/media.h>

namespace qmc::test {
namespace {

EntityId addPart(Topology &board, const QString &name, Entity::Kind kind, const QList<Pad> &pads)
{
    const auto id = static_cast<EntityId>(board.entities.size() + 1);
    const bool isNode = kind == Entity::Kind::Node;
    board.entities.append({.id = id,
                           .name = name,
                           .kind = kind,
                           .function = isNode ? quint32{MEDIA_ENT_F_IO_V4L} : quint32{MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN},
                           .devnode = QString(isNode ? "/dev/video%1" : "/dev/v4l-subdev%1").arg(id),
                           .pads = pads});
    return id;
}

EntityId addStage(Topology &board, const QString &name)
{
    return addPart(board, name, Entity::Kind::Subdev, {{0, Pad::Sink}, {1, Pad::Source}});
}

EntityId addStageWithOutput(Topology &board, const QString &name)
{
    const EntityId stage = addStage(board, name);
    board.links.append(
        Link{{stage, 1}, {addPart(board, name + " output", Entity::Kind::Node, {{0, Pad::Sink}}), 0}, fixedLink});
    return stage;
}

} // namespace

Topology chainableBoard()
{
    Topology board{{.driver = "chainable", .model = "Chainable blocks"}};
    QList<EntityId> sources;
    QList<EntityId> sinks;
    for (int number = 0; number < 3; ++number) {
        const QString name = QString("read %1").arg(number);
        const EntityId input = addPart(board, name + " input", Entity::Kind::Node, {{0, Pad::Source}});
        sources.append(addStage(board, name));
        board.links.append(Link{{input, 0}, {sources.last(), 0}, fixedLink});
        sinks.append(addStageWithOutput(board, QString("write %1").arg(number)));
    }
    for (const char *name : {"blend", "crop", "flip", "scale", "sharpen", "tint"}) {
        sources.append(addStage(board, name));
        sinks.append(sources.last());
    }
    for (const EntityId source : std::as_const(sources)) {
        for (const EntityId sink : std::as_const(sinks)) {
            if (source != sink)
                board.links.append(Link{{source, 1}, {sink, 0}});
        }
    }
    board.sort();
    board.link({{sources.first(), 1}, {sinks.first(), 0}})->flags = Link::Enabled;
    return board;
}

Topology boardWithIdleChains()
{
    Topology board{{.driver = "chains", .model = "Idle chains"}};
    const EntityId sensor = addPart(board, "sensor", Entity::Kind::Subdev, {{0, Pad::Source}});
    const EntityId receiver = addStage(board, "receiver");
    board.links.append(Link{{sensor, 0}, {receiver, 0}, fixedLink});
    for (int number = 0; number < 18; ++number) {
        board.links.append(Link{{receiver, 1},
                                {addStageWithOutput(board, QString("pipe %1").arg(number)), 0},
                                number == 0 ? quint32{Link::Enabled} : 0});
    }
    board.sort();
    return board;
}

} // namespace qmc::test
