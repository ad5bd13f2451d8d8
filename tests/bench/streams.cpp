#include "tests/bench/streams.h"

#include "core/device/offline/camera.h"
#include "core/device/offline/demo_device.h"
#include "core/stream/session.h"
#include "tests/bench/bench.h"
#include "tests/gui/support/preview_probe.h"

#include <thread>

namespace qmc::bench {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int cameraCount = 4;
constexpr std::chrono::nanoseconds frameInterval(std::nano::den / 30);
constexpr int streamWatchMs = 10000;

/// Stands in for a driver, whose DMA costs the processor nothing. As from a real one, each frame that is shown is
/// copied out of its buffer, and frames are lost while all buffers are full.
class PacedDevice : public DemoDevice
{
public:
    using DemoDevice::DemoDevice;

    Result<StreamRunner> openStream(const Topology &topology, const QList<StreamNode> &nodes) override
    {
        const NodeFormat format = *topology.entity(nodes.first().entity)->video->format;
        return StreamRunner{[format](StreamSession &session) {
            sendFrames(demo::Camera::of(format).value().render({}, 0), session);
            return MaybeFailure();
        }};
    }

private:
    static void sendFrames(const Frame &picture, StreamSession &session)
    {
        const QByteArray &buffer = picture.planes.first();
        session.begin(picture.format, buffersToRequest);
        const Clock::time_point start = Clock::now();
        const auto secondsAt = [&](Clock::time_point time) {
            return std::chrono::duration<double>(time - start).count();
        };
        for (qint64 sequence = 0; session.isRunning(); ++sequence) {
            sequence = std::max<qint64>(sequence, (Clock::now() - start) / frameInterval - buffersToRequest + 1);
            const Clock::time_point due = start + sequence * frameInterval;
            std::this_thread::sleep_until(due);
            if (session.wantsBytes(false))
                session.offer({picture.format, {QByteArray(buffer.constData(), buffer.size())}, quint32(sequence)});
            session.count({quint32(sequence), secondsAt(due), secondsAt(Clock::now()), false, {buffer.size()}});
        }
    }
};

/// The demo's rear camera and its raw node, several times over.
Topology boardWith(const QString &code, const QString &pixelFormat)
{
    const Topology demo = demoBoard();
    Topology board{.info = demo.info};
    for (EntityId camera = 1; camera <= cameraCount; ++camera) {
        Entity sensor = *std::ranges::find(demo.entities, "rear-cam 1-0010", &Entity::name);
        sensor.id = camera;
        sensor.name = QString("camera %1").arg(camera);
        sensor.pads.first().formats.first().code = code;
        Entity node = *std::ranges::find(demo.entities, "rear raw", &Entity::name);
        node.id = cameraCount + camera;
        node.name = QString("node %1").arg(camera);
        node.devnode = QString("/dev/video%1").arg(camera);
        node.video->format->pixelFormat = pixelFormat;
        board.entities << sensor << node;
        board.links.append({{sensor.id, 0}, {node.id, 0}, Link::Enabled});
    }
    board.sort();
    return board;
}

bool measureStreamsOf(const QString &code, const QString &pixelFormat)
{
    const Topology board = boardWith(code, pixelFormat);
    test::TestWindow ui;
    const bool opened = ui.open([board] {
        Source source{.kind = Source::Kind::Demo};
        source.add(std::make_unique<PacedDevice>(board), board.info);
        return source;
    });
    QList<EntityId> nodes;
    for (const Link &link : board.links)
        nodes.append(link.sink.entity);
    ui.player().play(nodes);
    // Enlarged, the pictures cost most.
    ui.find<PreviewPanel>()->setEnlarged(true);
    qint64 shown = 0;
    QEventLoop loop;
    for (const EntityId node : nodes) {
        const QString name = board.entity(node)->name;
        if (!opened || !test::showsLivePicture(ui, name))
            qFatal("Nothing was measured: %s shows no picture.", qPrintable(name));
        QObject::connect(&test::tileOf(ui, name)->feed(), &FrameFeed::decodedChanged, &loop, [&] { ++shown; });
    }
    const auto lostSoFar = [&] {
        qint64 lost = 0;
        for (const Playback *playback : ui.player().playbacks())
            lost += playback->statistics().dropped + playback->statistics().skipped;
        return lost;
    };

    const qint64 lostBefore = lostSoFar();
    const double processorBefore = processorMs();
    const Clock::time_point start = Clock::now();
    shown = 0;
    QTimer::singleShot(streamWatchMs, &loop, &QEventLoop::quit);
    loop.exec();
    const std::chrono::duration<double, std::milli> elapsed = Clock::now() - start;
    const double sent = cameraCount * (elapsed / frameInterval);

    const QString what = QString("four 1080p %1 streams, ").arg(pixelFormat);
    bool met = report(what + "processor", processorMs() - processorBefore, elapsed.count(), "ms", 1);
    met &= report(what + "frames dropped", double(lostSoFar() - lostBefore), sent, "", 0);
    // A frame of each stream may be on its way when the clock stops.
    met &= report(what + "frames not shown", std::max(sent - double(shown), 0.0), sent, "", 0.01);
    return met;
}

} // namespace

bool measureStreams()
{
    bool met = measureStreamsOf("YUYV8_1X16", "YUYV");
    met &= measureStreamsOf("YUYV8_1X16", "NV12");
    met &= measureStreamsOf("SRGGB10_1X10", "pRAA");
    return met;
}

} // namespace qmc::bench
