#include "tests/gui/support/test_window.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMetaMethod>
#include <QTemporaryFile>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString media = "/dev/media0";
const QString imx219 = "imx219 0-0010";

ToolResult qmediactl(const QStringList &arguments)
{
    return runTool(QMC_BINARY_DIR "/qmediactl", arguments);
}

QString timing()
{
    return v4l2Ctl(nodeOf(media, imx219), {"-C", "vertical_blanking,exposure"}).output.simplified();
}

/// Leaves the dialog open.
bool openConnectDialog(TestWindow &ui, const QString &from, const QString &to)
{
    ui.selection().select(ui.entity(to));
    if (!ui.trigger("Connect a pipeline…"))
        return false;
    auto *sources = ui.named<QComboBox>("From");
    sources->setCurrentIndex(sources->findData(ui.entity(from)));
    return true;
}

} // namespace

/// What takes the drivers of one board to show. Each test runs on the board that its name starts with.
class TestOneBoard : public QObject
{
    Q_OBJECT

private slots:
    void unicam_blankingAndExposureOutlastFailuresAndUndo()
    {
        QVERIFY(qmediactl({"connect", media, imx219, "unicam-image"}));
        for (const char *control : {"vertical_blanking=5000", "exposure=4000"})
            QVERIFY(v4l2Ctl(nodeOf(media, imx219), {"-c", control}));
        const QString before = timing();
        QCOMPARE(before, "exposure: 4000 vertical_blanking: 5000");
        QTemporaryFile script;
        QVERIFY(script.open());
        // Only the driver knows that it has no such interval to set.
        script.write(R"(media-ctl -V '"imx219 0-0010":0[fmt:SRGGB10_1X10/640x480@1/7]')");
        script.close();
        GuestSshd sshd;
        QVERIFY(sshd.start());
        for (const QString &source : {media, sshd.url(media)}) {
            QVERIFY(!qmediactl({"connect", source, imx219, "unicam-image", "--pixel-format", "NV12"}));
            QCOMPARE(timing(), before);
            for (const QStringList &failing :
                 {QStringList{"connect", source, imx219, "unicam-image", "--size", "1000x700"},
                  QStringList{"apply", source, script.fileName()}}) {
                const ToolResult result = qmediactl(failing);
                QVERIFY2(!result && result.output.contains("the device is as it was"), qPrintable(result.output));
                QCOMPARE(timing(), before);
            }
        }

        TestWindow ui;
        QVERIFY(ui.open(media) && openConnectDialog(ui, imx219, "unicam-image"));
        ui.named<QComboBox>("Size")->setEditText("640x480");
        QVERIFY(eventually([&] { return ui.press("Apply"); }));
        QVERIFY(timing() != before && ui.trigger("Undo"));
        QCOMPARE(timing(), before);
    }

    void camss_aPathThatWasNotShownEvictsNoCameraUnasked()
    {
        if (runsLinux7())
            QSKIP("Only Linux 6.12 refuses to open the node behind the lab's second CSID.");
        QVERIFY(qmediactl({"connect", media, imx219, "msm_vfe0_video0"}));
        const QList<Link> before = linksByMediaCtl(media);
        TestWindow ui;
        QList<LogEntry> log;
        connect(&ui.editor(), &Editor::logged, this, [&](const QList<LogEntry> &entries) { log += entries; });
        QVERIFY(ui.open(media) && openConnectDialog(ui, "ov5640 0-003c", "msm_vfe0_video1"));
        QVERIFY(eventually([&] { return ui.press("Apply"); }));
        QCOMPARE(linksByMediaCtl(media), before);
        QVERIFY2(ui.banner().contains("cannot be opened") &&
                     ui.banner().contains(R"("msm_vfe0_video0" loses its source)"),
                 qPrintable(ui.banner()));
        QVERIFY(std::ranges::any_of(
            log, [](const LogEntry &entry) { return entry.failed && entry.result.contains("cannot be opened"); }));
        QVERIFY(ui.press("Connect anyway"));
        QVERIFY(Topology{.links = linksByMediaCtl(media)}.link(ui.link("msm_csiphy0", 1, "msm_csid0"))->isEnabled());
    }

    void rcar_vin_aPixelFormatThatIsNotListedIsRefusedInFewRoundTrips()
    {
        GuestSshd sshd;
        QVERIFY(sshd.start());
        const ToolResult result = qmediactl(
            {"connect", sshd.url(media), "ov5640 0-003c", "VIN0 output", "--pixel-format", "Y10", "--verbose"});
        const qsizetype roundTrips = result.output.count("127.0.0.1 $ ");
        qInfo() << roundTrips << "round trips";
        QVERIFY(roundTrips > 0 && roundTrips <= 20);
        QVERIFY(result.status == 1 && result.output.contains("has no pixel format Y10. It has NV12"));
    }
};

int main(int argc, char *argv[])
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    TestOneBoard test;
    QStringList arguments = QApplication::arguments();
    for (int index = 0; index < test.metaObject()->methodCount(); ++index) {
        if (const QByteArray name = test.metaObject()->method(index).name();
            name.startsWith(qgetenv("LAB_BOARD").replace('-', '_') + '_'))
            arguments.append(name);
    }
    return QTest::qExec(&test, arguments);
}

#include "test_one_board.moc"
