#include "tests/gui/support/log_probe.h"
#include "tests/support/guest.h"

#include <QAbstractButton>

using namespace qmc;
using namespace qmc::test;

namespace {

/// What media-ctl and v4l2-ctl say of all that these tests change.
QStringList setUpOfVimc()
{
    const QString media = mediaNodeOf("vimc");
    // vimc keeps showing the flag with which a colour space was asked for, and that is no setting.
    const QString node = v4l2Ctl(nodeOf(media, "Raw Capture 0"), {"-V"}).output.section("Flags", 0, 0);
    return (mediaCtl(media, {"-p"}).output + v4l2Ctl(nodeOf(media, "Sensor A"), {"-l"}).output + node).split('\n');
}

bool hasAllControls(TestWindow &ui)
{
    return eventually([&] {
        return !ui.document().staleness() && std::ranges::all_of(entitiesWithSettings(ui.topology()), [&](EntityId id) {
            return ui.topology().entity(id)->controls || !ui.topology().entity(id)->name.startsWith("Sensor");
        });
    });
}

bool reloadVimc(TestWindow &ui)
{
    // It fails if it falls into the moment of a read.
    return eventually([] { return bool(runTool("rmmod", {"vimc"})); }) && logEndsWith(ui, "is gone") &&
           !reloadDriver("vimc").isEmpty();
}

} // namespace

class TestWindowHistory : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab."); }

    void logKeepsOursAndOthersApartAndAnyRowCanBeRestored()
    {
        const QString media = reloadDriver("vimc");
        const QStringList fresh = setUpOfVimc();
        const QString sensor = nodeOf(media, "Sensor A");
        TestWindow ui;
        QVERIFY(ui.open(media) && hasAllControls(ui));
        ui.editor().toggle(ui.link("Debayer B", 1, "Scaler"));
        Format bayer = *ui.topology().pad({ui.entity("Sensor A"), 0})->format();
        bayer.code = "SBGGR8_1X8";
        ui.editor().apply({SetFormat{{ui.entity("Sensor A"), 0}, bayer}});
        ui.editor().apply({SetControl{ui.entity("Sensor A"), 0, "hue", 9}});
        QVERIFY(ui.settle());
        QCOMPARE(logLines(ui).filter("| Done").size(), 4);

        // Our next change comes before the window has looked again.
        QVERIFY(v4l2Ctl(sensor, {"-c", "brightness=99"}));
        ui.editor().apply({SetControl{ui.entity("Sensor A"), 0, "contrast", 7}});
        QVERIFY(logEndsWith(ui, "contrast.*Done"));
        const QStringList lines = logLines(ui);
        QVERIFY2(lines.size() == 6 && lines[4].startsWith("brightness of \"Sensor A\" changed from 128 to 99. | By "),
                 qPrintable(lines.join('\n')));

        QVERIFY(compareWithLogRow(ui, 4, "before"));
        QCOMPARE(ui.comparison().differences().size(), 2);
        QVERIFY(v4l2Ctl(sensor, {"-c", "saturation=3"}));
        QVERIFY(eventually([&] { return ui.comparison().differences().size() == 3; }));
        QVERIFY(compareWithLogRow(ui, 0, "before") && restoreCompared(ui));
        QCOMPARE(setUpOfVimc(), fresh);
        QCOMPARE(ui.comparison().differences().size(), 0);
    }

    void ourStreamIsOursAndItsRefusalIsLogged()
    {
        const QString media = reloadDriver("vimc");
        TestWindow ui;
        QVERIFY(ui.open(media));
        ui.player().play(ui.entity("RGB/YUV Capture"));
        QVERIFY(logEndsWith(ui, "/dev/video.*Refused"));
        QVERIFY(makeVimcStreamable(media) && logEndsWith(ui, "changed from"));
        ui.player().play(ui.entity("Raw Capture 0"));
        QVERIFY(logEndsWith(ui, "started streaming.*By this window"));
        ui.player().stop();
        QVERIFY(logEndsWith(ui, "stopped streaming.*By this window"));
    }

    void theSetUpOutlivesTheDriver()
    {
        const QString media = reloadDriver("vimc");
        QVERIFY(makeVimcStreamable(media) && v4l2Ctl(nodeOf(media, "Sensor A"), {"-c", "test_pattern=3"}));
        TestWindow ui;
        QVERIFY(ui.open(media) && hasAllControls(ui));
        ui.editor().toggle(ui.link("Debayer B", 1, "Scaler"));
        QVERIFY(v4l2Ctl(nodeOf(media, "Sensor A"), {"-c", "brightness=99"}));
        QVERIFY(eventually([&] { return logLines(ui).size() == 3; }));
        const QStringList setUp = setUpOfVimc();

        QVERIFY(reloadVimc(ui) && eventually([&] { return ui.button("Restore the set-up"); }));
        QVERIFY(setUpOfVimc() != setUp);
        QVERIFY(ui.press("Restore the set-up") && eventually([&] { return ui.banner().contains("is restored"); }));
        QCOMPARE(setUpOfVimc(), setUp);

        QVERIFY(ui.press("Do so after each reload"));
        QVERIFY(reloadVimc(ui) && eventually([&] { return ui.banner().contains("is restored"); }));
        QCOMPARE(setUpOfVimc(), setUp);
        QCOMPARE(logLines(ui).filter("changed from").size(), 1);
    }

    void aReloadUnderOtherIdsAndNamesIsRestored()
    {
        if (!hasTestDriver())
            QSKIP("This kernel has no qmctest.");
        TestWindow ui;
        QVERIFY(ui.open(reloadDriver("qmctest")));
        ui.editor().toggle(ui.link("test pattern", 0, "isp"));
        QVERIFY(ui.settle() && eventually([] { return bool(runTool("rmmod", {"qmctest"})); }));
        const QString media = reloadDriver("qmctest", {"id_shift=7", "i2c_bus=11"});
        QVERIFY(eventually([&] { return ui.press("Restore the set-up"); }));
        QVERIFY(eventually([&] { return ui.banner().contains("is restored"); }));
        QVERIFY(Topology{.links = linksByMediaCtl(media)}.link(ui.link("test pattern", 0, "isp"))->isEnabled());
    }
};

QTEST_MAIN(TestWindowHistory)
#include "test_window_history.moc"
