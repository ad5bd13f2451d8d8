#include "core/device/kernel/kernel_device.h"
#include "core/graph/tr.h"
#include "core/plan/simulate.h"
#include "core/text/apply_file.h"
#include "core/text/commands/command_writer.h"
#include "core/text/script/writer.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

/// Lines and scripts that we write, run by real shells with the real media-ctl and v4l2-ctl.
class TestKernelScripts : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase();
    void eachCommandLineDoesWhatItSays();
    void aScriptRestoresTheTestBoardUnderOtherNumbers();
    void aScriptRestoresVimc();
    void aScriptPassesFixedValuesAndStopsAtARealFailure();
    void aScriptFailsWithoutARouteThatItNeeds();

private:
    QByteArray m_script;
    Topology m_saved;
};

namespace {

const QString testDriver = u"qmctest"_s;
const QStringList otherBoot{u"i2c_bus=11"_s, u"id_shift=7"_s};

Topology readNow(const QString &media)
{
    return *KernelDevice(media).read();
}

/// What went wrong; empty on success.
QString runShell(const QString &code, bool busybox = false)
{
    // A script starts hundreds of programs, which takes longer under emulation than runTool() waits.
    QProcess shell;
    shell.start(busybox ? u"busybox"_s : u"env"_s, {busybox ? u"sh"_s : u"dash"_s, u"-c"_s, code});
    const bool succeeded = shell.waitForFinished(-1) && shell.exitCode() == 0;
    return succeeded ? QString() : u"failed: "_s + QString::fromUtf8(shell.readAllStandardError());
}

QString applyScript(const QString &media, const QByteArray &script)
{
    KernelDevice device(media);
    const Topology before = *device.read();
    const Result<Plan> plan = planApply(before, script);
    return (plan ? Transaction(device, before).run(plan->changes).failure : plan.failure()).value_or(Failure()).message;
}

/// The entities whose state differs, taken in order: ids and names may be others.
QStringList differences(const Topology &a, const Topology &b)
{
    QStringList names;
    if (!std::ranges::equal(a.links, b.links, {}, &Link::flags, &Link::flags))
        names.append(u"links"_s);
    for (qsizetype i = 0; i < a.entities.size(); ++i) {
        const Entity &x = a.entities.at(i);
        const Entity &y = b.entities.at(i);
        const auto samePad = [](const Pad &p, const Pad &q) {
            return p.formats == q.formats && (!p.dv || p.dv->current->width == q.dv->current->width);
        };
        if (!std::ranges::equal(x.pads, y.pads, samePad) || (x.video && x.video->format != y.video->format))
            names.append(x.name);
    }
    return names;
}

} // namespace

void TestKernelScripts::initTestCase()
{
    if (!inGuest() || !hasTestDriver())
        QSKIP("This needs the guest, with the test driver");
}

/// It leaves a set-up that streams, for the next test.
void TestKernelScripts::eachCommandLineDoesWhatItSays()
{
    const QString media = reloadDriver(testDriver);
    const Topology fresh = readNow(media);
    const auto pad = [&](const QString &name, quint32 index = 0) { return PadId{idOf(fresh, name), index}; };
    const auto link = [&](PadId source, PadId sink) { return SetLink{{source, sink}, true}; };
    const QString longName = u"long name that is cut inside: été filter"_s;
    const QString oddName = u"it's \"odd\" <b>&$HOME %1"_s;
    const PadId secondTwin{pad(u"twin"_s).entity + 3, 0};
    const PadId hdmi = pad(u"hdmi receiver"_s);
    const SetLink statistics{linkOf(fresh, u"isp"_s, 2, u"isp stats"_s), false};
    const Changes changes{statistics,
                          SetLink{statistics.link, true},
                          link(pad(u"router"_s, 3), pad(longName)),
                          link(pad(longName, 1), pad(oddName)),
                          link(pad(oddName, 1), secondTwin),
                          SetFormat{secondTwin, {0, u"RGB888_1X24"_s, 64, 32, u"none"_s}},
                          SetFormat{pad(u"twin"_s), {0, u"0x300f"_s, 128, 64, u"none"_s}},
                          SetDvTimings{hdmi, std::nullopt},
                          SetDvTimings{hdmi, fresh.pad(hdmi)->dv->current},
                          SetDvTimings{hdmi, std::nullopt},
                          SetFormat{pad(u"sensor 4-0010"_s), {0, u"SRGGB10_1X10"_s, 1280, 720, u"none"_s}},
                          SetInterval{pad(u"sensor 4-0010"_s), 0, {1, 60}},
                          SetSelection{pad(u"isp"_s), 0, SetSelection::Target::Crop, {8, 4, 640, 480}},
                          SetSelection{pad(u"isp"_s), 0, SetSelection::Target::Compose, {0, 0, 320, 240}},
                          SetNodeFormat{pad(u"raw capture"_s).entity, {u"RG10"_s, 320, 240, u"none"_s}},
                          SetNodeFormat{pad(u"yuv capture"_s).entity, {u"NM16"_s, 64, 64, u"none"_s}},
                          SetNodeFormat{pad(u"memory input"_s).entity, {u"RGB3"_s, 64, 64, u"none"_s}}};
    Topology now = fresh;
    for (Change change : changes) {
        const QString line = commandLine(now, change);
        if (auto *set = std::get_if<SetFormat>(&change); set && set->format.code == u"0x300f")
            set->format.code = u"SRGGB10_1X10"_s;
        QVERIFY2(!isInEffect(now, change), qPrintable(line));
        QCOMPARE(runShell(line), QString());
        now = readNow(media);
        QVERIFY2(isInEffect(now, change), qPrintable(line));
    }
    QCOMPARE(now.pad(pad(u"isp"_s))->format()->code, u"SRGGB10_1X10"_s);
    m_saved = now;
    m_script = writeScript(now);
}

void TestKernelScripts::aScriptRestoresTheTestBoardUnderOtherNumbers()
{
    QVERIFY(!m_script.isEmpty());
    // The drivers swap their media and video node numbers.
    QVERIFY(runTool(u"rmmod"_s, {u"vimc"_s}));
    QString media = reloadDriver(testDriver, otherBoot);
    QVERIFY(media != m_saved.info.path && !reloadDriver(u"vimc"_s).isEmpty());
    QVERIFY(differences(readNow(media), m_saved).size() > 5);
    QCOMPARE(runShell(QString::fromUtf8(m_script), true), QString());
    QCOMPARE(differences(readNow(media), m_saved), QStringList());
    QVERIFY(OutsideStream().start(nodeOf(media, u"raw capture"_s)));

    media = reloadDriver(testDriver, otherBoot);
    QCOMPARE(applyScript(media, m_script), QString());
    QCOMPARE(differences(readNow(media), m_saved), QStringList());
    QVERIFY(OutsideStream().start(nodeOf(media, u"raw capture"_s)));
}

void TestKernelScripts::aScriptRestoresVimc()
{
    QString media = reloadDriver(u"vimc"_s);
    QVERIFY(makeVimcStreamable(media));
    QVERIFY(mediaCtl(media, {u"-l"_s, u"'Debayer A':1->'Scaler':0[0],'Debayer B':1->'Scaler':0[1]"_s}));
    const Topology saved = readNow(media);
    const QByteArray script = writeScript(saved);
    for (const bool byShell : {true, false}) {
        media = reloadDriver(u"vimc"_s);
        QVERIFY(!differences(readNow(media), saved).isEmpty());
        QCOMPARE(byShell ? runShell(QString::fromUtf8(script)) : applyScript(media, script), QString());
        QCOMPARE(differences(readNow(media), saved), QStringList());
        QVERIFY(OutsideStream().start(nodeOf(media, u"RGB/YUV Capture"_s)));
    }
}

void TestKernelScripts::aScriptPassesFixedValuesAndStopsAtARealFailure()
{
    const QString media = reloadDriver(testDriver);
    Topology sensor = readNow(media);
    sensor.entities = {*sensor.entity(idOf(sensor, u"sensor 4-0010"_s))};
    sensor.links.clear();
    const auto scriptOf = [](const Topology &topology) {
        return QString::fromUtf8(writeScript(topology).replace("\nmedia-ctl -d \"$media\" -r\n", "\n"));
    };
    // Every change would be refused, but none is sent as long as the pad has the value.
    QVERIFY(setTestDriverParameter(u"fail_from"_s, 1));
    QCOMPARE(runShell(scriptOf(sensor)), QString());
    QCOMPARE(testDriverParameter(u"changes"_s), 0);
    sensor.entities.first().pads.first().format()->height = 48;
    QVERIFY(runShell(scriptOf(sensor)).contains(u"Input/output error"));
    QCOMPARE(testDriverParameter(u"changes"_s), 1);

    sensor.info.busInfo = u"platform:other"_s;
    QVERIFY(runShell(scriptOf(sensor)).contains(u"no readable media device"));
    QCOMPARE(testDriverParameter(u"changes"_s), 1);
}

/// Both tables use the same pads, so no format shows which one the router has. Debian 12's media-ctl sets neither.
void TestKernelScripts::aScriptFailsWithoutARouteThatItNeeds()
{
    if (runTool(u"media-ctl"_s, {u"-h"_s}).output.contains(u"--set-routes"))
        QSKIP("This media-ctl can set routes");
    const QString media = reloadDriver(testDriver);
    const Topology straight = readNow(media);
    const SetRoutes crossed{idOf(straight, u"router"_s), {{0, 0, 3, 0, Route::Active}, {1, 0, 2, 0, Route::Active}}};
    KernelDevice device(media);
    QVERIFY(!Transaction(device, straight).run({crossed}).failure);
    const Topology before = readNow(media);
    QVERIFY(runShell(QString::fromUtf8(writeScript(straight))).contains(u"\"router\" needs the route 0/0 -> 2/0"));
    QCOMPARE(differences(readNow(media), before), QStringList());
}

QTEST_GUILESS_MAIN(TestKernelScripts)
#include "test_kernel_scripts.moc"
