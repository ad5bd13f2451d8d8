#include "tests/support/recording.h"

#include "core/graph/tr.h"
#include "tests/support/guest.h"

#include <QTest>

#include <fcntl.h>
#include <linux/videodev2.h>

namespace qmc::test {

Recording::Recording(Device &device, const Topology &topology, EntityId node, const CaptureOptions &options)
{
    const Result<CaptureTarget> target = captureTarget(device, topology, node);
    if (!target)
        qFatal("%s", qPrintable(target.failure().message));
    recorder = std::make_unique<Recorder>(*target, options);
    const auto keep = [this](const CaptureOutcome &outcome) { m_outcome = outcome; };
    QObject::connect(recorder.get(), &Recorder::started, [this](const FrameFormat &started) { format = started; });
    QObject::connect(recorder.get(), &Recorder::statisticsChanged,
                     [this](const Statistics &latest) { statistics = latest; });
    QObject::connect(recorder.get(), &Recorder::frameAvailable, [this] { ++frameSignals; });
    QObject::connect(recorder.get(), &Recorder::finished, keep);
    QObject::connect(recorder.get(), &Recorder::failed, keep);
    recorder->start();
}

bool Recording::waitUntil(const std::function<bool()> &condition) const
{
    constexpr int recordingTimeoutMs = 120000;
    bool isMet = false;
    const auto isOver = [&] {
        isMet = isMet || condition();
        return isMet || m_outcome;
    };
    return QTest::qWaitFor(isOver, recordingTimeoutMs) && isMet;
}

std::optional<Frame> Recording::nextFrame()
{
    std::optional<Frame> frame;
    recorder->takeFrame();
    waitUntil([&] { return frame || (frame = recorder->takeFrame()); });
    return frame;
}

CaptureOutcome Recording::end()
{
    if (!waitUntil([this] { return m_outcome.has_value(); }))
        qFatal("The stream does not end");
    return *m_outcome;
}

CaptureOutcome Recording::stop()
{
    recorder->stop();
    return end();
}

QString loadVividWebcam(quint32 fps)
{
    reloadDriver(u"vivid"_s, {u"n_devs=1"_s, u"node_types=1"_s, u"multiplanar=2"_s});
    const QString media = mediaNodeOf(u"vivid.0"_s);
    const QString node = nodeOf(media, u"vivid-000-vid-cap"_s);
    // Debian 12's v4l2-ctl cannot set the rate of a multi-planar node.
    v4l2_streamparm rate = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE};
    rate.parm.capture.timeperframe = {1, fps};
    if (!v4l2Ctl(node, {u"-c"_s, u"osd_text_mode=2"_s, u"-v"_s, u"width=320,height=180,pixelformat=NM12"_s}) ||
        !HeldNode(node, O_RDWR).call(VIDIOC_S_PARM, rate))
        qFatal("vivid cannot be set up");
    return media;
}

QString differenceFromBars(const RgbImage &image, int level, int tolerance)
{
    constexpr quint32 bars[] = {0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0};
    if (image.width < 8)
        return u"There is no picture"_s;
    for (const int y : {0, image.height / 2, image.height - 1}) {
        for (int bar = 0; bar < 8; ++bar) {
            const quint32 pixel = image.line(y)[((2 * bar) + 1) * image.width / 16];
            for (const int shift : {16, 8, 0}) {
                const int expected = ((bars[bar] >> shift) & 1) != 0 ? level : 0;
                if (qAbs(static_cast<int>((pixel >> shift) & 0xff) - expected) > tolerance || pixel >> 24 != 0xff)
                    return u"Bar %1 of line %2 is %3"_s.arg(bar).arg(y).arg(pixel, 0, 16);
            }
        }
    }
    return {};
}

} // namespace qmc::test
