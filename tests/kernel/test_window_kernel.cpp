#include "core/graph/describe.h"
#include "tests/gui/support/drawn_links.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QComboBox>
#include <QPushButton>

#include <cerrno>

#include <fcntl.h>

using namespace qmc;
using namespace qmc::test;

namespace {

bool isEnabledIn(const QString &media, LinkId id)
{
    return Topology{.links = linksByMediaCtl(media)}.link(id)->isEnabled();
}

} // namespace

class TestWindowKernel : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab."); }

    /// The main job: the real executable, an X server's mouse, and media-ctl as the judge.
    void mouseClickInTheExecutableChangesTheLink()
    {
        const QString media = reloadDriver("vimc");
        QPoint point;
        LinkId link;
        {
            TestWindow twin;
            QVERIFY(twin.open(media));
            link = twin.link("Debayer B", 1, "Scaler");
            point = twin.canvas().viewport()->mapToGlobal(twin.pointOf(link));
        }
        QVERIFY(!isEnabledIn(media, link));
        QProcess program;
        program.start(QMC_BINARY_DIR "/qmediactl", {});
        const auto stop = qScopeGuard([&] {
            program.kill();
            program.waitForFinished();
        });
        // The title tells that the device is open; a click before the layout is done finds no link, and is repeated.
        QVERIFY(eventually([] { return bool(runTool("xdotool", {"search", "--name", "VIMC MDEV"})); }));
        QVERIFY(eventually([&] {
            runTool("xdotool", {"mousemove", QString::number(point.x()), QString::number(point.y()), "click", "1"});
            return QTest::qWaitFor([&] { return isEnabledIn(media, link); }, 10000);
        }));
        runTool("xdotool", {"mousemove", "0", "0"});
    }

    /// The debayer cannot take the RGB that the sensor starts in.
    void oneRemedyMakesFreshVimcStream()
    {
        const QString media = reloadDriver("vimc");
        const QString before = mediaCtl(media, {"-p"}).output;
        TestWindow ui;
        QVERIFY(ui.open(media));
        ui.key(Qt::Key_P, Qt::ControlModifier);
        QTest::mouseClick(ui.button("Make the formats match"), Qt::LeftButton);
        QVERIFY(ui.settle());
        QCOMPARE(ui.banner(), "");
        QVERIFY(OutsideStream().start(nodeOf(media, "RGB/YUV Capture")));
        QVERIFY(eventually([&] { return ui.topology().streams.isEmpty(); }));
        ui.editor().undo();
        QVERIFY(ui.settle());
        QCOMPARE(mediaCtl(media, {"-p"}).output, before);
    }

    void anEmptiedRoutingTableCanBeFilledAndUndone()
    {
        TestWindow ui;
        QVERIFY(ui.open(reloadDriver("qmctest")));
        const EntityId router = ui.entity("router");
        const Entity fresh = *ui.topology().entity(router);
        const auto routesAfter = [&](const QStringList &buttons) {
            for (const QString &text : buttons)
                ui.button(text)->click();
            ui.settle();
            return ui.topology().entity(router)->routes;
        };
        ui.selection().select(router);
        QCOMPARE(routesAfter({"Remove route", "Remove route", "Apply"}), QList<Route>());
        QVERIFY(ui.button("Add route"));
        QCOMPARE(routesAfter({"Add route", "Apply"}), (QList<Route>{{0, 0, 2, 0, Route::Active}}));
        ui.editor().undo();
        QCOMPARE(routesAfter({}), QList<Route>());
        ui.editor().undo();
        QVERIFY(ui.settle());
        QVERIFY(ui.topology().entity(router)->routes == fresh.routes &&
                ui.topology().entity(router)->pads == fresh.pads);
    }

    void lockedLinksAreThoseThatGiveEbusy()
    {
        const QString media = reloadDriver("vimc");
        QVERIFY(makeVimcStreamable(media));
        TestWindow ui;
        QVERIFY(ui.open(media));
        for (const char *node : {"Raw Capture 0", "Raw Capture 1", "RGB/YUV Capture"}) {
            OutsideStream capture;
            QVERIFY(capture.start(nodeOf(media, node)));
            QVERIFY(eventually([&] { return ui.card(ui.entity(node)).streaming; }));
            const HeldNode device(media, O_RDWR);
            int locked = 0;
            for (const Link &link : linksByMediaCtl(media)) {
                if (link.isImmutable())
                    continue;
                const bool busy = device.setLink(link.id(), link.flags ^ Link::Enabled) == EBUSY;
                device.setLink(link.id(), link.flags);
                QVERIFY2(ui.wire(link.id()).locked == busy, qPrintable(describe(ui.topology(), link.id())));
                locked += busy ? 1 : 0;
            }
            QVERIFY(locked > 0);
            capture.stop();
            QVERIFY(eventually([&] { return ui.topology().streams.isEmpty(); }));
        }
    }

    void dynamicLinkTogglesMidStreamAndNoFrameIsLost()
    {
        const QString media = reloadDriver("qmctest");
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(media, "raw capture")));
        TestWindow ui;
        QVERIFY(ui.open(media));
        const LinkId dynamic = ui.link("isp", 2, "isp stats");
        ui.click(dynamic);
        QVERIFY(!isEnabledIn(media, dynamic));

        const LinkId locked = ui.link("isp", 1, "raw capture");
        ui.click(locked);
        QVERIFY2(ui.banner().contains("v4l2-ctl"), qPrintable(ui.banner()));
        ui.rightClick(locked);
        QVERIFY(ui.trigger("Try anyway"));
        QVERIFY(ui.banner().contains("streaming"));
        QVERIFY(isEnabledIn(media, locked));
        const QList<qint64> frames = capture.frames();
        QCOMPARE(frames.last() - frames.first() + 1, frames.size());
    }

    void switchesOverOrNamesTheCompetitor()
    {
        const QString media = reloadDriver("qmctest");
        TestWindow ui;
        QVERIFY(ui.open(media));
        const QList<Link> before = linksByMediaCtl(media);
        const LinkId pattern = ui.link("test pattern", 0, "isp");
        ui.rightClick(pattern);
        QVERIFY(ui.trigger("Enable without switching"));
        QVERIFY2(ui.banner().contains("competing") && ui.banner().contains("sensor 4-0010"), qPrintable(ui.banner()));
        QVERIFY(setTestDriverParameter("fail_once", 2));
        ui.click(pattern);
        QCOMPARE(linksByMediaCtl(media), before);
        ui.click(pattern);
        QVERIFY(isEnabledIn(media, pattern) && !isEnabledIn(media, ui.link("sensor 4-0010", 0, "isp")));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(linksByMediaCtl(media), before);
    }

    void adjustmentIsShownAndUndoRestoresSideEffects()
    {
        const QString media = reloadDriver("qmctest");
        QVERIFY(mediaCtl(media, {"-V", "\"scaler\":0 [crop:(8,8)/320x240]"}));
        TestWindow ui;
        QVERIFY(ui.open(media));
        const PadId pad{ui.entity("scaler"), 0};
        const QString before = formatByMediaCtl(media, pad);
        ui.click(pad);
        QVERIFY(eventually([&] { return ui.named<QComboBox>("Bus code")->count() == 4; }));
        QLineEdit *size = ui.named<QComboBox>("Size")->lineEdit();
        size->setText("803x601");
        QTest::keyClick(size, Qt::Key_Return);
        QVERIFY(ui.settle());
        QVERIFY2(ui.banner().contains("800") && size->text() == "800×600", qPrintable(ui.banner()));
        QVERIFY(formatByMediaCtl(media, pad).contains("crop:(0,0)/800x600"));
        QVERIFY(ui.trigger("Undo"));
        QCOMPARE(formatByMediaCtl(media, pad), before);

        ui.click(PadId{ui.entity("hdmi receiver"), 0});
        ui.button("Adopt the detected timings")->click();
        QVERIFY(ui.settle());
        QVERIFY(formatByMediaCtl(media, {ui.entity("hdmi receiver"), 0}).contains("1920x1080"));
    }

    void followsOtherProgramsAndTheDriver()
    {
        const QString media = reloadDriver("qmctest");
        TestWindow ui({.readOnly = true});
        QVERIFY(ui.open(media));
        const LinkId link = ui.link("isp", 1, "raw capture");
        const qint64 changes = testDriverParameter("changes");
        ui.click(link);
        QCOMPARE(testDriverParameter("changes"), changes);
        QVERIFY(setLinkByMediaCtl(media, *ui.topology().link(link), false));
        QVERIFY(agreesWithMediaCtl(ui, "qmctest"));

        const int listed = ui.find<DevicesPanel>()->count();
        QVERIFY(setBound("qmctest", false));
        QVERIFY(eventually([&] { return isStale(ui) && ui.find<DevicesPanel>()->count() == listed - 1; }));
        QVERIFY(ui.banner().contains("gone"));
        QVERIFY(setBound("qmctest", true));
        QVERIFY(agreesWithMediaCtl(ui, "qmctest"));
        QCOMPARE(ui.banner(), QString());

        QVERIFY(eventually([] { return bool(runTool("rmmod", {"qmctest"})); }));
        QVERIFY(eventually([&] { return isStale(ui); }));
        QVERIFY(!reloadDriver("qmctest", {"id_shift=7", "i2c_bus=11"}).isEmpty());
        QVERIFY(agreesWithMediaCtl(ui, "qmctest"));
        QVERIFY(ui.entity("sensor 11-0010") != 0);
    }

    void worksOverSshAndSurvivesAReboot()
    {
        const QString media = reloadDriver("vimc");
        GuestSshd board;
        QVERIFY2(board.start(), qPrintable(board.log()));
        TestWindow ui;
        QVERIFY(ui.open(board.url(media)));
        QVERIFY2(ui.banner().contains("Over ssh"), qPrintable(ui.banner()));
        const bool toolKnowsRoutes = mediaCtl(media, {"--help"}).output.contains("--set-routes");
        QCOMPARE(ui.banner().contains("routes"), !toolKnowsRoutes);
        const LinkId link = ui.link("Debayer B", 1, "Scaler");
        ui.click(link);
        QVERIFY(isEnabledIn(media, link));
        board.stop();
        QVERIFY(eventually([&] { return isStale(ui) && !ui.banner().isEmpty(); }));
        QCOMPARE(ui.wire(link).style, WireFace::Style::Enabled);
        QVERIFY(!reloadDriver("vimc").isEmpty() && board.start());
        QVERIFY(agreesWithMediaCtl(ui, "vimc"));
        QVERIFY(!ui.isEnabled(link));
    }
};

QTEST_MAIN(TestWindowKernel)
#include "test_window_kernel.moc"
