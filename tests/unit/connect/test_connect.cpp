#include "core/check/check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/connect.h"
#include "core/connect/notes.h"
#include "core/connect/plan_remedy.h"
#include "core/device/offline/demo_device.h"
#include "core/device/offline/offline_device.h"
#include "core/device/try_device.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "tests/support/graph_builder.h"
#include "tests/support/odd_devices.h"
#include "tests/support/samples.h"
#include "tests/unit/connect/connecting.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

Result<Changes> planBest(Device &device, EntityId from, EntityId to)
{
    const Topology topology = *device.read();
    TryDevice tryState(device, topology);
    const Outcome forecast = connectPath(tryState, topology, {{findPaths(topology, from, to).value(0)}});
    return forecast.failure ? Result<Changes>(*forecast.failure) : forecast.sent;
}

Topology withRgbSensorB()
{
    using namespace twin;
    return changed(board(), {SetFormat{{SensorB, 0}, busFormat("RGB888_1X24", 800, 600)},
                             SetNodeFormat{RawB, {"RGB3", 800, 600}}});
}

} // namespace

class PlanConnectTest : public QObject
{
    Q_OBJECT

private slots:
    void pathsAreRankedByChanges()
    {
        using namespace twin;
        Topology topology = board();
        topology.links.append({{SensorA, 0}, {Scaler, 0}, 0});
        topology.sort();
        const QList<Path> paths = findPaths(topology, SensorA, Capture);
        QCOMPARE(paths.size(), 2);
        QCOMPARE(describe(topology, paths[0]), R"("cam 4-0010":0 → 0:"debayer A":1 → 0:"scaler":1 → 0:"capture")");
        QCOMPARE(findPaths(changed(topology, {SetLink{fromA, false}}), SensorA, Capture)[0].links.size(), 2);
        QVERIFY(findPaths(topology, SensorA, RawB).isEmpty());
        QVERIFY(findPaths(topology, Capture, SensorA).isEmpty());
    }

    void aRemedyIsOneThatTheSinkTakes()
    {
        using namespace twin;
        const Topology topology = changed(withRgbSensorB(), {SetLink{fromA, false}, SetLink{fromB, true}});
        const auto planned = [&](Device &device) {
            return withPlannedRemedies(device, topology, check(topology)).findings.first().remedy;
        };
        PickyDevice device(topology);
        device.codes[{SensorB, 0}] = {"RGB888_1X24", "SGRBG8_1X8"};
        device.codes[{DebayerB, 0}] = {"SGRBG8_1X8", "RGB888_1X24"};
        const Topology passedOn = changed(topology, planned(device).value().changes);
        QVERIFY(check(passedOn).findings.isEmpty());

        device.codes[{SensorB, 0}] = {"RGB888_1X24", "SBGGR8_1X8"};
        device.codes[{DebayerB, 0}] = {"SBGGR8_1X8"};
        const Topology repaired = changed(topology, planned(device).value().changes);
        QCOMPARE(repaired.pad({SensorB, 0})->format()->code, "SBGGR8_1X8");
        QCOMPARE(check(repaired).findings.size(), 0);
        QCOMPARE(repaired.links, topology.links);

        device.codes[{SensorB, 0}] = {"RGB888_1X24"};
        QVERIFY(!planned(device));
        QVERIFY(
            planRemedy(device, topology, check(topology).findings.first()).failure().message.contains("does not take"));

        OfflineDevice dump(topology);
        QCOMPARE(changed(topology, planned(dump).value().changes).pad({SensorB, 0})->format()->code, "SBGGR8_1X8");
    }

    void crossbarsInARowGiveABoundedList()
    {
        constexpr quint32 stages = 12;
        constexpr quint32 width = 8;
        Topology topology;
        for (EntityId id = 1; id <= stages; ++id) {
            topology.entities.append(subdev(id, "stage", width, width, busFormat("Y8_1X8")));
            for (quint32 link = 0; link < width * width; ++link)
                topology.links.append({{id, width + link / width}, {id % stages + 1, link % width}, link == 21});
        }
        topology.sort();
        const QList<Path> paths = findPaths(topology, 1, stages);
        QCOMPARE(paths.size(), maxPaths);
        for (const LinkId &link : paths.first().links)
            QVERIFY(topology.link(link)->isEnabled());
    }

    void theSourceGivesWayToWhatTheNextEntityTakes()
    {
        using namespace twin;
        PickyDevice device(withRgbSensorB());
        device.codes = {{{SensorB, 0}, {"RGB888_1X24", "Y8_1X8", "SBGGR8_1X8"}}, {{DebayerB, 0}, {"SBGGR8_1X8"}}};
        device.widest = {{{Scaler, 0}, 720}};
        device.codes[fromB.source] = {"RGB888_1X24"};
        device.widest[fromB.source] = 4096;
        QCOMPARE(obstacleAfterConnecting(device, SensorB, Capture), QStringList());
        const Topology after = *device.read();
        QCOMPARE(after.pad({SensorB, 0})->format()->code, "SBGGR8_1X8");
        QCOMPARE(after.entity(RawB)->video->format->pixelFormat, "BA81");
        QCOMPARE(*after.entity(Capture)->video->format, (NodeFormat{"RGB3", 720, 600, "none"}));
        QVERIFY(!after.link(fromA)->isEnabled());
    }

    void withoutListsConventionDecides()
    {
        using namespace twin;
        Topology topology = withRgbSensorB();
        for (const EntityId node : {RawB, Capture})
            topology.entity(node)->video->pixelFormatsByCode.clear();
        MuteDevice device(topology);
        QCOMPARE(obstacleAfterConnecting(device, SensorB, Capture), QStringList());
        QCOMPARE(*device.read()->entity(RawB)->video->format, (NodeFormat{"BA81", 800, 600, "none"}));
    }

    void aSideBranchIsCutOnlyIfNothingSuitsIt()
    {
        using namespace twin;
        Topology topology = withRgbSensorB();
        PickyDevice fixed(topology);
        fixed.codes = {{{SensorB, 0}, {"RGB888_1X24"}}, {{DebayerB, 0}, {"SBGGR8_1X8"}}};
        QVERIFY(planBest(fixed, SensorB, RawB)
                    .failure()
                    .message.contains(
                        R"("debayer B":0 does not take RGB888_1X24 from "cam 5-0010":0. It would take SBGGR8_1X8.)"));

        const LinkId side{{SensorB, 0}, {DebayerB, 0}};
        topology.link(side)->flags = Link::Enabled;
        PickyDevice device(topology);
        device.codes = fixed.codes;
        QCOMPARE(*planBest(device, SensorB, RawB), (Changes{SetLink{side, false}}));
        device.codes[side.source].append("SBGGR8_1X8");
        QCOMPARE(obstacleAfterConnecting(device, SensorB, RawB), QStringList());
        QVERIFY(device.read()->link(side)->isEnabled());
    }

    void aSideBranchKeepsOnlyTheSourceThatComesFromThePath()
    {
        using namespace twin;
        OfflineDevice device(changed(board(), {SetLink{fromB, true}}));
        QCOMPARE(*planBest(device, SensorA, RawA), (Changes{SetLink{fromB, false}}));
        QCOMPARE(*planBest(device, SensorB, RawB), (Changes{SetLink{fromA, false}}));
    }

    void routesAreSwitchedAndMustConnectIsMet()
    {
        using namespace routed;
        const LinkId toNode{{Filter, 1}, {NodeA, 0}};
        OfflineDevice device(changed(board(), {SetFormat{{Right, 0}, busFormat("RGB888_1X24", 320, 240)}}));
        QCOMPARE(obstacleAfterConnecting(device, Right, NodeA), QStringList());
        QCOMPARE(device.read()->entity(Router)->routes, (QList<Route>{{1, 0, 2, 0, Route::Active}}));
        QCOMPARE(device.read()->entity(NodeA)->video->format->width, 320U);

        Topology topology = changed(board(), {SetLink{toNode, false}});
        topology.pad(toNode.source)->flags |= Pad::MustConnect;
        topology.entity(Router)->routes = {{0, 0, 2, 0, Route::Active}, {0, 0, 3, 0, Route::Active}};
        OfflineDevice forked(topology);
        QCOMPARE(*planBest(forked, Left, NodeB), (Changes{SetLink{toNode, true}}));
    }

    void aLinkThatLosesItsRouteIsTurnedOffAndSaid()
    {
        using namespace routed;
        OfflineDevice device(board());
        const Changes changes = *planBest(device, Right, NodeA);
        QCOMPARE(notesOnConnecting(board(), changed(board(), changes), findPaths(board(), Right, NodeA).first()),
                 (QStringList{'"' + board().entity(NodeB)->name + "\" loses its source.",
                              describe(board(), Left) + " no longer reaches " + describe(board(), NodeA) + '.'}));
        QCOMPARE(check(changed(board(), changes)).findings.size(), 0);
    }

    void anotherInputBringsItsOwnFormat()
    {
        const Format first = busFormat("SBGGR8_1X8");
        const Format second = busFormat("RGB888_1X24", 800, 600);
        Topology topology = graphOf({subdev(1, "first", 0, 1, first), subdev(2, "second", 0, 1, second),
                                     subdev(3, "video mux", 2, 1, first), captureNode(4, "capture", "BA81")},
                                    {{{1, 0}, {3, 0}, Link::Enabled}, {{2, 0}, {3, 1}}, {{3, 2}, {4, 0}, fixedLink}});
        topology.pad({3, 1})->formats = {second};
        MuxDevice live(topology);
        topology.entity(3)->name = "receiver";
        OfflineDevice dump(topology);
        for (Device *device : std::initializer_list<Device *>{&live, &dump}) {
            QCOMPARE(obstacleAfterConnecting(*device, 2, 4), QStringList());
            QCOMPARE(*device->read()->pad({3, 2})->format(), second);
            QCOMPARE(device->read()->entity(4)->video->format->pixelFormat, "RGB3");
        }
    }

    void aSourceWithoutASizeIsRefused()
    {
        using namespace twin;
        OfflineDevice device(changed(board(), {SetFormat{{SensorB, 0}, busFormat("SBGGR8_1X8", 0, 0)}}));
        QVERIFY(planBest(device, SensorB, Capture).failure().message.contains("has no picture size"));
    }

    void aStepThatKeepsCodeAndSizeNamesWhatChanges()
    {
        using namespace twin;
        Format format = busFormat("SBGGR8_1X8");
        format.colorimetry.colorspace = "raw";
        QCOMPARE(describeAll(board(), {SetFormat{{SensorA, 0}, format}}),
                 QStringList{R"(Set "cam 4-0010":0 to SBGGR8_1X8 640×480 colorspace:raw)"});
    }

    void aStreamingPipelineIsNeverTouched()
    {
        using namespace twin;
        Topology topology = board();
        topology.link(fromA)->flags |= Link::Dynamic;
        topology.link(fromB)->flags |= Link::Dynamic;
        OfflineDevice device(topology);
        device.setSimulatedStream(RawA, true);
        QCOMPARE(planBest(device, SensorB, Capture).failure().cause, Cause::Streaming);
        QCOMPARE(*planBest(device, SensorA, Capture), Changes());
        QVERIFY(!device.deliver({}, {SetNodeFormat{RawB, {"RGB3", 64, 64}}}).failure);
        QCOMPARE(obstacleAfterConnecting(device, SensorB, RawB), QStringList());
    }

    void aLostDeviceIsNoReasonToGuess()
    {
        VanishingDevice device(withRgbSensorB());
        QCOMPARE(planBest(device, twin::SensorB, twin::Capture).failure().cause, Cause::DeviceGone);
    }

    void aRuleAtTheSourceIsLearntFromARefusal()
    {
        const Format format = busFormat("SBGGR8_1X8");
        const LinkId first{{1, 0}, {2, 0}};
        ExclusiveDevice device(
            graphOf({subdev(1, "cam", 0, 1, format), captureNode(2, "a", "BA81"), captureNode(3, "b", "BA81")},
                    {{first.source, first.sink, Link::Enabled}, {{1, 0}, {3, 0}}}));
        QCOMPARE(connectBest(device, 1, 3).sent, (Changes{SetLink{first, false}, SetLink{{{1, 0}, {3, 0}}, true}}));
    }

    void aPathThatFailsIsRolledBackAndTheNextIsTried()
    {
        using namespace twin;
        Topology topology = changed(withRgbSensorB(), {SetLink{fromA, false}});
        topology.link({{SensorB, 0}, {DebayerB, 0}})->flags = 0;
        topology.link(fromB)->flags = Link::Enabled;
        topology.links.append({{SensorB, 0}, {Scaler, 0}, 0});
        topology.sort();
        PickyDevice device(topology);
        device.codes = {{{SensorB, 0}, {"RGB888_1X24"}}, {{DebayerB, 0}, {"SBGGR8_1X8"}}};
        const QList<Path> paths = findPaths(topology, SensorB, Capture);
        QCOMPARE(paths.first().links.size(), 3);
        QVERIFY(connectPath(device, topology, {paths.first(1)}).failure);
        QCOMPARE(*device.read(), topology);
        const ConnectOutcome result = connectPath(device, topology, {paths});
        QVERIFY(!result.failure && result.pathIndex == 1 && result.failedTries.first().failure);
    }

    void aCropIsKeptOnlyIfItWasChosenAndStillFits()
    {
        const PadId scaler{*findEntity(demoBoard(), "scaler"), 0};
        const auto cropAfterSwitching = [&](const Rect &crop) {
            const Topology cropped = changed(demoBoard(), {SetSelection{scaler, 0, SetSelection::Target::Crop, crop}});
            return describe(*connected(cropped, "front-cam 2-0036", "preview output").pad(scaler)->format()->crop);
        };
        QCOMPARE(cropAfterSwitching({0, 0, 1920, 1080}), "(0,0)/1280×720");
        QCOMPARE(cropAfterSwitching({8, 8, 800, 600}), "(8,8)/800×600");
        QCOMPARE(cropAfterSwitching({8, 8, 1600, 900}), "(0,0)/1280×720");
    }

    void requestsAreReadAndMet()
    {
        QCOMPARE(*parseFormatRequest("640x480", "srggb8_1x8", "Y10"),
                 (FormatRequest{Size{640, 480}, "SRGGB8_1X8", "Y10 "}));
        QVERIFY(!parseFormatRequest("0x480", {}, {}) && !parseFormatRequest("640", {}, {}) &&
                !parseFormatRequest({}, "0x0", {}) && !parseFormatRequest({}, {}, "YUYV2"));
        const Topology after = connected(demoBoard(), "rear-cam 1-0010", "main output", {Size{640, 480}, {}, "YUYV"});
        QCOMPARE(describe(*after.entity(*findEntity(after, "main output"))->video->format), "YUYV 640×480");
        QVERIFY(connected(demoBoard(), "rear-cam 1-0010", "main output", {.pixelFormat = "RG10"})
                    .warnings.value(0)
                    .contains("It would take NV12, YUYV"));
    }

    void aStatisticsPadThatShowsAsUnsetIsLeftAlone()
    {
        Topology board = demoBoard();
        const LinkId statistics{{*findEntity(board, "isp"), 2}, {*findEntity(board, "3a statistics"), 0}};
        board.pad(statistics.source)->formats = {{0, "unknown"}};
        const Topology after =
            connected(changed(board, {SetLink{statistics, true}}), "front-cam 2-0036", "main output");
        QCOMPARE(formatAt(after, statistics.source), "unknown 0×0");
    }

    void hiddenRoutesLeaveTheOtherCameraAlone()
    {
        using namespace routed;
        Topology topology = board();
        topology.entity(Router)->routes.clear();
        topology.pad({Right, 0})->formats = {busFormat("RGB888_1X24", 320, 240)};
        const Topology after = connected(topology, QString::number(Right), QString::number(NodeB));
        QCOMPARE(formatAt(after, {Router, 3}), "RGB888_1X24 320×240");
        for (const EntityId id : {Left, Filter, NodeA})
            QCOMPARE(*after.entity(id), *topology.entity(id));
        QCOMPARE(*after.pad({Router, 2}), *topology.pad({Router, 2}));
        QVERIFY(findPaths(after, Right, NodeA).isEmpty());
        QVERIFY(explainNoPath(after, Right, NodeA).message.contains("hidden"));
    }
};

QTEST_GUILESS_MAIN(PlanConnectTest)
#include "test_connect.moc"
