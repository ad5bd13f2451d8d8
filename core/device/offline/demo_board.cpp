#include "core/device/offline/demo_device.h"

#include <linux/media.h>
#include <linux/v4l2-controls.h>

namespace qmc {
namespace {

enum DemoEntity : EntityId {
    RearSensor = 1,
    RearLens,
    RearFlash,
    FrontSensor,
    RearReceiver,
    FrontReceiver,
    MemoryInput,
    TestPattern,
    Isp,
    Scaler,
    RearRaw,
    FrontRaw,
    MainCapture,
    PreviewCapture,
    StatisticsCapture,
};

Format demoFormat(const QString &code, quint32 width, quint32 height, const QString &colorspace)
{
    return {.code = code, .width = width, .height = height, .field = u"none"_s, .colorimetry = {colorspace}};
}

Entity demoSubdev(DemoEntity id, const QString &name, quint32 function, const QList<Pad> &pads)
{
    return {.id = id, .name = name, .kind = Entity::Kind::Subdev, .function = function, .pads = pads};
}

Entity demoNode(DemoEntity id, const QString &name, VideoNode::Queue queue, const NodeFormat &format)
{
    const QMap<QString, QStringList> fitting = {{u"SRGGB10_1X10"_s, {u"RG10"_s, u"pRAA"_s}},
                                                {u"SBGGR10_1X10"_s, {u"BG10"_s, u"pBAA"_s}},
                                                {u"YUYV8_1X16"_s, {u"YUYV"_s, u"NV12"_s}}};
    const bool isMetadata = queue == VideoNode::Queue::MetaCapture;
    return {.id = id,
            .name = name,
            .kind = Entity::Kind::Node,
            .function = MEDIA_ENT_F_IO_V4L,
            .pads = {{0, queue == VideoNode::Queue::Output ? Pad::Source : Pad::Sink}},
            .video = VideoNode{queue, false, format, isMetadata ? QMap<QString, QStringList>() : fitting}};
}

QList<Entity> demoEntities()
{
    const Format rear = demoFormat(u"SRGGB10_1X10"_s, 1920, 1080, u"raw"_s);
    const Format front = demoFormat(u"SBGGR10_1X10"_s, 1280, 720, u"raw"_s);
    const Format full = demoFormat(u"YUYV8_1X16"_s, 1920, 1080, u"rec709"_s);
    const Format preview = demoFormat(u"YUYV8_1X16"_s, 640, 360, u"rec709"_s);
    const auto timed = [](Format format) {
        format.interval = Fraction{1, 30};
        return format;
    };
    Format cropped = full;
    cropped.crop = cropped.cropBounds = Rect{0, 0, 1920, 1080};
    const auto sink = [](quint32 index, const Format &format) { return Pad{index, Pad::Sink, {format}}; };
    const auto source = [](quint32 index, const Format &format) { return Pad{index, Pad::Source, {format}}; };
    const auto memory = [](const QString &pixelFormat, const Format &like) {
        return NodeFormat{pixelFormat, like.width, like.height, like.field, like.colorimetry};
    };
    using Queue = VideoNode::Queue;
    return {
        demoSubdev(RearSensor, u"rear-cam 1-0010"_s, MEDIA_ENT_F_CAM_SENSOR, {source(0, timed(rear))}),
        demoSubdev(RearLens, u"focus 1-000c"_s, MEDIA_ENT_F_LENS, {}),
        demoSubdev(RearFlash, u"flash 1-0063"_s, MEDIA_ENT_F_FLASH, {}),
        demoSubdev(FrontSensor, u"front-cam 2-0036"_s, MEDIA_ENT_F_CAM_SENSOR, {source(0, timed(front))}),
        demoSubdev(RearReceiver, u"csi2-rx0"_s, MEDIA_ENT_F_VID_IF_BRIDGE, {sink(0, rear), source(1, rear)}),
        demoSubdev(FrontReceiver, u"csi2-rx1"_s, MEDIA_ENT_F_VID_IF_BRIDGE, {sink(0, front), source(1, front)}),
        demoNode(MemoryInput, u"memory input"_s, Queue::Output, memory(u"RG10"_s, rear)),
        demoSubdev(TestPattern, u"test pattern"_s, MEDIA_ENT_F_CAM_SENSOR, {source(0, rear)}),
        demoSubdev(Isp, u"isp"_s, MEDIA_ENT_F_PROC_VIDEO_ISP,
                   {{0, Pad::Sink | Pad::MustConnect, {rear}}, source(1, full), {2, Pad::Source}}),
        demoSubdev(Scaler, u"scaler"_s, MEDIA_ENT_F_PROC_VIDEO_SCALER, {sink(0, cropped), source(1, preview)}),
        demoNode(RearRaw, u"rear raw"_s, Queue::Capture, memory(u"RG10"_s, rear)),
        demoNode(FrontRaw, u"front raw"_s, Queue::Capture, memory(u"BG10"_s, front)),
        demoNode(MainCapture, u"main output"_s, Queue::Capture, memory(u"NV12"_s, full)),
        demoNode(PreviewCapture, u"preview output"_s, Queue::Capture, memory(u"YUYV"_s, preview)),
        demoNode(StatisticsCapture, u"3a statistics"_s, Queue::MetaCapture, {u"STAT"_s}),
    };
}

Control demoControl(quint32 id, const QString &label, Control::Type type, qint64 minimum, qint64 maximum, qint64 value)
{
    return {id, controlNameFor(label), label, type, 0, minimum, maximum, 1, value, {}, value};
}

QList<Control> demoControls(EntityId entity)
{
    using enum Control::Type;
    Control pattern = demoControl(V4L2_CID_TEST_PATTERN, u"Test Pattern"_s, Menu, 0, 2, entity == TestPattern ? 1 : 0);
    pattern.menu = {{0, u"Disabled"_s}, {1, u"Color Bars"_s}, {2, u"Grey Ramp"_s}};
    const qint64 rate = entity == FrontSensor ? 74250000 : 148500000;
    Control pixelRate = demoControl(V4L2_CID_PIXEL_RATE, u"Pixel Rate"_s, Integer, rate, rate, rate);
    pixelRate.flags = Control::ReadOnly;
    if (entity == RearLens)
        return {demoControl(V4L2_CID_FOCUS_ABSOLUTE, u"Focus, Absolute"_s, Integer, 0, 1023, 512)};
    if (entity == TestPattern)
        return {pixelRate, pattern};
    if (entity != RearSensor && entity != FrontSensor)
        return {};
    return {demoControl(V4L2_CID_EXPOSURE, u"Exposure"_s, Integer, 4, 2000, 1000),
            demoControl(V4L2_CID_HFLIP, u"Horizontal Flip"_s, Boolean, 0, 1, 0),
            demoControl(V4L2_CID_VFLIP, u"Vertical Flip"_s, Boolean, 0, 1, 0),
            demoControl(V4L2_CID_ANALOGUE_GAIN, u"Analogue Gain"_s, Integer, 16, 256, 16),
            pixelRate,
            pattern};
}

} // namespace

Topology demoBoard()
{
    constexpr quint32 fixed = Link::Enabled | Link::Immutable;
    Topology board;
    board.info = {.driver = u"demo"_s, .model = u"Demo board (simulated)"_s, .busInfo = u"simulated:demo"_s};
    board.entities = demoEntities();
    int subdevs = 0;
    int nodes = 0;
    for (Entity &entity : board.entities) {
        entity.controls = demoControls(entity.id);
        entity.devnode = entity.video ? u"/dev/video%1"_s.arg(nodes++) : u"/dev/v4l-subdev%1"_s.arg(subdevs++);
    }
    board.links = {
        {{RearSensor, 0}, {RearReceiver, 0}, fixed},
        {{FrontSensor, 0}, {FrontReceiver, 0}, fixed},
        {{RearReceiver, 1}, {Isp, 0}, Link::Enabled},
        {{FrontReceiver, 1}, {Isp, 0}, 0},
        {{MemoryInput, 0}, {Isp, 0}, 0},
        {{RearReceiver, 1}, {RearRaw, 0}, 0},
        {{FrontReceiver, 1}, {FrontRaw, 0}, Link::Enabled},
        {{TestPattern, 0}, {Isp, 0}, 0},
        {{Isp, 1}, {MainCapture, 0}, Link::Enabled},
        {{Isp, 1}, {Scaler, 0}, Link::Enabled | Link::Dynamic},
        {{Isp, 2}, {StatisticsCapture, 0}, Link::Dynamic},
        {{Scaler, 1}, {PreviewCapture, 0}, Link::Enabled},
    };
    board.ancillaryLinks = {{RearSensor, RearLens, fixed}, {RearSensor, RearFlash, fixed}};
    board.sort();
    return board;
}

} // namespace qmc
