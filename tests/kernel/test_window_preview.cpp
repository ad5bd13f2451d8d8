#include "tests/gui/support/preview_probe.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>

#include <csignal>

using namespace qmc;
using namespace qmc::test;

namespace {

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool isDebugOn()
{
    const QList<QByteArray> lines = contentsOf("/proc/dynamic_debug/control").split('\n');
    return std::ranges::any_of(
        lines, [](const QByteArray &line) { return line.contains("mc-entity.c") && line.contains(" =p "); });
}

/// Both drivers begin with eight bars: white, yellow, cyan, green, magenta, red, blue and black.
bool showsColourBars(TestWindow &ui)
{
    QString bars;
    for (int bar = 0; bar < 8; ++bar) {
        const QColor colour = colourAt(ui, (bar + 0.5) / 8, 0.8);
        bars += QString::number((colour.green() > 128 ? 4 : 0) + (colour.red() > 128 ? 2 : 0) +
                                (colour.blue() > 128 ? 1 : 0));
    }
    return bars == "76543210";
}

QString controlByV4l2Ctl(const QString &node, const QString &name)
{
    return v4l2Ctl(node, {"-C", name}).output.section(": ", 1).section(' ', 0, 0).trimmed();
}

QString loadVivid()
{
    reloadDriver("vivid", {"node_types=0x1", "num_inputs=1", "input_types=0"});
    return mediaNodeOf("vivid.0");
}

constexpr const char *vividNode = "vivid-000-vid-cap";

} // namespace

class TestWindowPreview : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab."); }

    void freshVimcIsRefusedExplainedAndFixed()
    {
        const QString media = reloadDriver("vimc");
        TestWindow ui;
        QVERIFY(ui.open(media));
        clickPlayButton(ui, "RGB/YUV Capture");
        QVERIFY(explains(ui, "The stream was refused") && ui.shows("EPIPE"));
        QVERIFY(ui.press("Try again with kernel debug") && explains(ui, "The stream was refused"));
        const QString log = ui.named<QPlainTextEdit>("Kernel log")->toPlainText();
        QVERIFY2(log.contains("failed validation"), qPrintable(log));
        QVERIFY(!isDebugOn());

        const Finding finding = tileOf(ui)->playback().diagnosis()->report.findings.value(0);
        QVERIFY(finding.remedy && ui.press(finding.remedy->title + ", and try again"));
        QVERIFY(showsLivePicture(ui) && showsColourBars(ui));
        QVERIFY(ui.press("Stop") && becomesIdle(ui));
        QVERIFY(ui.topology().streams.isEmpty());

        OutsideStream other;
        QVERIFY(other.start(nodeOf(media, "RGB/YUV Capture")));
        QVERIFY(ui.press("Play") && explains(ui, "The node is busy") && ui.shows("v4l2-ctl"));
    }

    void anUnconnectedNodeLeadsToAPicture()
    {
        const QString media = reloadDriver("vimc");
        QVERIFY(mediaCtl(media, {"-r"}));
        TestWindow ui;
        QVERIFY(ui.open(media));
        clickPlayButton(ui, "RGB/YUV Capture");
        QVERIFY(eventually([&] { return ui.press("Connect and play"); }));
        QVERIFY(showsLivePicture(ui) && showsColourBars(ui));
    }

    void twoSensorsPlayTogether()
    {
        const QString media = reloadDriver("vimc");
        QVERIFY(makeVimcStreamable(media));
        TestWindow ui;
        QVERIFY(ui.open(media));
        ui.player().play({ui.entity("Raw Capture 0"), ui.entity("Raw Capture 1")});
        QVERIFY(showsLivePicture(ui, "Raw Capture 0") && showsLivePicture(ui, "Raw Capture 1"));
        QVERIFY(tileOf(ui, "Raw Capture 0")->cameraIndex() == 0 && tileOf(ui, "Raw Capture 1")->cameraIndex() == 1);

        // vimc streams only one node of a pipeline. Its refusal costs the others nothing.
        ui.player().play(ui.entity("RGB/YUV Capture"));
        QVERIFY(explains(ui, "only one node of a pipeline") && ui.player().hasFrames(ui.entity("Raw Capture 0")));
        QVERIFY(ui.press("Play this node instead") && showsLivePicture(ui, "RGB/YUV Capture"));
        QVERIFY(!ui.player().isPlaying(ui.entity("Raw Capture 0")));

        const LinkId link = ui.link("Debayer A", 1, "Scaler");
        ui.editor().toggle(link);
        QVERIFY(eventually([&] { return !ui.isEnabled(link); }));
        QVERIFY(eventually([&] { return ui.player().playingNodes() == QList{ui.entity("Raw Capture 1")}; }));
        QVERIFY(showsLivePicture(ui, "Raw Capture 1") && OutsideStream().start(nodeOf(media, "Raw Capture 0")));
    }

    void ourStreamMakesWayAndFollowsAControl_data()
    {
        QTest::addColumn<bool>("overSsh");
        QTest::newRow("local") << false;
        QTest::newRow("ssh") << true;
    }

    void ourStreamMakesWayAndFollowsAControl()
    {
        QFETCH(const bool, overSsh);
        const QString media = reloadDriver("vimc");
        QVERIFY(makeVimcStreamable(media));
        GuestSshd board;
        QVERIFY2(!overSsh || board.start(), qPrintable(board.log()));
        TestWindow ui;
        QVERIFY(ui.open(overSsh ? board.url(media) : media));
        clickPlayButton(ui, "Raw Capture 0");
        QVERIFY(showsLivePicture(ui) && showsColourBars(ui));

        const QString sensor = nodeOf(media, "Sensor A");
        ui.selection().select(ui.entity("Sensor A"));
        QVERIFY(eventually([&] { return ui.named<QCheckBox>("Horizontal Flip"); }));
        ui.named<QCheckBox>("Horizontal Flip")->click();
        QVERIFY(ui.settle());
        QCOMPARE(controlByV4l2Ctl(sensor, "horizontal_flip"), "1");
        QVERIFY(eventually([&] { return !showsColourBars(ui); }));
        ui.editor().undo();
        QVERIFY(ui.settle());
        QCOMPARE(controlByV4l2Ctl(sensor, "horizontal_flip"), "0");
        QVERIFY(
            eventually([&] { return showsColourBars(ui) && !ui.named<QCheckBox>("Horizontal Flip")->isChecked(); }));

        const LinkId link = ui.link("Debayer A", 1, "Scaler");
        ui.editor().toggle(link);
        QVERIFY(eventually([&] { return !ui.isEnabled(link); }) && showsLivePicture(ui));
        QVERIFY(!Topology{.links = linksByMediaCtl(media)}.link(link)->isEnabled());
        QCOMPARE(board.log().count("Accepted publickey"), overSsh ? 1 : 0);

        if (overSsh) {
            board.stop();
            QVERIFY(explains(ui, "The device is gone"));
        } else {
            QVERIFY(ui.window().close() && becomesIdle(ui));
        }
        QVERIFY(eventually([&] { return OutsideStream().start(nodeOf(media, "Raw Capture 0")); }));
    }

    void vividsControlsAreAllShown()
    {
        const QString media = loadVivid();
        const QString node = nodeOf(media, vividNode);
        TestWindow ui;
        QVERIFY(ui.open(media));
        ui.selection().select(ui.entity(vividNode));
        QVERIFY(eventually([&] { return ui.named<QComboBox>("Test Pattern"); }));
        for (const char *mark : {"read-only", "inactive", "compound: shown only"})
            QVERIFY2(ui.shows(mark), mark);
        const std::tuple<QString, QString, QString> edits[] = {
            {"Integer 64 Bits", "integer_64_bits", "9007199254740993"}, {"String", "string", "abc"}};
        for (const auto &[label, name, value] : edits) {
            auto *field = ui.named<QLineEdit>(label);
            field->selectAll();
            QTest::keyClicks(field, value);
            QTest::keyClick(field, Qt::Key_Return);
            QVERIFY(ui.settle());
            QCOMPARE(controlByV4l2Ctl(node, name).remove('\''), value);
        }
        QVERIFY(!ui.named<QSpinBox>("Gain")->isEnabled());
        ui.named<QCheckBox>("Gain, Automatic")->click();
        QVERIFY(eventually([&] { return ui.named<QSpinBox>("Gain")->isEnabled(); }));

        const QTemporaryDir folder;
        chooseFile(folder.filePath("snapshot.json"));
        QVERIFY(ui.trigger("Save a snapshot…") && eventually([&] { return ui.status().contains("snapshot.json"); }));
        QVERIFY(contentsOf(folder.filePath("snapshot.json")).contains("gain_automatic"));
        ui.comparison().start(folder.filePath("snapshot.json"));
        QVERIFY(eventually([&] { return ui.comparison().name().has_value(); }));
        QCOMPARE(ui.comparison().differences().size(), 0);
        ui.editor().undo();
        QVERIFY(ui.settle());
        QCOMPARE(controlByV4l2Ctl(node, "gain_automatic"), "1");
        QVERIFY(ui.comparison().differences().value(0).text.contains("gain_automatic"));
    }

    /// The real executable, which must leave by its destructors: they stop the stream.
    void ctrlCEndsTheProgramInOrder()
    {
        const QString media = loadVivid();
        const QByteArray node = nodeOf(media, vividNode).toUtf8();
        QProcess program;
        program.start(QMC_BINARY_DIR "/qmediactl", {media});
        const auto hasBuffers = [&] {
            return contentsOf(QString("/proc/%1/maps").arg(program.processId())).contains(node);
        };
        QVERIFY(eventually([] { return bool(runTool("xdotool", {"search", "--name", "vivid"})); }));
        // A key that comes before the menus does nothing, and is repeated.
        QVERIFY(eventually([&] {
            runTool("xdotool", {"search", "--onlyvisible", "--name", "vivid", "windowfocus"});
            runTool("xdotool", {"key", "F6"});
            return QTest::qWaitFor(hasBuffers, 15000);
        }));
        QCOMPARE(kill(pid_t(program.processId()), SIGINT), 0);
        QVERIFY(program.waitForFinished(timeoutMs));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 128 + SIGINT);
    }

    void aSilentStreamStaysOnUntilFramesCome_data() { ourStreamMakesWayAndFollowsAControl_data(); }

    void aSilentStreamStaysOnUntilFramesCome()
    {
        QFETCH(const bool, overSsh);
        const QString media = loadVivid();
        const QString node = nodeOf(media, vividNode);
        GuestSshd board;
        QVERIFY2(!overSsh || board.start(), qPrintable(board.log()));
        TestWindow ui;
        QVERIFY(ui.open(overSsh ? board.url(media) : media));
        QVERIFY(v4l2Ctl(node, {"-c", "percentage_of_dropped_buffers=100"}));
        clickPlayButton(ui, vividNode);
        QVERIFY(eventually([&] { return ui.shows("No frame came") && ui.shows("Possible causes"); }));
        QVERIFY(v4l2Ctl(node, {"--stream-mmap"}).output.contains("busy"));
        QVERIFY(v4l2Ctl(node, {"-c", "percentage_of_dropped_buffers=0"}));
        QVERIFY(showsLivePicture(ui) && showsColourBars(ui) && !ui.shows("Possible causes"));
    }

    void vividsFaultsAreNamed()
    {
        const QString media = loadVivid();
        const QString node = nodeOf(media, vividNode);
        TestWindow ui;
        QVERIFY(ui.open(media));
        QVERIFY(v4l2Ctl(node, {"-c", "inject_vidioc_streamon_error=1"}));
        clickPlayButton(ui, vividNode);
        QVERIFY(explains(ui, "The stream was refused") && ui.shows("EINVAL"));

        QVERIFY(ui.press("Play") && showsLivePicture(ui) && showsColourBars(ui));
        v4l2Ctl(node, {"-c", "disconnect=1"});
        QVERIFY(explains(ui, "The device is gone"));
    }
};

QTEST_MAIN(TestWindowPreview)
#include "test_window_preview.moc"
