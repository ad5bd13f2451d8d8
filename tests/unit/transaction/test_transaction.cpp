#include "core/device/offline/demo_device.h"
#include "core/graph/describe.h"
#include "core/media/media_device.h"
#include "core/plan/match.h"
#include "tests/support/graph_builder.h"
#include "tests/support/odd_devices.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Lets a test act between any two steps.
class HookedDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck &check) override
    {
        Delivery delivery;
        for (const Change &change : changes) {
            delivery.failure = check(delivery.accepted);
            if (!delivery.failure)
                delivery.failure = OfflineDevice::deliver(known, {change}).failure;
            if (delivery.failure)
                break;
            ++delivery.accepted;
            afterStep(++steps, change);
        }
        delivery.readBack = read();
        return delivery;
    }

    void changeFromOutside(const Change &change) { QVERIFY(!OfflineDevice::deliver({}, {change}).failure); }

    std::function<void(int, const Change &)> afterStep = [](int, const Change &) {};
    int steps = 0;
};

const Changes switchToB{SetLink{twin::fromA, false}, SetLink{twin::fromB, true},
                        SetFormat{{twin::Scaler, 0}, busFormat("RGB888_1X24", 800, 600)}};

ConnectRequest between(const Topology &topology, EntityId from, EntityId to, const FormatRequest &format = {})
{
    return {findPaths(topology, from, to), format};
}

} // namespace

class TestTransaction : public QObject
{
    Q_OBJECT

private slots:
    void aCancellationAtEachStepIsRolledBack()
    {
        for (int step = 1; step <= switchToB.size(); ++step) {
            HookedDevice device(twin::board());
            Progress progress;
            device.afterStep = [&](int done, const Change &) {
                if (done == step)
                    progress.cancel();
            };
            const Outcome outcome = Transaction(device, twin::board(), &progress).run(switchToB);
            QCOMPARE(outcome.failure.value().message,
                     "Cancelled. The earlier steps were rolled back: the device is as it was.");
            QCOMPARE(outcome.sent, switchToB.first(step));
            QVERIFY(*device.read() == twin::board() && progress.stepsBack().isEmpty());
        }
    }

    void aCancelledConnectTriesNoOtherPath()
    {
        using namespace twin;
        Topology topology = board();
        topology.links.append({{SensorB, 0}, {Scaler, 0}, 0});
        topology.sort();
        HookedDevice device(topology);
        Progress progress;
        device.afterStep = [&](int, const Change &) { progress.cancel(); };
        const ConnectRequest request = between(topology, SensorB, Capture);
        const ConnectOutcome outcome = connectPath(device, topology, request, &progress);
        QVERIFY(request.paths.size() > 1 && outcome.failedTries.isEmpty());
        QCOMPARE(outcome.failure.value().cause, Cause::Cancelled);
        QCOMPARE(*device.read(), topology);
    }

    void aCancellationRollsEveryCameraBack()
    {
        Topology start = demoBoard();
        for (Link &link : start.links)
            link.flags = link.isImmutable() ? link.flags : 0;
        HookedDevice whole(start);
        const CamerasOutcome done = connectCameras(whole, start, {});
        QVERIFY(!done.cameras.at(0).outcome.sent.isEmpty() && !done.cameras.at(1).outcome.sent.isEmpty());
        for (int step = 1; step <= whole.steps; ++step) {
            HookedDevice device(start);
            Progress progress;
            device.afterStep = [&](int sent, const Change &) {
                if (sent == step)
                    progress.cancel();
            };
            QCOMPARE(connectCameras(device, start, {}, &progress).failure.value().cause, Cause::Cancelled);
            QCOMPARE(*device.read(), start);
        }
    }

    void progressNamesTheStepAndTheWayBack()
    {
        HookedDevice device(twin::board());
        Progress progress;
        QStringList texts;
        QList<QStringList> waysBack;
        device.afterStep = [&](int, const Change &) {
            texts.append(progress.text());
            waysBack.append(progress.stepsBack());
        };
        QVERIFY(!Transaction(device, twin::board(), &progress).run(switchToB).failure);
        QCOMPARE(texts.value(1), R"(Step 2 of 3: Enable "debayer B":1 → "scaler":0)");
        QCOMPARE(waysBack.value(1),
                 (QStringList{R"(Disable "debayer B":1 → "scaler":0)", R"(Enable "debayer A":1 → "scaler":0)"}));
    }

    void aRollbackLeavesAPipelineThatCouldBeLinkedButIsNot()
    {
        using namespace twin;
        const SetFormat theirs{{DebayerB, 0}, busFormat("SRGGB8_1X8", 320, 240)};
        HookedDevice device(board());
        device.afterStep = [&](int done, const Change &) {
            if (done == 1)
                device.changeFromOutside(theirs);
        };
        const Outcome outcome = Transaction(device, board()).run({switchToB[2], SetLink{{{SensorA, 0}, {RawA, 0}}}});
        QVERIFY(*device.read() == changed(board(), {theirs}) && !outcome.rollbackFailed);
        QVERIFY2(outcome.failure->message.endsWith("other pipelines was left alone."),
                 qPrintable(outcome.failure->message));
    }

    void connectKeepsWhatAnotherProgramChangesMeanwhile()
    {
        using namespace routed;
        const Topology start = changed(board(), {SetFormat{{Left, 0}, busFormat("SBGGR8_1X8", 800, 600)}});
        // One of them is on the router that the path leads through.
        const Changes theirs{SetFormat{{Right, 0}, busFormat("SBGGR8_1X8", 320, 240)},
                             SetFormat{{Router, 1}, busFormat("SBGGR8_1X8", 320, 240)},
                             SetNodeFormat{NodeB, {"BA81", 320, 240}}};
        HookedDevice device(start);
        device.afterStep = [&](int done, const Change &) {
            for (const Change &change : done == 1 ? theirs : Changes())
                device.changeFromOutside(change);
        };
        const ConnectOutcome outcome = connectPath(device, start, between(start, Left, NodeA));
        QVERIFY(!outcome.failure && !outcome.sent.isEmpty());
        QCOMPARE(*device.read(), changed(changed(start, theirs), outcome.sent));
        QCOMPARE(device.read()->entity(NodeB)->video->format->width, 320U);
    }

    void aFormatWithoutEffectStillHasItsControlsPutBack()
    {
        const EntityId sensor = *findEntity(demoBoard(), "rear-cam 1-0010");
        const Control exposure = *controlNamed(demoBoard().entity(sensor)->controls, "exposure");
        for (const MaybeFailure &failure : {MaybeFailure(), MaybeFailure({Cause::Refused, "No."})}) {
            HookedDevice device(demoBoard());
            device.afterStep = [&](int, const Change &change) {
                if (std::holds_alternative<SetFormat>(change))
                    device.changeFromOutside(SetControl{sensor, exposure.id, exposure.name, exposure.minimum});
            };
            Transaction transaction(device, demoBoard());
            QVERIFY(!transaction.send(SetFormat{{sensor, 0}, mbusFormatOf(*demoBoard().pad({sensor, 0})->format())}));
            QVERIFY(*device.read() != demoBoard());
            transaction.finish(failure);
            QCOMPARE(*device.read(), demoBoard());
        }
    }

    void aPixelFormatThatTheNodeLacksIsRefusedBeforeAnyChange()
    {
        struct StrictDevice : HookedDevice {
            using HookedDevice::HookedDevice;
            Result<NodeFormat> tryNodeFormat(EntityId, const NodeFormat &) override { return NodeFormat{"RGB3"}; }
        } device(twin::board());
        const Outcome outcome = connectPath(
            device, twin::board(), between(twin::board(), twin::SensorB, twin::Capture, {.pixelFormat = "Y10 "}));
        QCOMPARE(outcome.failure.value().message, R"("capture" has no pixel format Y10. It has RGB3, BA81.)");
        QCOMPARE(device.steps, 0);
    }

    void whatWasNotShownAndTakesSomethingAwayNeedsApproval()
    {
        const LinkId first{{1, 0}, {2, 0}};
        const Topology topology = graphOf(
            {subdev(1, "cam", 0, 1, busFormat("SBGGR8_1X8")), captureNode(2, "a", "BA81"), captureNode(3, "b", "BA81")},
            {{first.source, first.sink, Link::Enabled}, {{1, 0}, {3, 0}}});
        MediaDevice device(std::make_unique<ExclusiveDevice>(topology));
        QVERIFY(device.read());
        ConnectRequest request = between(topology, 1, 3);
        request.approved = device.forecast(request).sent;
        QCOMPARE(request.approved->size(), 1);
        const ConnectOutcome asked = device.connect(request);
        QCOMPARE(
            asked.failure.value().message,
            R"(Going on takes steps that were not shown: Disable "cam":0 → "a":0. "a" loses its source. Nothing was changed.)");
        QCOMPARE(*device.read(), topology);
        QVERIFY(!device.connect(asked.continuation.value()).failure && !device.topology().link(first)->isEnabled());
    }

    void aRemedyIsNotPlannedForAFindingThatIsGone()
    {
        MediaDevice device(std::make_unique<OfflineDevice>(smallCase("07-stale-timings.txt")));
        QVERIFY(device.read());
        const Finding finding = device.check().findings.value(0);
        const Result<Changes> remedy = device.planRemedy(finding);
        QVERIFY(finding.kind == Finding::Kind::StaleTimings && remedy && !device.apply(*remedy).failure);
        QCOMPARE(device.planRemedy(finding).failure().cause, Cause::NoSuchObject);
    }

    void aLinkBetweenTwoNodesNeedsNoFormat()
    {
        Entity output = captureNode(1, "out", "BA81");
        output.video.reset();
        output.pads.first().flags = Pad::Source;
        Entity capture = captureNode(2, "in", "BA81");
        capture.pads.first().formats = {busFormat("SBGGR8_1X8")};
        const Topology topology = graphOf({output, capture}, {{{1, 0}, {2, 0}}});
        OfflineDevice device(topology);
        QCOMPARE(connectPath(device, topology, between(topology, 1, 2)).sent,
                 (Changes{SetLink{{{1, 0}, {2, 0}}, true}}));
    }
};

QTEST_GUILESS_MAIN(TestTransaction)
#include "test_transaction.moc"
