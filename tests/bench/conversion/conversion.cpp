// The speed of the decoders against libv4lconvert's, and the memory of a long stream. docs/performance.md has the
// method.

#include "core/capture/recorder.h"
#include "core/device/offline/demo_device.h"
#include "core/graph/names.h"
#include "core/pixels/decode.h"
#include "core/pixels/measure.h"

#include <QCoreApplication>
#include <QRandomGenerator>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <ctime>

#include <libv4l-plugin.h>
#include <libv4lconvert.h>
#include <malloc.h>

using namespace qmc;

namespace {

constexpr int rounds = 31;
constexpr Size panel{960, 720};
constexpr double panelBudgetMs = 16;

bool report(const QString &measure, double value, double reference, const char *unit, double target)
{
    const double ratio = value / reference;
    std::printf("%-52s %9.1f / %9.1f %-3s = %7.4f  target %5.2f  %s\n", qPrintable(measure), value, reference, unit,
                ratio, target, ratio <= target ? "met" : "MISSED");
    return ratio <= target;
}

double processorMsOf(const std::function<void()> &work)
{
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) * 1000 / CLOCKS_PER_SEC;
}

/// The median for each, from runs that take turns.
QList<double> medianTimes(const QList<std::function<void()>> &works)
{
    QList<QList<double>> times(works.size());
    for (int round = 0; round < rounds; ++round) {
        for (qsizetype index = 0; index < works.size(); ++index)
            times[index].append(processorMsOf(works.at(index)));
    }
    QList<double> medians;
    for (QList<double> &each : times) {
        std::ranges::sort(each);
        medians.append(each.at(rounds / 2));
    }
    return medians;
}

/// Noise around the middle of the range, where nothing clips and so libv4lconvert's branches are predicted.
Frame noisyFrame(const QString &pixelFormat, Size size, quint32 stride, quint32 lines)
{
    QByteArray bytes(static_cast<qsizetype>(stride) * static_cast<qsizetype>(lines), '\0');
    QRandomGenerator random(1);
    std::ranges::generate(bytes, [&] { return static_cast<char>(random.bounded(112, 144)); });
    return {{{pixelFormat, size.width, size.height}, {{stride, stride * lines}}}, {bytes}};
}

/// libv4lconvert wants a device. This one has no formats and no controls, so nothing but conversion is done.
int answerAsBareDevice(void * /*context*/, int /*fd*/, unsigned long request, void *argument)
{
    if (static_cast<quint32>(request) == VIDIOC_QUERYCAP) {
        *static_cast<v4l2_capability *>(argument) = {.driver = "bench", .capabilities = V4L2_CAP_VIDEO_CAPTURE};
        return 0;
    }
    errno = EINVAL;
    return -1;
}

RgbImage decoded(const Frame &frame, const DecodeOptions &options, int reduction)
{
    const Result<RgbImage> image = decode(frame, options, reduction);
    if (!image)
        qFatal("%s", qPrintable(image.failure().message));
    return *image;
}

bool compareWithV4lConvert(v4lconvert_data *converter, const Frame &frame)
{
    const NodeFormat &image = frame.format.image;
    v4l2_format from = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE};
    from.fmt.pix = {image.width,
                    image.height,
                    pixelFormatValue(image.pixelFormat).value_or(0),
                    V4L2_FIELD_NONE,
                    frame.format.planes[0].stride,
                    frame.format.planes[0].size};
    v4l2_format to = from;
    to.fmt.pix = {image.width,     image.height,    V4L2_PIX_FMT_RGB24,
                  V4L2_FIELD_NONE, image.width * 3, image.width * image.height * 3};
    QByteArray source(frame.planes[0].constData(), frame.planes[0].size()); // It unpacks in place.
    QByteArray rgb(static_cast<qsizetype>(to.fmt.pix.sizeimage), '\0');
    const auto theirs = [&] {
        if (v4lconvert_convert(converter, &from, &to, reinterpret_cast<uchar *>(source.data()),
                               static_cast<int>(source.size()), reinterpret_cast<uchar *>(rgb.data()),
                               static_cast<int>(rgb.size())) != rgb.size())
            qFatal("%s", v4lconvert_get_error_message(converter));
    };
    const QList<double> times = medianTimes({[&] { decoded(frame, {}, 1); }, theirs});
    return report(u"1080p %1 to RGB / libv4lconvert"_s.arg(image.pixelFormat), times[0], times[1], "ms", 1);
}

bool measureConversions()
{
    const libv4l_dev_ops bareDevice = {.ioctl = answerAsBareDevice};
    v4lconvert_data *converter = v4lconvert_create_with_dev_ops(-1, nullptr, &bareDevice);
    if (!converter)
        qFatal("libv4lconvert does not start");
    constexpr Size size{1920, 1080};
    bool met = true;
    for (const Frame &frame : {noisyFrame(u"RGGB"_s, size, 1920, 1080), noisyFrame(u"pRAA"_s, size, 2400, 1080),
                               noisyFrame(u"YUYV"_s, size, 3840, 1080), noisyFrame(u"NV12"_s, size, 1920, 1620)})
        met = compareWithV4lConvert(converter, frame) && met;
    v4lconvert_destroy(converter);
    return met;
}

bool measurePanel()
{
    const Frame frame = noisyFrame(u"pRAA"_s, {4056, 3040}, 5088, 3040);
    bool met = true;
    for (const bool automatic : {false, true}) {
        const auto toPanel = [&] {
            const Frame copy{frame.format, {QByteArray(frame.planes[0].constData(), frame.planes[0].size())}};
            histogramOf(decoded(copy, {.automatic = automatic}, reductionFor(frame.format, panel)));
        };
        met = report(automatic ? u"12 MP pRAA to the panel, with levels / budget"_s
                               : u"12 MP pRAA to the panel / budget"_s,
                     medianTimes({toPanel}).first(), panelBudgetMs, "ms", 1) &&
              met;
    }
    return met;
}

double allocatedKilobytes()
{
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1024;
}

/// The demo's sensor at 1,000 frames a second, with a view that decodes what it can. Memory swings by the frames
/// that are in flight, and a leak or a queue raises its floor, so the floor is compared.
bool measureLongStream()
{
    constexpr qint64 frames = 11000;
    Topology board = demoBoard();
    EntityId node = 0;
    for (Entity &entity : board.entities) {
        node = entity.name == u"preview output" ? entity.id : node;
        if (!entity.pads.isEmpty() && entity.pads[0].format() && entity.pads[0].format()->interval)
            entity.pads[0].format()->interval = Fraction{1, 1000};
    }
    DemoDevice device(board);
    Recorder recorder(*captureTarget(device, board, node), {.frames = frames});
    QMap<qint64, double> floors; // For each thousand frames.
    QObject::connect(&recorder, &Recorder::frameAvailable, [&] {
        if (const std::optional<Frame> frame = recorder.takeFrame()) {
            histogramOf(decoded(*frame, {}, 1));
            const double now = allocatedKilobytes();
            floors[frame->sequence / 1000] = std::min(floors.value(frame->sequence / 1000, now), now);
        }
    });
    QObject::connect(&recorder, &Recorder::finished, &QCoreApplication::quit);
    QObject::connect(&recorder, &Recorder::failed,
                     [](const CaptureOutcome &outcome) { qFatal("%s", qPrintable(outcome.message)); });
    recorder.start();
    QCoreApplication::exec();
    return report(u"Heap in use after 10,000 more frames / before them"_s, floors.value(10), floors.value(0), "kB",
                  1.1);
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    // First, while no memory that the others have freed can hide a growth.
    const bool isFlat = measureLongStream();
    const bool isQuick = measureConversions();
    return measurePanel() && isFlat && isQuick ? 0 : 1;
}
