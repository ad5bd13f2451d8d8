#include "core/capture/diagnosis.h"
#include "core/device/offline/demo_device.h"
#include "core/device/ssh/board_stream.h"
#include "core/device/ssh/sharing.h"
#include "core/device/ssh/stream_output.h"
#include "core/graph/tr.h"
#include "core/pixels/decode.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"
#include "tests/support/recording.h"

#include <QDir>
#include <QScopeGuard>
#include <QSemaphore>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

class TestStreams : public QObject
{
    Q_OBJECT

private slots:
    void gapsAreTheCamerasOnlyWhileItHasBuffers();
    void oddCounters();
    void aBoardsFramesAreCutByItsLines();
    void aBoardsErrnoIsExact();
    void onlyNewLogLinesAreKept();
    void aBoardStopsWhenTheDeskFallsSilent();
    void aUsersOwnConnectionSharingIsLeftAlone();
    void theDemoLocksAndFollowsItsControls();
    void theDemoFailsAsABoardWould();
    void aSlowViewSkipsFrames();
    void aDriverThatHangsIsNamed();
    void whatCannotStream();
};

namespace {

const FrameFormat tinyGrey{{u"GREY"_s, 2, 2}, {{2, 4}}};

/// A camera at 10 frames a second, whose clock is 500 s behind. Each pair is a sequence number and how late its
/// buffer went back.
Statistics counterOf(const QList<std::pair<quint32, double>> &buffers)
{
    FrameCounter counter(tinyGrey, 4);
    for (const auto &[sequence, delay] : buffers)
        counter.add({sequence, 1 + (sequence * 0.1), 501 + (sequence * 0.1) + delay, false, {4}});
    return counter.statistics();
}

const char *const twoPlaneFormat = R"(tag format Format Video Capture Multiplanar:
tag format 	Width/Height      : 2/2
tag format 	Pixel Format      : 'NM12' (Y/UV 4:2:0 (N-C))
tag format 	Colorspace        : Rec. 709
tag format 	Quantization      : Default (maps to Limited Range)
tag format 	Plane 0           :
tag format 	   Bytes per Line : 2
tag format 	   Size Image     : 8
tag format 	Plane 1           :
tag format 	   Bytes per Line : 3
tag format 	   Size Image     : 3
tag ready
)";

bool put(const QTemporaryDir &folder, const QString &name, const QByteArray &text)
{
    QFile file(folder.filePath(name));
    return file.open(QIODevice::WriteOnly) && file.write(text) > 0 &&
           file.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

EntityId demoNode(const char *name)
{
    return idOf(demoBoard(), name);
}

} // namespace

void TestStreams::gapsAreTheCamerasOnlyWhileItHasBuffers()
{
    const Statistics lossy = counterOf({{0, 0}, {1, 0}, {2, 0}, {3, 0.15}, {4, 0.05}, {5, 0}, {8, 0}, {9, 0}, {10, 0}});
    QVERIFY(lossy.frames == 9 && lossy.dropped == 2 && lossy.skipped == 0);
    QCOMPARE(qRound(lossy.fps.value_or(0) * 100), 800);
    // A link that takes a second for each frame.
    const Statistics slow = counterOf({{0, 0}, {1, 1}, {2, 1.9}, {3, 2.8}, {4, 3.7}, {12, 3.9}, {22, 3.9}, {32, 3.9}});
    QVERIFY(slow.frames == 8 && slow.dropped == 0 && slow.skipped == 25);
    QCOMPARE(qRound(slow.fps.value_or(0) * 100), 1000);
}

void TestStreams::oddCounters()
{
    FrameCounter counter(tinyGrey, 4);
    for (const quint32 sequence : {0xfffffffeU, 0xffffffffU, 1U, 1U, 0U})
        counter.add({.sequence = sequence, .sizes = {4}});
    counter.add({.sequence = 1, .flagged = true, .sizes = {0}});
    counter.add({.sequence = 2, .sizes = {3}});
    QCOMPARE(counter.statistics(), (Statistics{.frames = 7, .dropped = 1, .flagged = 1, .shortFrames = 1}));
}

void TestStreams::aBoardsFramesAreCutByItsLines()
{
    StreamSession session(u"/dev/video0"_s, {});
    BoardStream board("tag", {{u"/dev/video0"_s}}, session);
    const QByteArray lines =
        QByteArray(twoPlaneFormat) +
        "tag 0 7.0 \t\tVIDIOC_STREAMON returned 0 (Success)\n"
        "tag 0 7.1 cap dqbuf: 0 seq:      0 bytesused: 4/2 ts: 7.100000 (ts-monotonic)\n"
        "tag 0 7.2 cap dqbuf: 1 seq:      1 bytesused: 4/2 (error, ts-monotonic)\n"
        "tag 0 7.3 cap dqbuf: 2 seq:      2 bytesused: 8/2 offset: 4/0 ts: 7.300000 (ts-monotonic)\n";
    for (const char byte : lines)
        board.handleLines(QByteArray(1, byte));
    for (const char byte : QByteArray("Last login: nevertag\nYYYYU"))
        board.handleFrameData(QByteArray(1, byte));
    QVERIFY(!board.failure() && !session.takeFrame());
    board.handleFrameData("Vnext");
    const Frame frame = session.takeFrame().value_or(Frame());
    QCOMPARE(frame.planes, (QByteArrayList{"YYYY", "UV"}));
    QCOMPARE(frame.format, (FrameFormat{{u"NM12"_s, 2, 2, {}, {u"rec709"_s}}, {{2, 8}, {3, 3}}}));
    QCOMPARE(session.statistics(), (Statistics{.frames = 3, .flagged = 1}));

    board.handleLines("tag 0 7.4 VIDIOC_DQBUF: failed: No such device\ntag exited 0\n");
    QCOMPARE(board.failure().value_or(Failure()).cause, Cause::DeviceGone);
}

void TestStreams::aBoardsErrnoIsExact()
{
    const std::pair<QString, int> words[] = {{"Remote I/O error", EREMOTEIO},    {"No such device or address", ENXIO},
                                             {"Cannot allocate memory", ENOMEM}, {"Out of memory", ENOMEM},
                                             {"Resource busy", EBUSY},           {"I/O error", EIO}};
    for (const auto &[text, number] : words)
        QCOMPARE(readIoctlAnswer(u"\tVIDIOC_STREAMON returned -1 (%1)"_s.arg(text)).value_or(IoctlAnswer()).errorNumber,
                 number);
}

void TestStreams::onlyNewLogLinesAreKept()
{
    QCOMPARE(linesAdded({"a", "b", "c"}, {"b", "c", "d"}), QStringList{"d"});
    QCOMPARE(linesAdded({"a", "x"}, {"a", "x", "x"}), QStringList{"x"});
    QCOMPARE(linesAdded({"a", "b"}, {"a", "b"}), QStringList());
    QCOMPARE(linesAdded({"a"}, {"y", "z"}), (QStringList{"y", "z"}));
}

/// A pulled cable closes nothing, so the board has to notice by itself.
void TestStreams::aBoardStopsWhenTheDeskFallsSilent()
{
    const QTemporaryDir board;
    QVERIFY(put(board, "v4l2-ctl", "#!/bin/sh\ncase $* in *-mmap*) exec sleep 100 ;; esac\n") &&
            put(board, "dmesg", "#!/bin/sh\n"));
    for (const QStringList &shell : {QStringList{"sh"}, {"busybox", "sh"}}) {
        if (QStandardPaths::findExecutable(shell.first()).isEmpty())
            QSKIP("BusyBox is not installed, so only the kernel tests run its shell.");
        QProcess process;
        process.setEnvironment({"PATH=" + board.path() + ":/usr/bin:/bin"});
        process.start(shell.first(), shell.sliced(1));
        process.write(streamScript("tag", {{board.filePath("first")}, {board.filePath("second")}}, {}, 1s));
        QVERIFY(process.waitForFinished(60000));
        const QByteArray lines = process.readAllStandardError();
        QVERIFY2(lines.contains("tag exited 0") && lines.contains("tag exited 1") && lines.endsWith("tag end\n"),
                 lines.constData());
    }
}

void TestStreams::aUsersOwnConnectionSharingIsLeftAlone()
{
    if (QStandardPaths::findExecutable("ssh").isEmpty())
        QSKIP("ssh is not installed.");
    const QTemporaryDir home;
    const auto restore = qScopeGuard([old = qgetenv("HOME")] { qputenv("HOME", old); });
    qputenv("HOME", QFile::encodeName(home.path()));
    // ssh -G only prints its settings. It finds the home folder by the password file, and so has to be told.
    QVERIFY(QDir(home.path()).mkdir(".ssh") &&
            put(home, "ssh", "#!/bin/sh\nexec ssh -F \"$HOME/.ssh/config\" \"$@\"\n") &&
            put(home, ".ssh/config", "Host shared\nControlMaster auto\nControlPath /nonexistent/%h\n"));
    const ssh::Sharing theirs(home.filePath("ssh"), {.host = "shared"});
    QVERIFY(theirs.isPossible() && theirs.loginOptions().isEmpty());
    QVERIFY(theirs.sessionOptions().last().startsWith("/nonexistent/"));
    const ssh::Sharing ours(home.filePath("ssh"), {.host = "other"});
    QVERIFY(ours.loginOptions().contains("ControlPath=" + ours.sessionOptions().last()));
}

void TestStreams::theDemoLocksAndFollowsItsControls()
{
    DemoDevice device(demoBoard());
    const EntityId node = demoNode("preview output");
    Recording recording(device, *device.read(), node, {.timeout = 60s});
    const auto showsBars = [&] {
        const std::optional<Frame> frame = recording.recorder->takeFrame();
        return frame && differenceFromBars(decode(*frame).valueOr({}), 255, 2).isEmpty();
    };
    QVERIFY(recording.waitUntil([&] { return recording.frameSignals > 0; }));
    QVERIFY(!showsBars());
    QCOMPARE(device.read()->streams.value(0).node, node);

    const Diagnosis advice = diagnose(device, *device.read(), node, {.ending = EndReason::NoFrames});
    QVERIFY(advice.testPattern && advice.testPattern->title.contains("rear-cam"));
    QVERIFY(!Transaction(device, *device.read()).run(advice.testPattern->changes).failure);
    QVERIFY(recording.waitUntil(showsBars));
    QVERIFY(!diagnose(device, *device.read(), node, {.ending = EndReason::NoFrames}).testPattern);

    const CaptureOutcome outcome = recording.stop();
    QCOMPARE(outcome.ending, EndReason::Frames);
    QCOMPARE(qRound(outcome.statistics.fps.value_or(0)), 30);
    QVERIFY(device.read()->streams.isEmpty());
}

void TestStreams::theDemoFailsAsABoardWould()
{
    DemoDevice device(demoBoard());
    const CaptureOutcome refused = Recording(device, *device.read(), demoNode("rear raw"), {}).end();
    QVERIFY(refused.ending == EndReason::Refused && refused.errorNumber == EPIPE);
    const Diagnosis advice = diagnose(device, *device.read(), demoNode("rear raw"), refused);
    QVERIFY(advice.report.findings.value(0).remedy && advice.likelyCauses.isEmpty());

    device.setSimulatedStream(demoNode("front raw"), true);
    QCOMPARE(Recording(device, *device.read(), demoNode("front raw"), {}).end().ending, EndReason::Busy);
    QCOMPARE(device.read()->streams.size(), 1);
}

void TestStreams::aSlowViewSkipsFrames()
{
    DemoDevice device(demoBoard());
    Recording recording(device, *device.read(), demoNode("preview output"), {.frames = 12, .timeout = 60s});
    QCOMPARE(recording.end().statistics.frames, 12);
    QCOMPARE(recording.frameSignals, 1);
    QCOMPARE(recording.recorder->takeFrame().value_or(Frame()).sequence, 11U);
}

void TestStreams::aDriverThatHangsIsNamed()
{
    QSemaphore driver;
    const auto stuck = [&](StreamSession & /*session*/) {
        driver.acquire();
        return MaybeFailure();
    };
    Recorder recorder({.devnode = u"/dev/video0"_s, .stream = {stuck, 20ms}}, {});
    QSignalSpy failed(&recorder, &Recorder::failed);
    recorder.start();
    const bool wasNoticed = failed.wait(60000);
    driver.release();
    QVERIFY(wasNoticed && failed.first().first().value<CaptureOutcome>().message.contains("hangs"));
}

void TestStreams::whatCannotStream()
{
    const Topology board = demoBoard();
    OfflineDevice device(board);
    QVERIFY(captureTarget(device, board, demoNode("main output")).failure().message.contains("snapshot"));
    DemoDevice demo(board);
    for (const char *name : {"isp", "memory input"})
        QVERIFY(captureTarget(demo, board, demoNode(name)).failure().message.contains("not a capture node"));
}

QTEST_GUILESS_MAIN(TestStreams)
#include "test_streams.moc"
