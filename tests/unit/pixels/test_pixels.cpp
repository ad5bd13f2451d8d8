#include "core/graph/tr.h"
#include "core/pixels/decode.h"
#include "core/pixels/measure.h"
#include "core/pixels/raster.h"
#include "tests/support/recording.h"
#include "tests/support/samples.h"

#include <QTest>

#include <numeric>

using namespace qmc;
using namespace qmc::test;

/// What vivid cannot make is built here from the tables in the kernel's pixfmt-*.rst.
class TestPixels : public QObject
{
    Q_OBJECT

private slots:
    void rawFormats_data();
    void rawFormats();
    void otherLayouts_data();
    void otherLayouts();
    void cruWords_data();
    void cruWords();
    void cruTakesThePadsOrder();
    void packedTenBitYuv();
    void bayerIsInterpolated();
    void viewAs();
    void automaticLevelsUseEveryBit();
    void aFlatPictureIsNotStretched();
    void aShortBufferEndsInBlack();
    void everyFormatSurvivesEverySize();
    void whatCannotBeShownIsSaid();
    void motionJpeg();
    void reductionAndHistogram();
};

namespace {

using Values = QList<quint32>;

Frame frameOf(const QString &pixelFormat, quint32 width, quint32 height, quint32 stride, const QByteArray &bytes)
{
    return {{{pixelFormat, width, height}, {{stride, static_cast<quint32>(bytes.size())}}}, {bytes}};
}

RgbImage pictureOf(const Frame &frame, const DecodeOptions &options = {}, int reduction = 1)
{
    return decode(frame, options, reduction).valueOr({});
}

/// Each group's bytes as the documentation lists them.
QByteArray packLine(const QString &packing, Values v)
{
    const QMap<QString, qsizetype> groups{{"ipu3", 25}, {"mipi12", 2}, {"cru20", 3}};
    const qsizetype group = groups.value(packing, packing.startsWith(u"word") ? 1 : 4);
    v.resize((v.size() + group - 1) / group * group);
    QByteArray line;
    const auto put = [&](std::initializer_list<quint32> bytes) {
        for (const quint32 byte : bytes)
            line.append(static_cast<char>(byte & 0xff));
    };
    for (const quint32 *p = v.constData(); p < v.constData() + v.size(); p += group) {
        if (packing == u"word8") {
            put({p[0]});
        } else if (packing == u"word") {
            put({p[0], p[0] >> 8});
        } else if (packing == u"word-high") {
            put({p[0] << 4, p[0] >> 4});
        } else if (packing == u"mipi10") {
            put({p[0] >> 2, p[1] >> 2, p[2] >> 2, p[3] >> 2,
                 (p[3] & 3) << 6 | (p[2] & 3) << 4 | (p[1] & 3) << 2 | (p[0] & 3)});
        } else if (packing == u"mipi12") {
            put({p[0] >> 4, p[1] >> 4, (p[1] & 15) << 4 | (p[0] & 15)});
        } else if (packing == u"mipi14") {
            put({p[0] >> 6, p[1] >> 6, p[2] >> 6, p[3] >> 6, (p[1] & 3) << 6 | (p[0] & 63),
                 (p[2] & 15) << 4 | (p[1] & 63) >> 2, (p[3] & 63) << 2 | (p[2] & 63) >> 4});
        } else if (packing == u"low10") {
            put({p[0], p[1] << 2 | p[0] >> 8, p[2] << 4 | p[1] >> 6, p[3] << 6 | p[2] >> 4, p[3] >> 2});
        } else if (packing == u"cru20") {
            put({p[0], p[0] >> 8, p[1] << 4 | p[0] >> 16, p[1] >> 4, p[1] >> 12, p[2], p[2] >> 8, p[2] >> 16});
        } else if (packing == u"bits") {
            put({p[0] >> 2, p[0] << 6 | p[1] >> 4, p[1] << 4 | p[2] >> 6, p[2] << 2 | p[3] >> 8, p[3]});
        } else {
            for (const quint32 *q = p; q < p + 24; q += 4)
                put({q[0], q[1] << 2 | q[0] >> 8, q[2] << 4 | q[1] >> 6, q[3] << 6 | q[2] >> 4, q[3] >> 2});
            put({p[24], p[24] >> 8});
        }
    }
    return line;
}

Frame rawFrame(const QString &format, const QString &packing, int width, int height,
               const std::function<quint32(int, int)> &valueAt)
{
    QByteArray bytes;
    for (int y = 0; y < height; ++y) {
        Values values;
        for (int x = 0; x < width; ++x)
            values.append(valueAt(x, y));
        bytes += packLine(packing, values) + "padding";
    }
    return frameOf(format, width, height, bytes.size() / height, bytes);
}

/// Whether bars of 16 pixels light the filter that `order` has at this place.
bool isLit(const QString &order, int x, int y)
{
    const QStringList bars{"RGB", "RG", "GB", "G", "RB", "R", "B", ""};
    return bars.value(x / 16).contains(order.at((y % 2 * 2) + (x % 2)));
}

Frame bayerBars(const QString &format, const QString &order, const QString &packing, quint32 level)
{
    return rawFrame(format, packing, 128, 12, [&](int x, int y) { return isLit(order, x, y) ? level : 0; });
}

} // namespace

void TestPixels::rawFormats_data()
{
    QTest::addColumn<QString>("format");
    QTest::addColumn<QString>("order");
    QTest::addColumn<QString>("packing");
    QTest::addColumn<int>("bits");
    const std::tuple<QString, QString, int> rows[] = {{"BA81,GBRG,GRBG,RGGB,GREY", "word8", 8},
                                                      {"BG10,GB10,BA10,RG10,Y10 ", "word", 10},
                                                      {"BG12,GB12,BA12,RG12,Y12 ", "word", 12},
                                                      {"BG14,GB14,GR14,RG14,Y14 ", "word", 14},
                                                      {"BYR2,GB16,GR16,RG16,Y16 ", "word", 16},
                                                      {"pBAA,pGAA,pgAA,pRAA,Y10P", "mipi10", 10},
                                                      {"pBCC,pGCC,pgCC,pRCC,Y12P", "mipi12", 12},
                                                      {"pBEE,pGEE,pgEE,pREE,Y14P", "mipi14", 14},
                                                      {"ip3b,ip3g,ip3G,ip3r,ip3y", "ipu3", 10},
                                                      {",,,,Y10B", "bits", 10},
                                                      {",,,,Y012", "word-high", 12}};
    const QStringList orders{"BGGR", "GBRG", "GRBG", "RGGB", ""};
    for (const auto &[names, packing, bits] : rows) {
        for (qsizetype index = 0; index < orders.size(); ++index) {
            if (const QString name = names.split(u',').at(index); !name.isEmpty())
                QTest::newRow(qPrintable(name)) << name << orders.at(index) << packing << bits;
        }
    }
}

void TestPixels::rawFormats()
{
    QFETCH(QString, format);
    QFETCH(QString, order);
    QFETCH(QString, packing);
    QFETCH(int, bits);
    // 55 pixels end inside a group of every packing.
    const auto noise = [&](int x, int y) {
        return (static_cast<quint32>(x + (y * 55) + 1) * 2654435761U) >> (32 - bits);
    };
    const Frame noisy = rawFrame(format, packing, 55, 4, noise);
    const RgbImage picture = pictureOf(noisy);
    QCOMPARE(picture.width, 55);
    for (int y = 0; y < 4; ++y) {
        for (int x = 0; x < 55; ++x) {
            const Sample sample = samplesAt(noisy, x, y).value(0);
            QCOMPARE(sample.value, noise(x, y));
            QCOMPARE(sample.bits, bits);
            const QChar filter = order.isEmpty() ? u'Y' : order.at((y % 2 * 2) + (x % 2));
            QCOMPARE(sample.channel.at(0), filter);
            const int shift = filter == u'R' ? 16 : filter == u'G' ? 8 : 0;
            QCOMPARE((picture.line(y)[x] >> shift) & 0xff, noise(x, y) >> (bits - 8));
        }
    }
    // The same numbers give the same picture with levels, however they are packed.
    const QString plain = bits == 8 ? u"GREY"_s : u"Y%1"_s.arg(bits);
    const DecodeOptions levels{.bayerOrder = BayerOrder::GRBG, .automatic = true};
    QCOMPARE(pictureOf(noisy, levels).bytes,
             pictureOf(rawFrame(plain, bits == 8 ? "word8" : "word", 55, 4, noise), levels).bytes);
    for (const int reduction : order.isEmpty() ? QList<int>() : QList{1, 2, 3, 4}) {
        const RgbImage bars = pictureOf(bayerBars(format, order, packing, 191U << (bits - 8)), {}, reduction);
        QCOMPARE(bars.width, 128 / reduction);
        QCOMPARE(differenceFromBars(bars, 191, 0), "");
    }
}

void TestPixels::otherLayouts_data()
{
    QTest::addColumn<quint32>("stride");
    QTest::addColumn<QByteArray>("hex");
    QTest::addColumn<Values>("expected");
    // Pictures of 4×1 pixels. The last pixel is asked for.
    const auto row = [](const char *format, quint32 stride, const QByteArray &hex, const Values &expected) {
        QTest::newRow(format) << stride << hex << expected;
    };
    row("RX30", 16, QByteArray(24, '0') + "0c2040ff", {0x3fd, 2, 3});
    row("AR30", 16, QByteArray(24, '0') + "0308d0ff", {0x3fd, 2, 3});
    row("RGB6", 24, QByteArray(36, '0') + "010203040506", {0x201, 0x403, 0x605});
    row("BGR6", 24, QByteArray(36, '0') + "010203040506", {0x605, 0x403, 0x201});
    row("YUV3", 12, QByteArray(18, '0') + "010203", {1, 2, 3});
    row("Y210", 16, QByteArray(16, '0') + "0000 8000 4080 c000", {0x201, 2, 3});
    row("Y212", 16, QByteArray(16, '0') + "0000 2000 1080 3000", {0x801, 2, 3});
    row("Y216", 16, QByteArray(16, '0') + "0000 0200 0180 0300", {0x8001, 2, 3});
    row("P010", 8, "0000 0000 0000 4080 0000 0000 8000 c000", {0x201, 2, 3});
    row("P012", 8, "0000 0000 0000 1080 0000 0000 2000 3000", {0x801, 2, 3});
    row("NV15", 5, "0000004080 000020c000", {0x201, 2, 3});
    row("NV20", 6, "0000004080ff 000020c000ff", {0x201, 2, 3});
    row("411P", 8, "00000001 ffffffff 02ff 03ff", {1, 2, 3});
    row("YUV9", 4, "00000001 02 03", {1, 2, 3});
    row("YVU9", 4, "00000001 03 02", {1, 2, 3});
    row("YU12", 8, "00000001 ffffffff 0002ffff 0003ffff", {1, 2, 3});
    row("NV24", 5, "00000001ff 0000000000000203ffff", {1, 2, 3});
}

void TestPixels::otherLayouts()
{
    QFETCH(quint32, stride);
    QFETCH(QByteArray, hex);
    QFETCH(Values, expected);
    Values found;
    for (const Sample &sample :
         samplesAt(frameOf(QTest::currentDataTag(), 4, 1, stride, QByteArray::fromHex(hex)), 3, 0))
        found.append(sample.value);
    QCOMPARE(found, expected);
}

void TestPixels::cruWords_data()
{
    QTest::addColumn<QByteArray>("hex");
    QTest::addColumn<Values>("expected");
    // A whole word with its padding set, and the first sample of the next.
    const auto row = [](const char *format, const QByteArray &hex, const Values &expected) {
        QTest::newRow(format) << hex << expected;
    };
    row("CR10", "010a343f01a55af5 c703", {0x201, 0x102, 0x3f3, 0x4, 0x2a5, 0x156, 0x3c7});
    row("CR12", "23614589c7abeffd a509", {0x123, 0x456, 0x789, 0xabc, 0xdef, 0x9a5});
    row("CR14", "01208dc4abbf37ff 5a2a", {0x2001, 0x1234, 0x3abc, 0xdef, 0x2a5a});
    row("CR20", "4523a18967efcdfb c3a509", {0x12345, 0x6789a, 0xbcdef, 0x9a5c3});
}

void TestPixels::cruWords()
{
    QFETCH(QByteArray, hex);
    QFETCH(Values, expected);
    const QByteArray line = QByteArray::fromHex(hex);
    const Frame frame = frameOf(QTest::currentDataTag(), expected.size(), 2, line.size(), line + line);
    const int bits = frame.format.image.pixelFormat.sliced(2).toInt();
    const RgbImage picture = pictureOf(frame);
    QCOMPARE(picture.width, expected.size());
    for (int x = 0; x < picture.width; ++x) {
        QCOMPARE(samplesAt(frame, x, 1), (QList<Sample>{{"Y", expected.at(x), bits}}));
        QCOMPARE(picture.line(1)[x] & 0xff, expected.at(x) >> (bits - 8));
    }
}

void TestPixels::cruTakesThePadsOrder()
{
    for (const QString &order : {u"RGGB"_s, u"GRBG"_s, u"GBRG"_s, u"BGGR"_s}) {
        Frame frame = bayerBars("CR20", order, "cru20", 191U << 12);
        frame.format.padOrder = bayerOrderNamed(order);
        QCOMPARE(viewChoices(frame.format).ownOrder, bayerOrderNamed(order));
        QCOMPARE(differenceFromBars(pictureOf(frame), 191, 0), "");
        QCOMPARE(differenceFromBars(pictureOf(frame, {.automatic = true}), 255, 1), "");
        QCOMPARE(differenceFromBars(pictureOf(frame, {.bayerOrder = BayerOrder::RGGB}), 191, 0).isEmpty(),
                 order == u"RGGB");
    }
    // A format that names its order keeps it.
    Frame named = bayerBars("RGGB", "RGGB", "word8", 191);
    named.format.padOrder = BayerOrder::BGGR;
    QCOMPARE(differenceFromBars(pictureOf(named), 191, 0), "");
}

void TestPixels::packedTenBitYuv()
{
    // 4×2 pixels. With the two low bits dropped, they are the same as in NV12 and NV16.
    const QByteArray luma = packLine("low10", {0x101, 0x182, 0x203, 0x280, 0x301, 0x142, 0x1c3, 0x240});
    const QByteArray chroma = packLine("low10", {0x181, 0x242, 0x2c3, 0x140, 0x201, 0x1c2, 0x103, 0x300});
    const QByteArray bytes = QByteArray::fromHex("406080a0 c0507090 6090b050 807040c0");
    const Frame nv15 = frameOf("NV15", 4, 2, 5, luma + chroma.left(5));
    const Frame nv20 = frameOf("NV20", 4, 2, 5, luma + chroma);
    QCOMPARE(pictureOf(nv15).bytes, pictureOf(frameOf("NV12", 4, 2, 4, bytes.left(12))).bytes);
    QCOMPARE(pictureOf(nv20).bytes, pictureOf(frameOf("NV16", 4, 2, 4, bytes)).bytes);
    QCOMPARE(samplesAt(nv15, 2, 1), (QList<Sample>{{"Y", 0x1c3, 10}, {"U", 0x2c3, 10}, {"V", 0x140, 10}}));
    QCOMPARE(samplesAt(nv20, 1, 1), (QList<Sample>{{"Y", 0x142, 10}, {"U", 0x201, 10}, {"V", 0x1c2, 10}}));
    QVERIFY(pixels::isShort(nv20.format, {19}) && !pixels::isShort(nv20.format, {20}));
}

void TestPixels::bayerIsInterpolated()
{
    // Bilinear interpolation gives a plane back exactly.
    const auto plane = [](int x, int y) { return static_cast<quint32>((4 * x) + (8 * y)); };
    const RgbImage picture = pictureOf(rawFrame("GBRG", "word8", 40, 8, plane));
    for (int y = 1; y < 7; ++y) {
        for (int x = 1; x < 39; ++x)
            QCOMPARE(picture.line(y)[x], 0xff000000 | (plane(x, y) * 0x010101));
    }
}

void TestPixels::viewAs()
{
    const Frame mislabelled = bayerBars("RGGB", "BGGR", "word8", 191);
    QVERIFY(!differenceFromBars(pictureOf(mislabelled), 191, 0).isEmpty());
    QCOMPARE(differenceFromBars(pictureOf(mislabelled, {.bayerOrder = BayerOrder::BGGR}), 191, 0), "");
    QCOMPARE(differenceFromBars(pictureOf(mislabelled, {.swapRedBlue = true}), 191, 0), "");
    QCOMPARE(samplesAt(mislabelled, 1, 0).value(0).channel, "Gr");
    QCOMPARE(samplesAt(mislabelled, 1, 0, {.bayerOrder = BayerOrder::BGGR}).value(0).channel, "Gb");
    const Frame grey = bayerBars("GREY", "GRBG", "word8", 191);
    QCOMPARE(differenceFromBars(pictureOf(grey, {.bayerOrder = BayerOrder::GRBG}), 191, 0), "");

    const auto yuv = [](const char *format) { return frameOf(format, 2, 1, 4, QByteArray::fromHex("50607090")); };
    QCOMPARE(pictureOf(yuv("YUYV"), {.swapChroma = true}).bytes, pictureOf(yuv("YVYU")).bytes);
    QCOMPARE(pictureOf(yuv("YUYV"), {.swapLumaChroma = true}).bytes, pictureOf(yuv("UYVY")).bytes);
    QVERIFY(pictureOf(yuv("YUYV")).bytes != pictureOf(yuv("UYVY")).bytes);
    QVERIFY(viewChoices(yuv("YUYV").format).swapLumaChroma && !viewChoices(yuv("NV12").format).swapLumaChroma);
    QCOMPARE(bayerOrderName(viewChoices(yuv("pgAA").format).ownOrder.value_or(BayerOrder::RGGB)), "GRBG");
}

void TestPixels::automaticLevelsUseEveryBit()
{
    // Dark and green, on a black level, in the low bits of a wide format.
    const Frame dark = rawFrame("RG16", "word", 128, 12, [](int x, int y) -> quint32 {
        return 64 + (!isLit("RGGB", x, y) ? 0 : (x + y) % 2 == 1 ? 120 : 60);
    });
    QCOMPARE(differenceFromBars(pictureOf(dark), 0, 0), "");
    QCOMPARE(differenceFromBars(pictureOf(dark, {.automatic = true}), 255, 1), "");
    QCOMPARE(differenceFromBars(pictureOf(dark, {.automatic = true}, 2), 255, 1), "");
    const RgbImage dim = pictureOf(bayerBars("RGGB", "RGGB", "word8", 60), {}, 2);
    QCOMPARE(differenceFromBars(pictureOf(frameOf("XR24", 64, 6, 256, dim.bytes), {.automatic = true}), 255, 1), "");
}

void TestPixels::aFlatPictureIsNotStretched()
{
    const Frame capped = rawFrame("GREY", "word8", 16, 16, [](int x, int y) -> quint32 { return 16 + ((x * y) % 3); });
    QCOMPARE(pictureOf(capped, {.automatic = true}).bytes, pictureOf(capped).bytes);
}

void TestPixels::aShortBufferEndsInBlack()
{
    const Frame frame = frameOf("GREY", 4, 4, 6, QByteArray(6 + 4 + 5, '\x80'));
    const RgbImage picture = pictureOf(frame);
    QCOMPARE(picture.line(1)[3], 0xff808080);
    QCOMPARE(picture.line(2)[0], 0xff000000);
    QVERIFY(!samplesAt(frame, 3, 1).isEmpty() && samplesAt(frame, 0, 2).isEmpty() && samplesAt(frame, 4, 0).isEmpty());
    // The last line needs no padding, and a compressed frame has any size.
    QVERIFY(pixels::isShort(frame.format, {21}) && !pixels::isShort(frame.format, {22}));
    QVERIFY(pixels::isShort({{"MJPG", 640, 480}}, {0}) && !pixels::isShort({{"MJPG", 640, 480}}, {100}));
}

/// For the sanitizers, which the fuzzer does not always accompany.
void TestPixels::everyFormatSurvivesEverySize()
{
    for (const QString &format : pixels::decodableFormats()) {
        for (const quint32 side : {1, 2, 3, 5}) {
            for (const int size : {0, 1, 7, 31, 32, 200}) {
                const std::vector<char> exact(size, 'x');
                const Frame frame = frameOf(format, side, side, 0, QByteArray::fromRawData(exact.data(), size));
                const bool isJpeg = viewChoices(frame.format).family == PixelFamily::Jpeg;
                QCOMPARE(pictureOf(frame).width, isJpeg ? 0 : static_cast<int>(side));
                QCOMPARE(pictureOf(frame, {}, 1000).width, isJpeg ? 0 : 1);
            }
        }
    }
}

void TestPixels::whatCannotBeShownIsSaid()
{
    const auto complaint = [](const Frame &frame) {
        const Result<RgbImage> image = decode(frame);
        return image ? QString() : image.failure().message;
    };
    QVERIFY(complaint(frameOf("HSV3", 2, 2, 6, QByteArray(12, 0))).contains("HSV3"));
    QCOMPARE(complaint(frameOf("YUYV", 640, 2, 640, {})),
             u"The driver gives 640 bytes per line, but a line of 640 pixels of YUYV takes 1280."_s);
    QVERIFY(complaint(frameOf("GREY", 0, 2, 0, {})).contains(u"0×2"));
    QVERIFY(complaint(frameOf("GREY", 0xffffffff, 0xffffffff, 0, {})).contains("cannot be shown"));
    QVERIFY(complaint({{{"GREY", 2, 2}, {}, true}}).contains("metadata"));
}

void TestPixels::motionJpeg()
{
    // 4:2:2 and without Huffman tables, as USB cameras send it, and with the rest of the buffer behind it.
    const QByteArray jpeg = contentsOf(QMC_SOURCE_DIR "/tests/unit/pixels/frames/bars-without-huffman-tables.jpg");
    QCOMPARE(differenceFromBars(pictureOf(frameOf("MJPG", 128, 16, 0, jpeg + QByteArray(999, 0))), 191, 3), "");
    QCOMPARE(differenceFromBars(pictureOf(frameOf("JPEG", 128, 16, 0, jpeg), {}, 2), 191, 3), "");
    QVERIFY(!decode(frameOf("MJPG", 128, 16, 0, jpeg.left(jpeg.size() / 2))));
    QVERIFY(!decode(frameOf("MJPG", 64, 16, 0, jpeg)));
}

void TestPixels::reductionAndHistogram()
{
    QCOMPARE(reductionFor({{"pRAA", 4056, 3040}}, {960, 720}), 4);
    QCOMPARE(reductionFor({{"pRAA", 4056, 3040}}, {2000, 300}), 10);
    QCOMPARE(reductionFor({{"pRAA", 640, 480}}, {960, 720}), 1);
    const Histogram histogram = histogramOf(pictureOf(frameOf("RGB3", 2, 1, 6, QByteArray::fromHex("010203 010405"))));
    QVERIFY(histogram.red[1] == 2 && histogram.green[2] == 1 && histogram.green[4] == 1 && histogram.blue[5] == 1);
    QCOMPARE(std::accumulate(histogram.blue.begin(), histogram.blue.end(), 0U), 2U);
}

QTEST_GUILESS_MAIN(TestPixels)
#include "test_pixels.moc"
