#include "core/capture/diagnosis.h"
#include "core/capture/recorder_group.h"
#include "core/device/offline/demo_device.h"
#include "core/device/ssh/board_stream.h"
#include "core/graph/tr.h"
#include "tests/support/graph_builder.h"
#include "tests/support/guest.h"

#include <QSignalSpy>
#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

namespace {

const FrameFormat tinyGrey{{u"GREY"_s, 2, 2}, {{2, 4}}};

EntityId demoNode(const char *name)
{
    return idOf(demoBoard(), name);
}

/// The demo under the name of a driver that waits for all nodes, with three of them behind the ISP.
Topology waitingBoard()
{
    Topology board = demoBoard();
    board.info.driver = u"unicam"_s;
    for (Link &link : board.links) {
        if (link.sink.entity == demoNode("3a statistics"))
            link.flags |= Link::Enabled;
    }
    return board;
}

/// Gives a frame each time that `hasFrame` says so.
CaptureTarget scripted(EntityId node, const std::function<bool(const StreamSession &)> &hasFrame)
{
    const auto run = [hasFrame](StreamSession &session) {
        session.begin(tinyGrey, buffersToRequest);
        for (quint32 sequence = 0; session.isRunning(); QThread::yieldCurrentThread()) {
            if (!hasFrame(session))
                continue;
            if (session.wantsBytes(false))
                session.offer({tinyGrey, {}, sequence});
            session.count({.sequence = sequence++, .sizes = {4}});
        }
        return MaybeFailure();
    };
    return {.node = node, .stream = {run}};
}

QList<CaptureOutcome> runToEnd(RecorderGroup &group)
{
    QSignalSpy ended(&group, &RecorderGroup::ended);
    group.start();
    ended.wait(60000);
    return group.outcomes();
}

} // namespace

class TestSeveralNodes : public QObject
{
    Q_OBJECT

private slots:
    void theOffsetIsBetweenNearestFrames()
    {
        QCOMPARE(timestampOffset({11, 21, 31}, {10, 20, 30, 40}), 1.0);
        QCOMPARE(timestampOffset({19, 29}, {10, 20, 30, 40}), -1.0);
        // Frames from before the reference began do not count, and nor does one that is late.
        QCOMPARE(timestampOffset({2, 12, 22, 32, 42, 52, 64, 72}, {50, 60, 70, 80}), 2.0);
        QCOMPARE(timestampOffset({1, 11, 21, 31, 41, 51, 61}, {0, 30, 60}), 1.0);
        QCOMPARE(timestampOffset({9, 19}, {20}), -1.0);
        QVERIFY(!timestampOffset({}, {1}) && !timestampOffset({1}, {}));
    }

    void eachNodeIsStartedOnce()
    {
        const Topology board = waitingBoard();
        DemoDevice device(board);
        const QList nodes{demoNode("main output"), demoNode("preview output")};
        const QList<CaptureTarget> targets = captureTargets(device, board, nodes).valueOr({});
        QCOMPARE(targets.size(), 2);
        QCOMPARE(targets[0].companions, QList{demoNode("3a statistics")});
        QCOMPARE(targets[1].companions, QList<EntityId>());
        QCOMPARE(captureTargets(device, board, {nodes[0], nodes[0]}).failure().cause, Cause::BadInput);
    }

    void aStreamRunsOnUntilAllHaveTheirFrames()
    {
        std::atomic<int> surplus = 0;
        const auto quick = [&](const StreamSession &session) {
            surplus += session.hasAllFrames() && surplus < 100 ? 1 : 0;
            return true;
        };
        const auto dependent = [&](const StreamSession & /*session*/) { return surplus == 100; };
        RecorderGroup group({scripted(1, quick), scripted(2, dependent)}, {.frames = 3, .timeout = 30s});
        const QList<CaptureOutcome> outcomes = runToEnd(group);
        for (const int index : {0, 1}) {
            QCOMPARE(outcomes[index].ending, EndReason::Frames);
            QCOMPARE(outcomes[index].statistics.frames, 3);
            QCOMPARE(group.takeFrame(index).value_or(Frame()).sequence, 2U);
        }
    }

    void aSuspendedTimeoutDoesNotExpire()
    {
        StreamSession session(u"/dev/video0"_s, {.timeout = 20ms});
        session.setTimeoutSuspended(true);
        session.begin(tinyGrey, buffersToRequest);
        const QDeadlineTimer later(20ms);
        QTRY_VERIFY(later.hasExpired());
        QVERIFY(session.isRunning());
        session.setTimeoutSuspended(false);
        QTRY_VERIFY(!session.isRunning());
    }

    void aStreamCanOutlastItsTimeout()
    {
        StreamSession session(u"/dev/video0"_s, {.timeout = 0ms, .outlastsTimeout = true});
        QList<EndReason> reported;
        const auto note = [&](const CaptureOutcome &outcome) { reported.append(outcome.ending); };
        connect(&session, &StreamSession::timedOut, this, note);
        connect(&session, &StreamSession::ended, this, note);
        const QSignalSpy resumed(&session, &StreamSession::resumed);
        session.begin(tinyGrey, buffersToRequest);
        QVERIFY(session.isRunning() && session.isRunning());
        session.count({.sizes = {4}});
        QVERIFY(resumed.size() == 1 && session.statistics().frames == 1 && session.isRunning());
        session.requestStop();
        QVERIFY(!session.isRunning());
        session.conclude(std::nullopt);
        QCOMPARE(reported, (QList{EndReason::NoFrames, EndReason::Stalled, EndReason::Stalled}));
    }

    void aBoardsLaterFramesDoNotReplaceTheLast()
    {
        StreamSession session(u"/dev/video0"_s, {.frames = 1, .streamsUntilStopped = true});
        BoardStream board("tag", {{u"/dev/video0"_s}}, session);
        board.handleLines("tag 0 7.1 cap dqbuf: 0 seq: 0 bytesused: 4 ts: 7.100000 (ts-monotonic)\n"
                          "tag 0 7.2 cap dqbuf: 1 seq: 1 bytesused: 4 ts: 7.200000 (ts-monotonic)\n");
        board.handleFrameData("tag\nlastmore");
        QVERIFY(board.hasLastFrame() && session.isRunning());
        QCOMPARE(session.takeFrame().value_or(Frame()).bytes(), "last");
    }

    void aCompanionsLateRefusalIsARefusal()
    {
        StreamSession session(u"/dev/video0"_s, {});
        BoardStream board("tag", {{u"/dev/video0"_s}, {.devnode = u"/dev/video1"_s, .entity = 7}}, session);
        board.handleLines("tag 0 7.1 cap dqbuf: 0 seq: 0 bytesused: 4 ts: 7.100000 (ts-monotonic)\n"
                          "tag 1 7.2 VIDIOC_REQBUFS returned -1 (Device or resource busy)\n");
        const CaptureOutcome outcome = outcomeOf(board.failure().value_or(Failure()));
        QVERIFY(outcome.ending == EndReason::Busy && outcome.failedCompanion == 7U);
    }

    void aRequiredNodeThatFailedIsBlamed()
    {
        const Topology board = waitingBoard();
        DemoDevice device(board);
        CaptureTarget waiting =
            scripted(demoNode("main output"), [](const StreamSession & /*session*/) { return false; });
        waiting.requiredNodes = {demoNode("preview output")};
        const auto refuse = [](StreamSession & /*session*/) -> MaybeFailure {
            return startFailure("node", "STREAMON", EPIPE);
        };
        RecorderGroup group({waiting, {.node = demoNode("preview output"), .stream = {refuse}}}, {.timeout = 1ms});
        const QList<CaptureOutcome> outcomes = runToEnd(group);
        QVERIFY(outcomes[0].ending == EndReason::NoFrames && outcomes[1].ending == EndReason::Refused);
        const Diagnosis diagnosis = diagnose(device, board, waiting.node, outcomes[0]);
        QCOMPARE(diagnosis.likelyCauses.size(), 1);
        QVERIFY(diagnosis.likelyCauses.first().contains("preview output") && !diagnosis.testPattern);
    }

    void aParameterNodeIsNamedBeforeTheSensor()
    {
        Topology board = waitingBoard();
        const EntityId node = demoNode("main output");
        Entity &parameters = *board.entity(demoNode("3a statistics"));
        parameters.video = VideoNode{VideoNode::Queue::MetaOutput};
        DemoDevice device(board);
        const Failure refusal =
            asCompanionFailure(parameters.id, parameters.devnode, startFailure(parameters.devnode, "QBUF", EINVAL));
        for (const CaptureOutcome &outcome : {outcomeOf(refusal), CaptureOutcome{.ending = EndReason::NoFrames}}) {
            const QString cause = diagnose(device, board, node, outcome).likelyCauses.value(0);
            QVERIFY2(cause.contains("3a statistics") && cause.contains("libcamera"), qPrintable(cause));
        }
        // Empty parameters of the extensible kind are valid.
        parameters.video = VideoNode{VideoNode::Queue::MetaOutput, false, NodeFormat{u"C55P"_s}};
        const QStringList causes = diagnose(device, board, node, {.ending = EndReason::NoFrames}).likelyCauses;
        QVERIFY(!causes.isEmpty() && causes.filter("libcamera").isEmpty());
    }

    void aNodeThatNothingFeedsIsNamed()
    {
        const Format format = busFormat("SBGGR8_1X8");
        Topology board =
            graphOf({subdev(1, "sensor", 0, 1, format), subdev(2, "idle", 1, 1, format),
                     subdev(3, "mixer", 2, 1, format), captureNode(4, "fed", "BA81"), captureNode(5, "spare", "BA81")},
                    {{{1, 0}, {3, 0}, fixedLink},
                     {{2, 1}, {3, 1}, fixedLink},
                     {{3, 2}, {4, 0}, fixedLink},
                     {{2, 1}, {5, 0}, Link::Enabled},
                     {{1, 0}, {2, 0}, 0}});
        board.info.driver = u"rp1-cfe"_s;
        OfflineDevice device(board);
        const QString cause = diagnose(device, board, 4, {.ending = EndReason::NoFrames}).likelyCauses.value(0);
        QVERIFY2(cause.contains("spare") && cause.contains("nothing feeds"), qPrintable(cause));
    }

    void aFrameHasItsPadsBayerOrder()
    {
        const Topology board = demoBoard();
        DemoDevice device(board);
        RecorderGroup group(captureTargets(device, board, {demoNode("front raw")}).valueOr({}),
                            {.frames = 1, .timeout = 60s});
        QCOMPARE(runToEnd(group).value(0).format.value_or(FrameFormat()).padOrder, BayerOrder::BGGR);
        QCOMPARE(group.takeFrame(0).value_or(Frame()).format.padOrder, BayerOrder::BGGR);
    }
};

QTEST_GUILESS_MAIN(TestSeveralNodes)
#include "test_several_nodes.moc"
