#include "core/connect/connect_cameras.h"
#include "core/connect/plan_remedy.h"
#include "core/connect/sensor_modes.h"
#include "core/device/kernel/kernel_device.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/plan/diff.h"
#include "tests/support/guest.h"
#include "tests/support/samples.h"
#include "tests/support/stream_on.h"

#include <QDir>
#include <QImage>
#include <QMetaMethod>
#include <QTest>

#include <cerrno>
#include <list>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString media = "/dev/media0";
const QString imx219 = "imx219 0-0010";

QString boardName()
{
    return qEnvironmentVariable("LAB_BOARD");
}

bool showsRoutes()
{
    return qEnvironmentVariable("LAB_STREAMS") != "0";
}

ToolResult qmediactl(const QStringList &arguments)
{
    return runTool(QMC_BINARY_DIR "/qmediactl", arguments);
}

QString outputFile(const QString &name)
{
    return qEnvironmentVariable("LAB_OUT") + '/' + name;
}

bool write(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(bytes) == bytes.size();
}

/// How many cameras can run together, by the board's device tree.
int expectedCameras()
{
    const QMap<QString, int> counts = {{"camss", runsLinux7() ? 2 : 1},          {"imx6", 2},   {"imx8-isi", 2},
                                       {"j721e-fpdlink", showsRoutes() ? 3 : 1}, {"pispbe", 0}, {"rk3568", 2},
                                       {"rpi5-fpdlink", showsRoutes() ? 3 : 1},  {"vsp1", 0},   {"xilinx", 2}};
    return counts.value(boardName(), 1);
}

/// What STREAMON gives for a reason that lies in the lab.
int knownError(const Topology &topology, const Path &path)
{
    // Its ov5640 has no frame descriptors.
    if (boardName() == "unicam-fpdlink")
        return ENOTTY;
    // The simulated second CSID does not power up.
    return describe(topology, path).contains("msm_csid1") ? EINVAL : 0;
}

/// These receivers start their source with s_stream, which the kernel does not log.
bool logsItsStarts()
{
    return runsLinux7() && !QStringList{"imx6", "sun6i", "xilinx"}.contains(boardName());
}

QString sizeAt(const QString &node)
{
    const Topology topology = *KernelDevice(media).read();
    const NodeFormat format = *topology.entity(idOf(topology, node))->video->format;
    return describeSize(format.width, format.height);
}

const QList<QColor> bars{Qt::white, Qt::yellow, Qt::cyan, Qt::green, Qt::magenta, Qt::red, Qt::blue, Qt::black};

/// Two lines of 8-bit Bayer in this order, such as "RGGB".
QByteArray bayerBars(int width, const QString &order)
{
    QByteArray bytes;
    for (int index = 0; index < 2 * width; ++index) {
        const QColor &bar = bars.at(index % width * bars.size() / width);
        const QChar colour = order.at(index / width * 2 + index % 2);
        bytes.append(char(colour == 'R' ? bar.red() : colour == 'G' ? bar.green() : bar.blue()));
    }
    return bytes;
}

/// One line, by BT.601 in full range.
QByteArray yuyvBars(int width)
{
    QByteArray bytes;
    for (int x = 0; x < width; ++x) {
        const QColor &bar = bars.at(x * bars.size() / width);
        const double luma = 0.299 * bar.red() + 0.587 * bar.green() + 0.114 * bar.blue();
        const double chroma = x % 2 == 0 ? (bar.blue() - luma) / 1.772 : (bar.red() - luma) / 1.402;
        bytes.append(char(qRound(luma))).append(char(qBound(0, qRound(128 + chroma), 255)));
    }
    return bytes;
}

/// The first bar whose colour is wrong; empty if none is.
QString wrongBarIn(const QImage &picture)
{
    constexpr int tolerance = 40;
    for (int index = 0; index < bars.size(); ++index) {
        const QColor seen =
            picture.pixelColor(picture.width() * (2 * index + 1) / int(2 * bars.size()), picture.height() / 2);
        const QColor &bar = bars.at(index);
        if (!seen.isValid() || qAbs(seen.red() - bar.red()) > tolerance ||
            qAbs(seen.green() - bar.green()) > tolerance || qAbs(seen.blue() - bar.blue()) > tolerance)
            return bar.name() + " is " + seen.name();
    }
    return {};
}

/// Captures all of these nodes at once.
void expectBars(const QStringList &nodes, const QByteArray &lines)
{
    QVERIFY(write("/dev/lab-picture", lines));
    const ToolResult result = qmediactl(
        QStringList{"capture", media, "--frames", "2", "--timeout", "30", "-o", outputFile("bars.png")} + nodes);
    QVERIFY2(result, qPrintable(result.output));
    const QStringList files = QDir(outputFile("")).entryList({"bars*.png"});
    QCOMPARE(files.size(), nodes.size());
    for (const QString &file : files)
        QCOMPARE(wrongBarIn(QImage(outputFile(file))), "");
}

} // namespace

/// A test whose name starts with a board's runs only on that board. Each starts from freshly loaded drivers.
class TestCameras : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        QVERIFY(inGuest());
        QVERIFY(!std::exchange(m_isUsed, true) || runTool("reload-board", {}));
    }

    void any_camerasThatAreSetUpStreamTogether()
    {
        KernelDevice device(media);
        const CamerasOutcome result = connectCameras(device, *device.read(), {});
        QVERIFY(!result.failure && write("/proc/dynamic_debug/control", "func v4l2_subdev_enable_streams +p") &&
                runTool("dmesg", {"-c"}));
        const Topology &after = *result.after;
        std::list<HeldStream> streams;
        QStringList started;
        for (const auto &[camera, path, outcome] : result.cameras) {
            QVERIFY(!modesOf(device, after, camera).valueOr({}).isEmpty());
            if (outcome.failure) {
                qInfo().noquote() << describe(after, camera) << "is left out:" << outcome.reason;
                continue;
            }
            const HeldStream &stream = streams.emplace_back(after.entity(path.links.last().sink.entity)->devnode);
            QCOMPARE(stream.error(), knownError(after, path));
            if (stream.error() == 0)
                started.append(describe(after, camera));
        }
        QCOMPARE(int(streams.size()), expectedCameras());
        const QString log = runTool("dmesg", {}).output;
        for (const QString &camera : logsItsStarts() ? started : QStringList())
            QVERIFY2(log.contains("enable streams " + camera), qPrintable(camera + '\n' + log));
        streams.clear();
        for (const CameraOutcome &again : connectCameras(device, *device.read(), {}).cameras)
            QVERIFY(again.outcome.failure || again.outcome.sent.isEmpty());
    }

    void rkisp1_twoOutputsKeepTheirSizesInEitherOrder()
    {
        QList<QStringList> requests{{"rkisp1_mainpath", "--size", "1280x720"},
                                    {"rkisp1_selfpath", "--size", "640x480"}};
        for (int order = 0; order < 2; ++order) {
            QVERIFY(order == 0 || runTool("reload-board", {}));
            QString said;
            for (const QStringList &request : std::as_const(requests))
                said += qmediactl(QStringList{"connect", media, imx219} + request).output;
            QCOMPARE(sizeAt("rkisp1_mainpath") + ' ' + sizeAt("rkisp1_selfpath"), "1280×720 640×480");
            const Topology topology = *KernelDevice(media).read();
            const Rect crop = *topology.pad({idOf(topology, "rkisp1_resizer_mainpath"), 0})->format()->crop;
            QCOMPARE(qRound(100.0 * crop.width / crop.height), 178);
            QVERIFY(said.contains("so that the picture is not distorted"));
            const HeldStream main(nodeOf(media, "rkisp1_mainpath"));
            QVERIFY(main.error() == 0 && tryStreamOn(nodeOf(media, "rkisp1_selfpath")) == 0);
            requests.swapItemsAt(0, 1);
        }
    }

    void rkisp1_theSensorsModeAndRateAreChosen()
    {
        QVERIFY(
            qmediactl({"connect", media, imx219, "--sensor-size", "1920x1080", "--fps", "15", "--size", "640x360"}));
        QVERIFY(formatByMediaCtl(media, {idOf(*KernelDevice(media).read(), imx219), 0}).contains("/1920x1080"));
        QCOMPARE(sizeAt("rkisp1_mainpath"), "640×360");
        // 182.4 million pixels a second, in lines of 3448.
        QVERIFY(v4l2Ctl(nodeOf(media, imx219), {"-C", "vertical_blanking"}).output.contains(": 2447"));
        QVERIFY(qmediactl({"connect", media, imx219}).output.contains("Nothing to change."));
        QVERIFY(qmediactl({"cameras", media}).output.contains("* SRGGB10_1X10 1920×1080 at 15 fps"));
        const ToolResult tooFast = qmediactl({"connect", media, imx219, "--sensor-size", "3280x2464", "--fps", "90"});
        QVERIFY2(tooFast.status == 1 && tooFast.output.contains("does not give 90 frames a second"),
                 qPrintable(tooFast.output));
        QVERIFY(v4l2Ctl(nodeOf(media, imx219), {"-C", "vertical_blanking"}).output.contains(": 2447"));
        QVERIFY(qmediactl({"connect", media, "ov5640 0-003c", "--fps", "15"}));
        QVERIFY(formatByMediaCtl(media, {idOf(*KernelDevice(media).read(), "ov5640 0-003c"), 0}).contains("@1/15"));
    }

    void rkisp1_oneRemedyMendsThePipeline()
    {
        KernelDevice device(media);
        Topology now = *device.read();
        const auto applyOneRemedy = [&](const Changes &edit) {
            now = *Transaction(device, now).run(edit).after;
            const Result<Changes> remedy = planRemedy(device, now, check(now).findings.value(0), edit);
            QVERIFY(remedy && !remedy->isEmpty());
            now = *Transaction(device, now).run(*remedy).after;
            QCOMPARE(check(now).findings.value(0).message, "");
            QCOMPARE(tryStreamOn(nodeOf(media, "rkisp1_mainpath")), 0);
        };
        applyOneRemedy({});
        QCOMPARE(describe(*now.pad({idOf(now, "rkisp1_isp"), 0})->format()->crop), "(0,0)/3280×2464");
        applyOneRemedy({SetNodeFormat{idOf(now, "rkisp1_mainpath"), {"NV12", 1280, 720}}});
        QCOMPARE(describe(*now.entity(idOf(now, "rkisp1_mainpath"))->video->format), "NV12 1280×720");
        applyOneRemedy({SetLink{linkOf(now, imx219, 0, "rkisp1_csi"), false},
                        SetLink{linkOf(now, "ov5640 0-003c", 0, "rkisp1_csi"), true}});
    }

    void rpi5_theFrontEndGetsWideBayerAndGivesWay()
    {
        const ToolResult frontEnd = qmediactl({"connect", media, imx219, "rp1-cfe-fe-image0"});
        QVERIFY2(frontEnd && frontEnd.output.contains("libcamera"), qPrintable(frontEnd.output));
        QVERIFY(formatByMediaCtl(media, {idOf(*KernelDevice(media).read(), "csi2"), 1}).contains("SRGGB16_1X16"));
        QVERIFY(qmediactl({"connect", media, imx219, "rp1-cfe-csi2-ch0"}).output.contains("--only"));
        QVERIFY(qmediactl({"check", media, "--json"}).output.contains("awaited-node"));
        QVERIFY(qmediactl({"connect", media, imx219, "rp1-cfe-csi2-ch0", "--only", "--size", "640x480"}));
        QVERIFY(OutsideStream().start(nodeOf(media, "rp1-cfe-csi2-ch0")));
    }

    void rpi5_colourBarsComeOut()
    {
        QVERIFY(qmediactl({"connect", media, "--size", "640x480", "--code", "SRGGB8_1X8"}));
        expectBars({"rp1-cfe-csi2-ch0"}, bayerBars(640, "RGGB"));
    }

    void imx8mp_isp_colourBarsComeOut()
    {
        QVERIFY(qmediactl({"connect", media, "--size", "640x480", "--pixel-format", "YUYV"}));
        expectBars({"rkisp1_mainpath"}, yuyvBars(640));
    }

    void rpi5_fpdlink_colourBarsComeOut()
    {
        QVERIFY(qmediactl({"connect", media, "--size", "640x480"}));
        const QStringList nodes{"rp1-cfe-csi2-ch0", "rp1-cfe-csi2-ch2", "rp1-cfe-csi2-ch3"};
        expectBars(nodes.first(expectedCameras()), bayerBars(640, "GRBG"));
    }

    void rpi5_fpdlink_aSetUpIsSavedForTheNextBoot()
    {
        QVERIFY(qmediactl({"connect", media, "--size", "640x480", "--fps", "20"}));
        for (const char *name : {"set-up.json", "set-up.sh"})
            QVERIFY(qmediactl({"export", media, "-o", outputFile(name)}));
        QVERIFY(write(outputFile("boot-again"), "1"));
    }

    void rebooted_aSnapshotAndAScriptBringTheCamerasBack()
    {
        QVERIFY(runTool("use-tools", {"13"}));
        // The shell goes first, as only the first finds the board as the reboot has left it.
        const QList<QStringList> ways{{"sh", outputFile("set-up.sh")},
                                      {QMC_BINARY_DIR "/qmediactl", "apply", media, outputFile("set-up.json")},
                                      {QMC_BINARY_DIR "/qmediactl", "apply", media, outputFile("set-up.sh")}};
        for (const QStringList &command : ways) {
            QCOMPARE(qmediactl({"diff", media, outputFile("set-up.json")}).status, 1);
            const ToolResult applied = runTool(command.first(), command.mid(1));
            QVERIFY2(applied, qPrintable(applied.output));
            const ToolResult differences = qmediactl({"diff", media, outputFile("set-up.json")});
            QVERIFY2(differences, qPrintable(differences.output));
            const QStringList nodes{"rp1-cfe-csi2-ch0", "rp1-cfe-csi2-ch2", "rp1-cfe-csi2-ch3"};
            QVERIFY(qmediactl(QStringList{"capture", media, "--frames", "2", "--timeout", "30"} +
                              nodes.first(expectedCameras())));
            QVERIFY(runTool("reload-board", {}));
        }
    }

    void rk3568_aNodeTakesItsOwnStreamAndAFittingPixelFormat()
    {
        const QString node = showsRoutes() ? "rkcif-mipi0-id2" : "rkcif-mipi0-id0";
        const ToolResult connected = qmediactl({"connect", media, imx219, node});
        QVERIFY2(connected, qPrintable(connected.output));
        QVERIFY(v4l2Ctl(nodeOf(media, node), {"-V"}).output.contains(QRegularExpression("'(pRAA|RG10)'")));
        QCOMPARE(tryStreamOn(nodeOf(media, node)), 0);
        QVERIFY(v4l2Ctl(nodeOf(media, node), {"-v", "pixelformat=YUYV"}));
        QCOMPARE(qmediactl({"check", media, "--to", node}).status, 1);
    }

private:
    bool m_isUsed = false;
};

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    TestCameras test;
    const bool isRebooted = qgetenv("LAB_BOOT") == "2";
    const QByteArray board = qgetenv("LAB_BOARD").replace('-', '_');
    QStringList arguments = QCoreApplication::arguments();
    for (int index = 0; index < test.metaObject()->methodCount(); ++index) {
        const QByteArray name = test.metaObject()->method(index).name();
        const QByteArray prefix = name.left(name.lastIndexOf('_'));
        if (isRebooted ? prefix == "rebooted" : prefix == "any" || prefix == board)
            arguments.append(name);
    }
    return QTest::qExec(&test, arguments);
}

#include "test_cameras.moc"
