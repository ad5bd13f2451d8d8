#include "core/capture/diagnosis.h"
#include "core/connect/plan_remedy.h"
#include "core/device/kernel/processes.h"
#include "core/graph/tr.h"
#include "core/pixels/decode.h"
#include "core/source/ssh_source.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"
#include "tests/support/recording.h"
#include "tests/support/samples.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTest>

#include <cerrno>
#include <csignal>

#include <unistd.h>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

/// The tests run over ssh, with the guest as its own board. Those with rows run on the ioctls too.
class TestKernelCapture : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase();
    void init();
    void cleanup();
    void cleanupTestCase() { m_sshd.reset(); }
    void framesAndStatistics_data() { bothWays(); }
    void framesAndStatistics();
    void ourStreamLocksItsLinksAndNothingElse_data() { bothWays(); }
    void ourStreamLocksItsLinksAndNothingElse();
    void aRefusalHasFindingsAndTheKernelsWords_data() { bothWays(); }
    void aRefusalHasFindingsAndTheKernelsWords();
    void busy_data() { bothWays(); }
    void busy();
    void injectedFaults_data() { bothWays(); }
    void injectedFaults();
    void unplugged_data() { bothWays(); }
    void unplugged();
    void metadataAndCompanions_data() { bothWays(); }
    void metadataAndCompanions();
    void aSlowLinkIsNotTheCamerasFault();
    void aBareBoardAndALostConnection();
    void ctrlC_data() { bothWays(); }
    void ctrlC();

private:
    static void bothWays();
    void open(const QString &media, const QString &node);
    void openVivid();
    void giveBoard(const QString &program, const QByteArray &script = {}) const;
    Recording record(CaptureOptions options);
    Diagnosis diagnosisOf(const CaptureOutcome &outcome) const;
    bool hasUsers() const;

    std::unique_ptr<GuestSshd> m_sshd;
    bool m_overSsh = false;
    QString m_vimc;
    Source m_source;
    Device *m_device = nullptr;
    Topology m_topology;
    EntityId m_node = 0;
    QString m_devnode;
};

namespace {

constexpr SshTimes emulated{.answer = 60s, .retry = 100ms, .poll = 200ms};
constexpr int timeoutMs = 60000;
const char *const utilities[] = {"dd", "dmesg", "tail", "grep"};

QByteArrayList mediaDebugSites()
{
    QByteArrayList lines = contentsOf("/proc/dynamic_debug/control").split('\n');
    lines.removeIf([](const QByteArray &line) { return !line.contains("[mc]") && !line.contains("[videodev]"); });
    return lines;
}

} // namespace

void TestKernelCapture::bothWays()
{
    QTest::addColumn<bool>("overSsh");
    QTest::newRow("local") << false;
    QTest::newRow("ssh") << true;
}

void TestKernelCapture::initTestCase()
{
    QVERIFY(inGuest());
    m_sshd = std::make_unique<GuestSshd>();
    QVERIFY2(m_sshd->start(), qPrintable(m_sshd->log()));
    m_vimc = mediaNodeOf("vimc");
    QVERIFY(makeVimcStreamable(m_vimc));
}

void TestKernelCapture::init()
{
    m_overSsh = qstrcmp(QTest::currentDataTag(), "local") != 0;
    m_sshd->setBoard({.busybox = true});
    for (const char *program : utilities)
        giveBoard(program);
}

void TestKernelCapture::cleanup()
{
    m_source = {};
    QTRY_VERIFY_WITH_TIMEOUT(!hasUsers(), timeoutMs);
}

void TestKernelCapture::giveBoard(const QString &program, const QByteArray &script) const
{
    QFile file(m_sshd->boardFolder() + u'/' + program);
    file.remove();
    if (script.isEmpty())
        QFile::link(QStandardPaths::findExecutable("busybox"), file.fileName());
    else if (file.open(QIODevice::WriteOnly) && file.write("#!/bin/sh\nPATH=/usr/bin:/bin\n" + script) > 0)
        file.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
}

void TestKernelCapture::open(const QString &media, const QString &node)
{
    Result<Source> source = m_overSsh ? openSshSource(m_sshd->url(media), emulated) : openSource(media);
    if (!source)
        qFatal("%s", qPrintable(source.failure().message));
    m_source = std::move(*source);
    m_device = &m_source.devices.front()->device();
    m_topology = *m_device->read();
    m_node = idOf(m_topology, node);
    m_devnode = m_topology.entity(m_node)->devnode;
}

void TestKernelCapture::openVivid()
{
    open(loadVividWebcam(10), "vivid-000-vid-cap");
}

Recording TestKernelCapture::record(CaptureOptions options)
{
    options.timeout = options.timeout == CaptureOptions().timeout ? 60s : options.timeout;
    return {*m_device, m_topology, m_node, options};
}

Diagnosis TestKernelCapture::diagnosisOf(const CaptureOutcome &outcome) const
{
    return diagnose(*m_device, m_device->read().valueOr({}), m_node, outcome);
}

bool TestKernelCapture::hasUsers() const
{
    const auto isNode = [&](const QFileInfo &file) { return file.symLinkTarget() == m_devnode; };
    return !kernel::findUsers({m_devnode}).byPath.isEmpty() || contentsOf("/proc/self/maps").contains("/dev/video") ||
           std::ranges::any_of(QDir("/proc/self/fd").entryInfoList(QDir::System | QDir::Files), isNode);
}

void TestKernelCapture::framesAndStatistics()
{
    const qsizetype logins = m_sshd->log().count("Accepted publickey");
    openVivid();
    Recording counted = record({.frames = 20});
    const CaptureOutcome outcome = counted.end();
    QVERIFY2(outcome.ending == EndReason::Frames, qPrintable(outcome.message));
    QVERIFY(!hasUsers());
    const Statistics &statistics = outcome.statistics;
    QVERIFY(statistics.frames == 20 && statistics.errors() == 0);
    // A busy host makes vivid itself miss frames.
    const double rate = statistics.fps.value_or(0) * static_cast<double>(19 + statistics.dropped) / 19;
    QVERIFY2(qAbs(rate - 10) < 2, qPrintable(describe(statistics).join(u' ')));
    const Frame last = counted.recorder->takeFrame().value_or(Frame());
    QCOMPARE(last.planes.size(), 2);
    QCOMPARE(differenceFromBars(decode(last).valueOr({}), 191, 3), "");

    Recording live = record({});
    for (int frame = 0; frame < 3; ++frame)
        QCOMPARE(live.nextFrame().value_or(Frame()).planes, last.planes);
    QCOMPARE(live.stop().ending, EndReason::Frames);
    QVERIFY(!hasUsers());
    QCOMPARE(m_sshd->log().count("Accepted publickey") - logins, m_overSsh ? 1 : 0);
}

void TestKernelCapture::ourStreamLocksItsLinksAndNothingElse()
{
    open(m_vimc, "Raw Capture 0");
    m_device->setWatching(true);
    m_topology = *m_device->read();
    QSignalSpy changed(m_device, &Device::mayHaveChanged);
    Recording recording = record({});
    QVERIFY(recording.nextFrame());
    QTRY_VERIFY_WITH_TIMEOUT(!changed.isEmpty(), timeoutMs);
    QTRY_COMPARE_WITH_TIMEOUT(m_device->read().valueOr({}).streams.value(0).node, m_node, timeoutMs);
    const Topology streaming = *m_device->read();
    const Outcome locked =
        Transaction(*m_device, streaming).run({SetLink{linkOf(streaming, "Debayer A", 1, "Scaler"), false}});
    QCOMPARE(locked.failure.value_or(Failure()).cause, Cause::Streaming);
    const SetControl flip{idOf(streaming, "Sensor A"), 0x00980914, "horizontal_flip", qint64{m_overSsh}};
    QVERIFY(!Transaction(*m_device, streaming).run({flip}).failure);
    QVERIFY(recording.nextFrame());
    recording.recorder.reset();
    QTRY_VERIFY_WITH_TIMEOUT(m_device->read().valueOr(streaming).streams.isEmpty(), timeoutMs);
}

void TestKernelCapture::aRefusalHasFindingsAndTheKernelsWords()
{
    QVERIFY(mediaCtl(m_vimc, {"-V", "\"Debayer A\":0 [fmt:SBGGR8_1X8/320x240]"}));
    open(m_vimc, "RGB/YUV Capture");
    QVERIFY(runTool("sh", {"-c", "echo 'func dev_dbg_obj +p' "
                                 ">/proc/dynamic_debug/control; echo earlier >/dev/kmsg"}));
    const QByteArrayList sites = mediaDebugSites();
    QVERIFY(sites.join().contains("=p"));
    const CaptureOutcome outcome = record({.kernelDebug = true}).end();
    QVERIFY2(outcome.ending == EndReason::Refused && outcome.errorNumber == EPIPE, qPrintable(outcome.message));
    QCOMPARE(outcome.warnings, QStringList());
    const QString log = outcome.kernelLog.lines.join(u'\n');
    QVERIFY2(log.contains("width does not match") && !log.contains("earlier") && !log.contains("exploring link"),
             qPrintable(log));
    QCOMPARE(mediaDebugSites(), sites);

    const Report report = diagnosisOf(outcome).report;
    QVERIFY(report.findings.value(0).remedy);
    QVERIFY(
        !Transaction(*m_device, m_topology).run(*planRemedy(*m_device, m_topology, report.findings.first())).failure);
    QCOMPARE(record({.frames = 1}).end().ending, EndReason::Frames);
}

void TestKernelCapture::busy()
{
    open(m_vimc, "Raw Capture 1");
    OutsideStream other;
    QVERIFY(other.start(m_devnode));
    const CaptureOutcome outcome = record({}).end();
    QVERIFY2(outcome.ending == EndReason::Busy && outcome.errorNumber == EBUSY, qPrintable(outcome.message));
    QCOMPARE(diagnosisOf(outcome).users, (QList<Process>{{other.pid(), "v4l2-ctl"}}));
    const qsizetype before = other.frames().size();
    QTRY_VERIFY_WITH_TIMEOUT(other.frames().size() > before, timeoutMs);
}

void TestKernelCapture::injectedFaults()
{
    openVivid();
    const auto inject = [&](const QString &control) { return bool(v4l2Ctl(m_devnode, {"-c", control})); };
    for (const QString &call : {u"reqbufs"_s, u"qbuf"_s, u"streamon"_s}) {
        QVERIFY(inject(u"inject_vidioc_%1_error=1"_s.arg(call)));
        const CaptureOutcome outcome = record({}).end();
        QVERIFY2(outcome.ending == EndReason::Refused && outcome.errorNumber == EINVAL &&
                     outcome.message.contains(call.toUpper()),
                 qPrintable(outcome.message));
        QCOMPARE(diagnosisOf(outcome).report.findings.size(), 0);
    }
    QVERIFY(inject("percentage_of_dropped_buffers=100"));
    const CaptureOutcome silent = record({.timeout = 500ms}).end();
    QVERIFY2(silent.ending == EndReason::NoFrames, qPrintable(silent.message));
    QVERIFY(!diagnosisOf(silent).likelyCauses.isEmpty());

    QVERIFY(inject("percentage_of_dropped_buffers=50,inject_v4l2_buf_flag_error=1"));
    Recording lossy = record({.frames = 20});
    const Statistics statistics = lossy.end().statistics;
    QVERIFY2(statistics.frames == 20 && statistics.dropped > 0 && statistics.flagged == 1,
             qPrintable(describe(statistics).join(u' ')));
    QVERIFY(lossy.recorder->takeFrame());

    QVERIFY(inject("percentage_of_dropped_buffers=0"));
    Recording stalling = record({.timeout = 4s});
    QVERIFY(stalling.nextFrame() && inject("percentage_of_dropped_buffers=100"));
    QCOMPARE(stalling.end().ending, EndReason::Stalled);

    QVERIFY(inject("percentage_of_dropped_buffers=0"));
    Recording breaking = record({});
    QVERIFY(breaking.nextFrame() && inject("inject_fatal_streaming_error=1"));
    const CaptureOutcome broken = breaking.end();
    QCOMPARE(broken.ending, EndReason::Failed);
    // If the fault meets v4l2-ctl as it hands a buffer back, it prints no error number.
    QVERIFY2(broken.errorNumber == EIO || broken.message.endsWith(u"qbuf error"), qPrintable(broken.message));
}

void TestKernelCapture::unplugged()
{
    if (!hasTestDriver())
        QSKIP("This kernel has no test driver.");
    open(reloadDriver("qmctest"), "raw capture");
    Recording recording = record({});
    QVERIFY(recording.nextFrame() && setBound("qmctest", false));
    const CaptureOutcome outcome = recording.end();
    QVERIFY2(outcome.ending == EndReason::Gone && outcome.errorNumber == ENODEV, qPrintable(outcome.message));
    QCOMPARE(record({}).end().ending, EndReason::Gone);
    QVERIFY(runTool("rmmod", {"qmctest"}));
}

void TestKernelCapture::metadataAndCompanions()
{
    if (!hasTestDriver())
        QSKIP("This kernel has no test driver.");
    const QString media = reloadDriver("qmctest", {"routes=0"});
    open(media, "isp stats");
    const CaptureOutcome statistics = record({.frames = 3}).end();
    QVERIFY2(statistics.ending == EndReason::Frames, qPrintable(statistics.message));
    QVERIFY(statistics.format->isMetadata && statistics.statistics.errors() == 0);

    // The test driver waits for nobody, so it borrows the name of one that does. Its router joins all its pads.
    m_topology.info.driver = "unicam";
    m_topology.entity(idOf(m_topology, "router"))->routes = {{0, 0, 2, 0, Route::Active}, {1, 0, 2, 1, Route::Active}};
    for (const auto &[asked, other] :
         {std::pair("raw capture", "isp stats"), std::pair("yuv capture", "memory input")}) {
        m_node = idOf(m_topology, asked);
        Recording recording = record({.wantsBytes = false});
        QCOMPARE(recording.recorder->target().companions, QList{idOf(m_topology, other)});
        QVERIFY(recording.waitUntil([&] { return recording.statistics.frames > 10; }));
        QTRY_COMPARE_WITH_TIMEOUT(m_device->read().valueOr({}).streams.size(), 2, timeoutMs);
        QCOMPARE(recording.stop().ending, EndReason::Frames);
        m_devnode = nodeOf(media, other);
        QVERIFY(!hasUsers());
    }
    OutsideStream other;
    QVERIFY(other.start(m_devnode, OutsideStream::Direction::Out));
    const CaptureOutcome outcome = record({}).end();
    QVERIFY2(outcome.ending == EndReason::Busy && outcome.message.contains("waits until " + m_devnode),
             qPrintable(outcome.message));
}

void TestKernelCapture::aSlowLinkIsNotTheCamerasFault()
{
    m_sshd->setBoard({.busybox = false});
    giveBoard("dd", "sleep 0.4; exec dd \"$@\"\n");
    openVivid();
    Recording recording = record({});
    QVERIFY(recording.waitUntil([&] { return recording.statistics.frames >= 9; }));
    QCOMPARE(differenceFromBars(decode(recording.nextFrame().value_or(Frame())).valueOr({}), 191, 3), "");
    const Statistics statistics = recording.stop().statistics;
    // The first frames are not held up yet, and a busy host can make vivid miss some of those.
    QVERIFY2(statistics.skipped >= 10 && statistics.dropped * 5 < statistics.skipped &&
                 qAbs(statistics.fps.value_or(0) - 10) < 2,
             qPrintable(describe(statistics).join(u' ')));
}

void TestKernelCapture::aBareBoardAndALostConnection()
{
    m_sshd->setBoard({.busybox = false}); // Busybox's shell can have the utilities built in.
    for (const char *program : utilities)
        QFile::remove(m_sshd->boardFolder() + u'/' + program);
    openVivid();
    Recording bare = record({.frames = 2, .kernelDebug = true});
    const CaptureOutcome outcome = bare.end();
    QCOMPARE(differenceFromBars(decode(bare.recorder->takeFrame().value_or(Frame())).valueOr({}), 191, 3), "");
    QVERIFY(outcome.kernelLog.unreadable.value_or("").contains("dmesg") && outcome.warnings.value(0).contains("grep"));

    giveBoard("grep");
    const QByteArrayList sites = mediaDebugSites();
    Recording recording = record({.kernelDebug = true});
    QVERIFY(recording.nextFrame() && mediaDebugSites() != sites);
    m_sshd->stop();
    const CaptureOutcome lost = recording.end();
    QVERIFY(m_sshd->start());
    QVERIFY2(lost.ending == EndReason::Gone && lost.message.contains("connection"), qPrintable(lost.message));
    QTRY_VERIFY_WITH_TIMEOUT(!hasUsers() && mediaDebugSites() == sites, timeoutMs);
}

void TestKernelCapture::ctrlC()
{
    m_devnode = nodeOf(m_vimc, "Raw Capture 1");
    const QByteArrayList sites = mediaDebugSites();
    QProcess program;
    program.setChildProcessModifier([] {
        setpgid(0, 0);
        std::signal(SIGINT, SIG_DFL);
    });
    program.start(QMC_BINARY_DIR "/qmediactl", {"capture", m_overSsh ? m_sshd->url(m_vimc) : m_vimc, m_devnode,
                                                "--frames=0", "--timeout=60", "--kernel-debug", "--json"});
    const auto streams = [&] { return v4l2Ctl(m_devnode, {"--list-buffers"}).output.contains("queued"); };
    QTRY_VERIFY_WITH_TIMEOUT(streams(), timeoutMs);
    QVERIFY(mediaDebugSites() != sites);
    QTest::qWait(1000);
    ::kill(-static_cast<pid_t>(program.processId()), SIGINT); // As a terminal does: ssh gets it too.
    QVERIFY(program.waitForFinished(timeoutMs) && program.exitStatus() == QProcess::NormalExit);
    const QByteArray output = program.readAllStandardOutput();
    QVERIFY2(program.exitCode() == 0 && QJsonDocument::fromJson(output)["frames"].toInt() > 0, output.constData());
    QTRY_VERIFY_WITH_TIMEOUT(!hasUsers() && mediaDebugSites() == sites, timeoutMs);
}

QTEST_GUILESS_MAIN(TestKernelCapture)
#include "test_kernel_capture.moc"
