#include "core/history/device_monitor.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"
#include "tests/support/timers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSignalSpy>
#include <QTest>

#include <csignal>

using namespace qmc;
using namespace qmc::test;

namespace {

constexpr int timeoutMs = 120000;
const QString debayerLink = "'Debayer A':1->'Scaler':0[%1]";

bool unload(const QString &driver)
{
    // It fails if it falls into the moment of a read.
    return QTest::qWaitFor([&] { return bool(runTool("rmmod", {driver})); }, timeoutMs);
}

} // namespace

/// `qmediactl watch`, while media-ctl, v4l2-ctl, rmmod and modprobe work on real drivers.
class TestKernelWatchCommand : public QObject
{
    Q_OBJECT

    bool startWatching(const QString &program, const QStringList &arguments)
    {
        m_watch.start(program, arguments);
        QByteArray notes;
        return QTest::qWaitFor([&] { return (notes += m_watch.readAllStandardError()).contains("Watching"); },
                               timeoutMs);
    }

    bool watch(const QString &source)
    {
        return startWatching(QMC_BINARY_DIR "/qmediactl", {"watch", source, "--json"});
    }

    QByteArray nextLine()
    {
        return QTest::qWaitFor([this] { return m_watch.canReadLine(); }, timeoutMs) ? m_watch.readLine() : QByteArray();
    }

    /// Its kind, and for a change, the new value.
    QString nextEvent()
    {
        m_event = QJsonDocument::fromJson(nextLine()).object();
        return (m_event["kind"].toString() + ' ' + m_event["to"].toString()).trimmed();
    }

    /// A tool can end before its name is read, but no other name may ever take its place.
    bool isBy(const QString &tool) const
    {
        const QJsonArray processes = m_event["processes"].toArray();
        return processes.size() == 1 && processes.first()["name"].toString(tool) == tool;
    }

    bool endsBy(int signal)
    {
        kill(static_cast<pid_t>(m_watch.processId()), signal);
        return m_watch.waitForFinished(timeoutMs) && m_watch.exitStatus() == QProcess::CrashExit &&
               m_watch.exitCode() == signal && m_watch.readAllStandardOutput().isEmpty();
    }

    QProcess m_watch;
    QJsonObject m_event;
    QString m_media;

private slots:
    void init()
    {
        QVERIFY2(inGuest(), "Run this through tests/kernel/run-test.");
        m_media = reloadDriver("vimc");
        QVERIFY(makeVimcStreamable(m_media));
    }

    void cleanup()
    {
        m_watch.kill();
        m_watch.waitForFinished();
    }

    void tellsWhoChangedWhatAndOfReloads()
    {
        const QString sensor = nodeOf(m_media, "Sensor A");
        const QString node = nodeOf(m_media, "Raw Capture 0");
        QVERIFY(watch(m_media));
        QVERIFY(mediaCtl(m_media, {"-l", debayerLink.arg(0)}));
        QCOMPARE(nextEvent(), "changed disabled");
        QVERIFY(isBy("media-ctl"));
        QVERIFY(v4l2Ctl(sensor, {"-c", "brightness=99"}));
        QCOMPARE(nextEvent(), "changed 99");
        QVERIFY(isBy("v4l2-ctl"));
        QCOMPARE(m_event["from"], "128");

        OutsideStream capture;
        QVERIFY(capture.start(node));
        QCOMPARE(nextEvent(), "stream-started");
        QCOMPARE(m_event["processes"].toArray().first()["pid"].toInteger(), capture.pid());
        // v4l2-ctl keeps the media node open too, so either may have changed the link.
        QVERIFY(mediaCtl(m_media, {"-l", "'RGB/YUV Input':0->'Scaler':0[1]"}));
        QCOMPARE(nextEvent(), "changed enabled");
        QCOMPARE(m_event["processes"].toArray().size(), 2);
        capture.stop();
        QCOMPARE(nextEvent(), "stream-stopped");

        QVERIFY(unload("vimc"));
        QCOMPARE(nextEvent(), "gone");
        QVERIFY(!reloadDriver("vimc").isEmpty());
        QCOMPARE(nextEvent(), "back");
        QVERIFY(endsBy(SIGINT));
    }

    void aReloadBetweenTwoLooksIsAReload()
    {
        QVERIFY(v4l2Ctl(nodeOf(m_media, "Sensor A"), {"-c", "brightness=99"}));
        QVERIFY(watch(m_media));
        kill(static_cast<pid_t>(m_watch.processId()), SIGSTOP);
        QVERIFY(!reloadDriver("vimc").isEmpty());
        kill(static_cast<pid_t>(m_watch.processId()), SIGCONT);
        QCOMPARE(nextEvent(), "back");
        QVERIFY(mediaCtl(m_media, {"-l", debayerLink.arg(0)}));
        QCOMPARE(nextEvent(), "changed disabled");
    }

    void namesNobodyWithoutRoot()
    {
        QVERIFY(runTool("sh", {"-c", "chmod a+rw /dev/media* /dev/video* /dev/v4l-subdev*"}));
        const Unprivileged nobody;
        const Result<Source> source = openSource(m_media);
        DeviceMonitor monitor(*source->devices.front(), source->kind);
        QSignalSpy ready(&monitor, &DeviceMonitor::ready);
        QList<Event> events;
        connect(&monitor, &DeviceMonitor::observed, this,
                [&](const DeviceState &, const Observation &observation) { events += observation.events; });
        monitor.setWatching(true);
        QVERIFY(monitor.device().read() && ready.wait(timeoutMs));
        QVERIFY(v4l2Ctl(nodeOf(m_media, "Sensor B"), {"-c", "hue=5"}));
        QVERIFY(QTest::qWaitFor([&] { return !events.isEmpty(); }, timeoutMs));
        QCOMPARE(events.first().message, "hue of \"Sensor B\" changed from 0 to 5.");
        QCOMPARE(events.first().processes, QList<Process>());
    }

    void isIdleAndChangesNothing()
    {
        if (!hasTestDriver())
            QSKIP("This kernel has no qmctest.");
        const Result<Source> source = openSource(reloadDriver("qmctest"));
        const qint64 changes = testDriverParameter("changes");
        DeviceMonitor monitor(*source->devices.front(), source->kind);
        QSignalSpy ready(&monitor, &DeviceMonitor::ready);
        monitor.setWatching(true);
        QVERIFY(monitor.device().read() && ready.wait(timeoutMs));
        fastForward(monitor);
        QVERIFY(!hasTimers(monitor) && !hasTimers(monitor.device().device()));
        QCOMPARE(testDriverParameter("changes"), changes);
    }

    void endsWhenItsReaderDoes()
    {
        QVERIFY(startWatching("bash", {"-o", "pipefail", "-c", "\"$0\" watch \"$1\" | head -n 1",
                                       QString(QMC_BINARY_DIR "/qmediactl"), m_media}));
        QVERIFY(mediaCtl(m_media, {"-l", debayerLink.arg(0)}));
        const QByteArray line = nextLine();
        QVERIFY2(line.contains("\"Scaler\":0 changed from enabled to disabled. By "), line);
        QVERIFY(QTest::qWaitFor([this] { return m_watch.state() == QProcess::NotRunning; }, timeoutMs));
        QCOMPARE(m_watch.exitCode(), 0);
        QCOMPARE(m_watch.readAllStandardError(), "");
    }

    void worksOverSsh()
    {
        GuestSshd board;
        QVERIFY2(board.start(), qPrintable(board.log()));
        QVERIFY(watch(board.url(m_media)));
        QVERIFY(mediaCtl(m_media, {"-l", debayerLink.arg(0)}));
        QCOMPARE(nextEvent(), "changed disabled");
        QCOMPARE(m_event["processes"].toArray().size(), 0);
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(m_media, "Raw Capture 0")));
        QCOMPARE(nextEvent(), "stream-started");
        capture.stop();
        QCOMPARE(nextEvent(), "stream-stopped");
        board.stop();
        QCOMPARE(nextEvent(), "gone");
        QVERIFY(board.start());
        QCOMPARE(nextEvent(), "back");
        QVERIFY(endsBy(SIGTERM));
    }
};

QTEST_GUILESS_MAIN(TestKernelWatchCommand)
#include "test_kernel_watch_command.moc"
