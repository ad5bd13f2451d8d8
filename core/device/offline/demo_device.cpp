#include "core/device/offline/demo_device.h"

#include "core/check/check.h"
#include "core/check/upstream.h"
#include "core/device/offline/device_channel.h"
#include "core/stream/session.h"

#include <QElapsedTimer>
#include <QThread>

#include <algorithm>
#include <cerrno>

namespace qmc {
namespace {

constexpr Fraction defaultDemoInterval{1, 30};
constexpr quint32 demoOpaqueBytes = 1024;
constexpr int demoSleepMs = 4;

struct DemoSetup {
    MaybeFailure refusal;
    FrameFormat format;
    double interval = 0; ///< In seconds.
    bool isFed = false;  ///< False for a memory input, since nothing queues buffers on it.
};

MaybeFailure simulatedRefusal(const Topology &topology, const Entity &node)
{
    if (std::ranges::any_of(topology.streams, [&](const Stream &stream) { return stream.node == node.id; }))
        return startFailure(node.devnode, u"VIDIOC_REQBUFS"_s, EBUSY);
    for (const Finding &finding : checkNode(topology, node.id).findings) {
        if (finding.severity == Finding::Severity::Error)
            return startFailure(node.devnode, u"VIDIOC_STREAMON"_s,
                                finding.kind == Finding::Kind::MustConnect ? ENOLINK : EPIPE);
    }
    return std::nullopt;
}

void simulateFrames(const DemoSetup &setup, demo::DeviceChannel &channel, StreamSession &session)
{
    std::optional<demo::Camera> camera = setup.format.isMetadata ? std::nullopt : demo::Camera::of(setup.format.image);
    const Frame opaque{setup.format, {QByteArray(demoOpaqueBytes, '\0')}};
    const auto render = [&](double seconds) { return camera ? camera->render(channel.settings(), seconds) : opaque; };
    const Frame first = render(0);
    session.begin(first.format, buffersToRequest);
    QElapsedTimer clock;
    clock.start();
    for (quint32 sequence = 0; session.isRunning();) {
        const double due = sequence * setup.interval;
        if (!setup.isFed || static_cast<double>(clock.elapsed()) < due * 1000) {
            QThread::msleep(demoSleepMs);
            continue;
        }
        // A machine that draws too slowly shows fewer pictures, as it would of a real camera.
        const bool isBehind = static_cast<double>(clock.elapsed()) > (due + setup.interval) * 1000;
        if (session.wantsBytes(false) && (!isBehind || session.statistics().frames + 1 == session.options().frames)) {
            Frame frame = render(due);
            frame.sequence = sequence;
            session.offer(frame);
        }
        session.count({sequence++, due, due, false, {first.planes.first().size()}});
    }
}

} // namespace

Result<NodeDetails> DemoDevice::nodeDetails(EntityId node)
{
    static const QHash<QString, QString> descriptions = {{u"RG10"_s, u"10-bit Bayer RGRG/GBGB"_s},
                                                         {u"pRAA"_s, u"10-bit Bayer RGRG/GBGB Packed"_s},
                                                         {u"BG10"_s, u"10-bit Bayer BGBG/GRGR"_s},
                                                         {u"pBAA"_s, u"10-bit Bayer BGBG/GRGR Packed"_s},
                                                         {u"YUYV"_s, u"YUYV 4:2:2"_s},
                                                         {u"NV12"_s, u"Y/UV 4:2:0"_s}};
    Result<NodeDetails> details = OfflineDevice::nodeDetails(node);
    if (!details)
        return details;
    for (auto &[name, description] : details->pixelFormats)
        description = descriptions.value(name);
    const std::optional<NodeFormat> format = read()->entity(node)->video->format;
    if (const std::optional<demo::Camera> camera = format ? demo::Camera::of(*format) : std::nullopt)
        details->planes = camera->format().planes;
    return details;
}

Result<StreamRunner> DemoDevice::openStream(const Topology &topology, const QList<StreamNode> &nodes)
{
    const EntityId node = nodes.first().entity;
    const EntityId origin = originsOf(topology, node).value(0);
    const Entity &entity = *topology.entity(node);
    const VideoNode video = entity.video.value_or(VideoNode());
    const Entity *sensor = topology.entity(origin);
    const Format *sent = sensor && !sensor->pads.isEmpty() ? sensor->pads.first().format() : nullptr;
    Fraction interval = sent ? sent->interval.value_or(defaultDemoInterval) : defaultDemoInterval;
    if (interval.numerator == 0 || interval.denominator == 0)
        interval = defaultDemoInterval;
    const DemoSetup setup{
        simulatedRefusal(topology, entity),
        {video.format.value_or(NodeFormat()), {{0, demoOpaqueBytes}}, video.queue == VideoNode::Queue::MetaCapture},
        std::max(static_cast<double>(interval.numerator) / interval.denominator, 0.001),
        sensor && !sensor->isVideoNode()};
    return StreamRunner{
        [setup, channel = demo::DeviceChannel::to(*this, node, origin)](StreamSession &session) -> MaybeFailure {
            session.setKernelLog({.unreadable = Tr::tr("The demo has no kernel, and so no log.")});
            if (setup.refusal)
                return setup.refusal;
            emit channel->streamingChanged(true);
            simulateFrames(setup, *channel, session);
            emit channel->streamingChanged(false);
            return std::nullopt;
        }};
}

} // namespace qmc
