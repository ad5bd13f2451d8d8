#include "core/device/kernel/kernel_device.h"
#include "core/graph/names.h"
#include "core/graph/tr.h"
#include "core/pixels/decode.h"
#include "tests/support/guest.h"
#include "tests/support/recording.h"

#include <QTest>

#include <fcntl.h>
#include <linux/videodev2.h>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

/// vivid draws the same 75% colour bars in every format that it has.
class TestKernelPixels : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase();
    void cleanupTestCase() { m_node.reset(); }
    void everyFormat();
    void encodingsAndRanges();

private:
    Frame frameIn(const QString &pixelFormat);

    std::unique_ptr<KernelDevice> m_device;
    Topology m_topology;
    std::unique_ptr<HeldNode> m_node;
};

namespace {

constexpr quint32 vividEncoding = 0x00f0f01b;
constexpr quint32 vividQuantization = 0x00f0f01c;
constexpr quint32 paddedStride = 1344; // More than a line of 320 pixels takes in any format.

/// One step of the format's coarsest component. YUV of few bits adds up those of two.
int toleranceFor(const QString &format)
{
    static const QMap<QString, int> coarse{{"RGB1", 64}, {"Y444", 48}, {"YUVO", 24}, {"YUVP", 24}, {"BGRH", 4}};
    const PixelFamily family = viewChoices({{format}}).family;
    if (coarse.contains(format))
        return coarse.value(format);
    if (family == PixelFamily::Rgb && (format.endsWith("12") || format == "R444"))
        return 17;
    if (family == PixelFamily::Rgb &&
        (format.contains("15") || QStringList{"RGBO", "RGBP", "RGBQ", "RGBR"}.contains(format)))
        return 8;
    return family == PixelFamily::Yuv ? 3 : 0;
}

QString differenceFromGreyBars(const RgbImage &image)
{
    constexpr int levels[] = {191, 177, 150, 137, 54, 41, 14, 0}; // By the weights of Rec. 709.
    for (int bar = 0; bar < 8; ++bar) {
        const quint32 pixel = image.line(image.height - 1)[((2 * bar) + 1) * image.width / 16];
        if (qAbs(static_cast<int>(pixel & 0xff) - levels[bar]) > 1 ||
            pixel != (0xff000000 | ((pixel & 0xff) * 0x010101)))
            return u"Bar %1 is %2"_s.arg(bar).arg(pixel, 0, 16);
    }
    return {};
}

} // namespace

void TestKernelPixels::initTestCase()
{
    QVERIFY(inGuest());
    const QString media = loadVividWebcam(60);
    m_device = std::make_unique<KernelDevice>(media);
    m_topology = m_device->read().valueOr({});
    QCOMPARE(m_topology.entities.size(), 1);
    const QString devnode = m_topology.entities.first().devnode;
    m_node = std::make_unique<HeldNode>(devnode, O_RDWR);
}

Frame TestKernelPixels::frameIn(const QString &pixelFormat)
{
    v4l2_format format = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE};
    format.fmt.pix_mp = {.width = 320, .height = 180, .pixelformat = pixelFormatValue(pixelFormat).value_or(0)};
    for (v4l2_plane_pix_format &plane : format.fmt.pix_mp.plane_fmt)
        plane.bytesperline = paddedStride;
    if (!m_node->call(VIDIOC_S_FMT, format))
        return {};
    Recording recording(*m_device, m_topology, m_topology.entities.first().id, {.frames = 1, .timeout = 60s});
    return recording.end().statistics == Statistics{1} ? recording.recorder->takeFrame().value_or(Frame()) : Frame();
}

void TestKernelPixels::everyFormat()
{
    const QStringList formats = m_device->pixelFormats(m_topology.entities.first().id, {}).valueOr({});
    QVERIFY(formats.size() >= 90);
    QStringList unknown;
    QStringList wrong;
    for (const QString &format : formats) {
        const Frame frame = frameIn(format);
        QCOMPARE(frame.format.image.pixelFormat, format);
        QCOMPARE(frame.format.planes.first().stride, paddedStride);
        const PixelFamily family = viewChoices(frame.format).family;
        if (family == PixelFamily::Unknown) {
            QCOMPARE(frame.bytes().size(), paddedStride * 180);
            unknown.append(format);
            continue;
        }
        for (const int reduction : {1, 3}) {
            const Result<RgbImage> image = decode(frame, {}, reduction);
            QVERIFY2(image, qPrintable(format));
            const QString difference = family == PixelFamily::Grey
                                           ? differenceFromGreyBars(*image)
                                           : differenceFromBars(*image, 191, toleranceFor(format));
            if (!difference.isEmpty())
                wrong.append(format + u": "_s + difference);
        }
    }
    QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join(u'\n')));
    QCOMPARE(unknown, (QStringList{"HSV3", "HSV4"}));
    qInfo("%d formats show the bars", static_cast<int>(formats.size() - unknown.size()));
}

void TestKernelPixels::encodingsAndRanges()
{
    for (const int range : {V4L2_QUANTIZATION_FULL_RANGE, V4L2_QUANTIZATION_LIM_RANGE}) {
        QVERIFY(m_node->call(VIDIOC_S_CTRL, v4l2_control{vividQuantization, range}));
        for (const int encoding :
             {V4L2_YCBCR_ENC_601, V4L2_YCBCR_ENC_709, V4L2_YCBCR_ENC_BT2020, V4L2_YCBCR_ENC_SMPTE240M}) {
            QVERIFY(m_node->call(VIDIOC_S_CTRL, v4l2_control{vividEncoding, encoding}));
            const Frame frame = frameIn("NV12");
            QCOMPARE(frame.format.image.colorimetry.ycbcr, attributeName(Attribute::Ycbcr, encoding));
            QCOMPARE(frame.format.image.colorimetry.quantization, attributeName(Attribute::Quantization, range));
            QCOMPARE(differenceFromBars(decode(frame).valueOr({}), 191, 3), "");
        }
        QCOMPARE(differenceFromBars(decode(frameIn("RGB3")).valueOr({}), 191, 1), "");
    }
}

QTEST_GUILESS_MAIN(TestKernelPixels)
#include "test_kernel_pixels.moc"
