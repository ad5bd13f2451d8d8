#include "tests/support/graph_builder.h"

#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/plan/simulate.h"

#include <linux/media.h>

namespace qmc::test {

Format busFormat(const char *code, quint32 width, quint32 height, quint32 stream)
{
    return {stream, code, width, height, "none"};
}

Entity subdev(EntityId id, const char *name, int sinks, int sources, const Format &format)
{
    Entity entity{id, name, Entity::Kind::Subdev,
                  quint32(sinks == 0 ? MEDIA_ENT_F_CAM_SENSOR : MEDIA_ENT_F_PROC_VIDEO_PIXEL_FORMATTER)};
    entity.devnode = "/dev/v4l-subdev" + QString::number(id);
    for (int index = 0; index < sinks + sources; ++index)
        entity.pads.append({quint32(index), index < sinks ? Pad::Sink : Pad::Source, {format}});
    return entity;
}

Entity captureNode(EntityId id, const char *name, const char *pixelFormat, quint32 width, quint32 height)
{
    return {.id = id,
            .name = name,
            .kind = Entity::Kind::Node,
            .function = MEDIA_ENT_F_IO_V4L,
            .devnode = "/dev/video" + QString::number(id),
            .pads = {{0, Pad::Sink}},
            .video = VideoNode{.format = NodeFormat{pixelFormat, width, height, "none"},
                               .pixelFormatsByCode = {{"SBGGR8_1X8", {"BA81"}}, {"RGB888_1X24", {"RGB3"}}}}};
}

Topology graphOf(const QList<Entity> &entities, const QList<Link> &links)
{
    Topology topology{.entities = entities, .links = links};
    topology.sort();
    return topology;
}

Topology twin::board()
{
    const Format bayer = busFormat("SBGGR8_1X8");
    const Format rgb = busFormat("RGB888_1X24");
    Topology board = graphOf({subdev(SensorA, "cam 4-0010", 0, 1, bayer), subdev(SensorB, "cam 5-0010", 0, 1, bayer),
                              subdev(DebayerA, "debayer A", 1, 1, bayer), subdev(DebayerB, "debayer B", 1, 1, bayer),
                              subdev(Scaler, "scaler", 1, 1, rgb), captureNode(RawA, "raw A", "BA81"),
                              captureNode(RawB, "raw B", "BA81"), captureNode(Capture, "capture", "RGB3")},
                             {{{SensorA, 0}, {DebayerA, 0}, fixedLink},
                              {{SensorB, 0}, {DebayerB, 0}, fixedLink},
                              {{SensorA, 0}, {RawA, 0}, fixedLink},
                              {{SensorB, 0}, {RawB, 0}, fixedLink},
                              {fromA.source, fromA.sink, Link::Enabled},
                              {fromB.source, fromB.sink, 0},
                              {{Scaler, 1}, {Capture, 0}, fixedLink}});
    board.pad(fromA.source)->formats = board.pad(fromB.source)->formats = {rgb};
    board.pad({Scaler, 0})->format()->crop = Rect{0, 0, 640, 480};
    return board;
}

Topology routed::board()
{
    const Format rgb = busFormat("RGB888_1X24");
    Topology board = graphOf({subdev(Left, "left", 0, 1, rgb), subdev(Right, "right", 0, 1, rgb),
                              subdev(Router, "router", 2, 2, rgb), subdev(Filter, "filter", 1, 1, rgb),
                              captureNode(NodeA, "node A", "RGB3"), captureNode(NodeB, "node B", "RGB3")},
                             {{{Left, 0}, {Router, 0}, fixedLink},
                              {{Right, 0}, {Router, 1}, fixedLink},
                              {{Router, 2}, {Filter, 0}, Link::Enabled},
                              {{Filter, 1}, {NodeA, 0}, Link::Enabled},
                              {{Router, 3}, {NodeB, 0}, Link::Enabled}});
    board.entity(Router)->routes = {{0, 0, 2, 0, Route::Active}, {1, 0, 3, 0, Route::Active}};
    return board;
}

Topology renumbered(Topology topology)
{
    const auto renumber = [](EntityId &id) { id = 100000 - id; };
    for (Entity &entity : topology.entities)
        renumber(entity.id);
    for (Link &link : topology.links) {
        renumber(link.source.entity);
        renumber(link.sink.entity);
    }
    for (AncillaryLink &link : topology.ancillaryLinks) {
        renumber(link.source);
        renumber(link.sink);
    }
    topology.sort();
    return topology;
}

Topology changed(Topology topology, const Changes &changes)
{
    for (const Change &change : changes) {
        if (simulate(topology, change) != 0)
            qFatal("Refused: %s", qPrintable(describe(topology, change)));
    }
    return topology;
}

QStringList describeAll(const Topology &topology, const Changes &changes)
{
    QStringList texts;
    for (const Change &change : changes)
        texts.append(describe(topology, change));
    return texts;
}

Topology chain(const char *driver, const char *receiver, const char *node)
{
    const Format format = busFormat("SBGGR8_1X8");
    Topology topology =
        graphOf({subdev(1, "cam", 0, 1, format), subdev(2, receiver, 1, 1, format), captureNode(3, node, "BA81")},
                {{{1, 0}, {2, 0}, fixedLink}, {{2, 1}, {3, 0}, Link::Enabled}});
    topology.info.driver = driver;
    return topology;
}

Topology streamingFrom(Topology topology, EntityId node)
{
    topology.streams.append({node, pipelineOf(topology, node)});
    return topology;
}

} // namespace qmc::test
