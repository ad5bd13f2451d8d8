#include "core/check/causes.h"
#include "core/check/check.h"
#include "core/check/link_rules.h"
#include "core/connect/plan_remedy.h"
#include "core/device/offline/demo_device.h"
#include "core/device/offline/offline_device.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"
#include "core/text/topology_file.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;
using State = Verdict::State;

namespace {

QStringList kindsOf(const QList<Finding> &findings)
{
    QStringList kinds;
    for (const Finding &finding : findings)
        kinds.append(kindName(finding.kind));
    return kinds;
}

Verdict verdictOf(const Topology &topology, EntityId node)
{
    const QList<Verdict> verdicts = check(topology).verdicts;
    return *std::ranges::find(verdicts, node, &Verdict::node);
}

Topology publicDump(const QString &name)
{
    const Result<QList<Topology>> devices = readTopologies(contentsOf(publicDumpFolder() + '/' + name));
    return devices ? devices->first() : Topology();
}

/// "error format-mismatch", for each finding.
QStringList summaryOf(const Report &report)
{
    QStringList lines;
    for (const Finding &finding : report.findings)
        lines.append((finding.isError() ? "error " : "warning ") + kindName(finding.kind));
    return lines;
}

Topology mended(const Topology &topology, const Finding &finding)
{
    OfflineDevice device(topology);
    return changed(topology, planRemedy(device, topology, finding).valueOr({}));
}

} // namespace

class PlanCheckTest : public QObject
{
    Q_OBJECT

private slots:
    void workingBoardsAreClean()
    {
        for (const Topology &topology : {demoBoard(), twin::board(), routed::board()})
            QCOMPARE(kindsOf(check(topology).findings), QStringList());
        QCOMPARE(verdictOf(twin::board(), twin::Capture).state, State::Ready);
        QCOMPARE(verdictOf(streamingFrom(twin::board(), twin::Capture), twin::Capture).state, State::Streaming);
    }

    void mismatchNamesTheAttributeAndBothValues()
    {
        using namespace twin;
        Topology topology = board();
        topology.pad(fromA.source)->format()->width = 800;
        const Report report = check(topology);
        QCOMPARE(kindsOf(report.findings), QStringList{"format-mismatch"});
        QCOMPARE(report.findings[0].message, R"(The formats differ on "debayer A":1 → "scaler":0: the size is )"
                                             "800×480 at the source but 640×480 at the sink.");
        QCOMPARE(report.findings[0].link, std::optional(fromA));
        QCOMPARE(verdictOf(topology, RawA).state, State::Blocked);
        QCOMPARE(verdictOf(topology, RawB).state, State::Ready);

        QCOMPARE(kindsOf(check(mended(topology, report.findings[0])).findings), QStringList());
    }

    void whatIsWrongUpstreamComesFirst()
    {
        Topology topology = chain("toy");
        topology.pad({2, 0})->format()->width = topology.pad({2, 1})->format()->width = 800;
        const QStringList expected{"error format-mismatch", "error node-format-mismatch"};
        QCOMPARE(summaryOf(check(topology)), expected);
        QCOMPARE(summaryOf(check(renumbered(topology))), expected);
    }

    void fieldMayDifferOnlyIfTheSinksIsNone()
    {
        Topology topology = twin::board();
        topology.pad(twin::fromA.source)->format()->field = "interlaced";
        QVERIFY(check(topology).findings.isEmpty());
        topology.pad(twin::fromA.sink)->format()->field = "top";
        QVERIFY(check(topology).findings.value(0).message.contains("field is interlaced at the source but top"));
    }

    void aSideBranchsNodeBlocksTheOthers()
    {
        using namespace twin;
        Topology topology = changed(board(), {SetNodeFormat{RawA, {"RGB3", 640, 480}}});
        QCOMPARE(verdictOf(topology, Capture).state, State::Ready);
        QVERIFY(verdictOf(topology, Capture).unknowns.value(0).contains("idle node"));
        topology.info.driver = "qcom-camss";
        QCOMPARE(verdictOf(topology, Capture).unknowns, QStringList());
        QCOMPARE(verdictOf(topology, RawA).state, State::Blocked);
        topology.info.driver = "ipu3-cio2";
        QCOMPARE(verdictOf(topology, Capture).state, State::Blocked);
        QVERIFY(check(topology).findings[0].message.contains("is RGB3, but the bus code SBGGR8_1X8 needs BA81"));
        QVERIFY(!check(streamingFrom(topology, RawA)).findings[0].remedy);
    }

    void whatCannotBeKnownIsSaid()
    {
        using namespace twin;
        Topology topology = board();
        topology.entity(Capture)->video.reset();
        topology.pad(fromA.sink)->formats.clear();
        const Verdict verdict = verdictOf(topology, Capture);
        QCOMPARE(verdict.state, State::Ready);
        QCOMPARE(verdict.unknowns.size(), 2);
    }

    void aFormatThatWasNeverSetIsCompared()
    {
        using namespace twin;
        Topology topology = board();
        topology.pad(fromA.sink)->formats = {{0, "unknown"}};
        const Finding finding = check(topology).findings.value(0);
        QVERIFY(finding.message.endsWith(R"(but 0×0 at the sink. The format of "scaler":0 has not been set.)"));
        QCOMPARE(verdictOf(mended(topology, finding), Capture).state, State::Ready);

        topology.pad(fromA.source)->formats = {{0, "unknown"}};
        QCOMPARE(verdictOf(topology, Capture).unknowns,
                 QStringList{R"(The format of "debayer A":1 has not been set.)"});
    }

    void linksThatADumpLeavesOutAreNoFinding()
    {
        const auto checked = [](int links) {
            const QString dump = QString("- entity 1: cam 1-0036 (1 pad, %1 links)\n type V4L2 subdev subtype Sensor "
                                         "flags 0\n pad0: Source\n"
                                         "- entity 3: capture (1 pad, %1 links)\n type Node subtype V4L flags 0\n "
                                         "device node name /dev/video0\n pad0: Sink\n")
                                     .arg(links);
            return check(readTopologies(dump.toUtf8())->first());
        };
        QCOMPARE(kindsOf(checked(0).findings), QStringList{"unlinked-entity"});
        QCOMPARE(kindsOf(checked(1).findings), QStringList());
        QCOMPARE(checked(1).verdicts.value(0).unknowns,
                 QStringList{R"(Pads or links of "capture" are missing from the dump.)"});
    }

    void aSinkWithTwoFormatsArrivingIsFittedToNeither()
    {
        using namespace twin;
        const Topology topology =
            changed(board(), {SetLink{fromB, true}, SetFormat{fromB.source, busFormat("RGB888_1X24", 800, 600)}});
        const QList<Finding> findings = check(topology).findings;
        QCOMPARE(kindsOf(findings), (QStringList{"format-mismatch", "multiple-sources"}));
        QVERIFY(!findings[0].remedy);
        QCOMPARE(findings[1].remedy.value().changes, (Changes{SetLink{fromB, false}}));
    }

    void anUnusedNodeIsNotAProblem()
    {
        using namespace twin;
        const Topology topology = changed(board(), {SetLink{fromA, false}});
        QVERIFY(check(topology).findings.isEmpty());
        const Verdict verdict = verdictOf(topology, Capture);
        QCOMPARE(verdict.state, State::NotConnected);
        QCOMPARE(kindsOf(verdict.latentFindings), QStringList{"no-source"});
        QVERIFY(verdict.message.contains(R"(stops at "scaler":0)"));
    }

    void anEnabledPathThatNothingFeedsIs()
    {
        using namespace routed;
        Topology topology = changed(board(), {SetLink{{{Router, 2}, {Filter, 0}}, false}});
        topology.pad({Filter, 0})->flags |= Pad::MustConnect;
        const Report report = check(topology);
        QCOMPARE(kindsOf(report.findings), QStringList{"must-connect"});
        QVERIFY(report.findings[0].message.contains(R"("filter":0 must be connected)"));
        QVERIFY(check(mended(topology, report.findings[0])).findings.isEmpty());
        QVERIFY(check(changed(topology, {SetLink{{{Filter, 1}, {NodeA, 0}}, false}})).findings.isEmpty());
    }

    void mustConnectWithoutLinksDependsOnTheKernel()
    {
        Topology topology = twin::board();
        topology.entity(twin::Scaler)->pads.append({2, Pad::Source | Pad::MustConnect, {busFormat("RGB888_1X24")}});
        topology.info.mediaVersion = "6.12.0";
        QCOMPARE(verdictOf(topology, twin::Capture).state, State::Blocked);
        topology.info.mediaVersion = "5.10.0";
        QCOMPARE(verdictOf(topology, twin::Capture).state, State::Ready);
    }

    void aSinkStreamNeedsASource()
    {
        using namespace routed;
        const Topology topology = changed(board(), {SetRoutes{Router, {{0, 1, 2, 0, Route::Active}}}});
        QCOMPARE(kindsOf(check(topology).findings), (QStringList{"missing-stream", "no-source"}));
        QCOMPARE(verdictOf(topology, NodeA).state, State::Blocked);
        QVERIFY(check(topology).findings[1].message.contains("no active route"));
    }

    void anOutputNodeNeedsARoute()
    {
        using namespace routed;
        Topology topology = board();
        Entity &input = *topology.entity(Right);
        input = captureNode(Right, "input", "RGB3");
        input.pads[0].flags = Pad::Source;
        input.video->queue = VideoNode::Queue::Output;
        topology.link({{Right, 0}, {Router, 1}})->flags = Link::Enabled;
        QCOMPARE(verdictOf(topology, Right).state, State::Ready);
        topology = changed(topology, {SetRoutes{Router, {{0, 0, 2, 0, Route::Active}}}});
        QCOMPARE(verdictOf(topology, Right).state, State::Blocked);
    }

    void twoSourcesAreAWarningAfterTheErrors()
    {
        using namespace twin;
        Topology topology = changed(board(), {SetLink{fromB, true}});
        QCOMPARE(verdictOf(topology, Capture).state, State::Ready);
        topology.pad(fromB.source)->format()->height = 2;
        topology.entities.append(subdev(99, "lonely", 0, 1, busFormat("Y8_1X8")));
        const Report report = check(topology);
        QCOMPARE(kindsOf(report.findings), (QStringList{"unlinked-entity", "format-mismatch", "multiple-sources"}));
        QCOMPARE(report.findings[2].remedy->changes, (Changes{SetLink{fromB, false}}));
        QCOMPARE(verdictOf(topology, Capture).findings, (QList<qsizetype>{1, 2}));
    }

    void theSmallCases_data()
    {
        QTest::addColumn<QStringList>("expected");
        QTest::addColumn<QString>("words");
        QTest::newRow("plain.txt") << QStringList() << "";
        QTest::newRow("01-field-any.txt") << QStringList{"warning format-mismatch"} << "none at the source but any";
        QTest::newRow("02-idle-memory-input.txt") << QStringList() << "";
        QTest::newRow("03-no-links.txt") << QStringList{"error no-sensor"} << "device tree or ACPI";
        QTest::newRow("03-no-subdev-nodes.txt") << QStringList{"warning no-device-node"} << "has probed";
        QTest::newRow("07-no-signal.txt") << QStringList{"error no-signal"} << "no-link";
        QTest::newRow("07-stale-timings.txt") << QStringList{"error stale-timings"} << "1280×720p60, but is set to 800";
        QTest::newRow("08-unused-tap.txt") << QStringList() << "";
        QTest::newRow("09-generator.txt")
            << QStringList{"error no-sensor", "error no-source"} << R"(If "rx" is generating)";
    }

    void theSmallCases()
    {
        QFETCH(QStringList, expected);
        QFETCH(QString, words);
        const Report report = check(smallCase(QTest::currentDataTag()));
        QCOMPARE(summaryOf(report), expected);
        QVERIFY(report.findings.isEmpty() || report.findings.last().message.contains(words));
    }

    void anUnusedNodeIsToldAllThatItLacks()
    {
        QCOMPARE(summaryOf(checkNode(smallCase("10-link-off-and-mismatch.txt"), 3)),
                 (QStringList{"error no-source", "error format-mismatch"}));
        QCOMPARE(summaryOf(checkNode(smallCase("08-unused-tap.txt"), 5)), QStringList{"error no-source"});
    }

    void pixelFormatsAreJudgedByConventionWithoutAList()
    {
        const Topology bayer = smallCase("05-bayer.txt");
        const Report order = check(changed(bayer, {SetNodeFormat{3, {"BG10", 800, 600}}}));
        QCOMPARE(summaryOf(order), QStringList{"error node-format-mismatch"});
        QVERIFY(order.findings[0].message.contains("BG10 is BGGR, but the bus code SGRBG10_1X10 is GRBG"));
        const Topology small = changed(bayer, {SetNodeFormat{3, {"GREY", 320, 240}}});
        QCOMPARE(describe(*mended(small, check(small).findings[0]).entity(3)->video->format), "BA10 800×600");
        QCOMPARE(summaryOf(check(changed(bayer, {SetNodeFormat{3, {"GRBG", 800, 600}}}))), QStringList());
    }

    void aTestPatternIsASource()
    {
        Topology topology = smallCase("09-generator.txt");
        QCOMPARE(entitiesNeedingControls(topology), QList<EntityId>{2});
        topology.entity(2)->controls = QList<Control>{Control{.name = "test_pattern", .value = qint64{1}}};
        QCOMPARE(summaryOf(check(topology)), QStringList());
        topology.entity(2)->controls->first().value = qint64{0};
        QVERIFY(!check(topology).findings.last().message.contains("test pattern"));
    }

    void aNodeThatCannotBeOpenedIsNotReady()
    {
        Topology topology = chain("toy");
        topology.entity(3)->video.reset();
        topology.entity(3)->openError = EIO;
        QCOMPARE(summaryOf(checkNode(topology, 3)), QStringList{"error cannot-open"});
        QCOMPARE(verdictOf(topology, 3).state, State::Blocked);
    }

    void driversHaveTheirOwnRulesAtNodes()
    {
        const auto with = [](Topology topology, const NodeFormat &format, std::optional<Rect> crop = {},
                             std::optional<Rect> compose = {}) {
            VideoNode &video = *topology.entity(3)->video;
            std::tie(video.format, video.crop, video.compose) = std::tuple(format, crop, compose);
            return summaryOf(check(topology)).join(' ');
        };
        const QString mismatch = "error node-format-mismatch";
        const NodeFormat small{"BA81", 320, 240};
        const Rect whole{0, 0, 640, 480};
        const Rect half{0, 0, 320, 240};
        QCOMPARE(with(chain("toy"), small), mismatch);
        QCOMPARE(with(chain("rcar_vin"), small), mismatch);
        QCOMPARE(with(chain("rcar_vin"), small, half, half), mismatch);
        QCOMPARE(with(chain("rcar_vin"), small, whole, half), "");
        QCOMPARE(with(chain("rcar_vin"), {"BA81", 640, 480}, Rect(), Rect()), mismatch);
        QCOMPARE(with(chain("toy"), {"BA81", 640, 480}, Rect(), Rect()), "");
        Topology vendor = chain("rkisp1", "rkisp1-isp-subdev");
        vendor.entity(3)->video->pixelFormatsByCode.clear();
        QCOMPARE(with(vendor, small), "");
        QCOMPARE(with(chain("rkisp1", "rkisp1_resizer_mainpath"), small), mismatch);
        QCOMPARE(with(chain("omap3isp"), small), "");
        QCOMPARE(with(chain("imx7-csi"), {"BA81", 648, 480}, {}, whole), "");
        QCOMPARE(with(chain("imx7-csi"), {"BA81", 640, 480}, {}, Rect{0, 0, 636, 480}), mismatch);
        QCOMPARE(with(chain("toy"), {"BA81", 640, 480, "top"}), "");
        QCOMPARE(with(chain("unicam"), {"BA81", 640, 480, "top"}), mismatch);

        Topology fields = chain("toy");
        fields.pad({2, 1})->format()->field = "alternate";
        QCOMPARE(with(fields, {"BA81", 640, 960, "interlaced"}) + with(fields, {"BA81", 640, 480, "alternate"}), "");
        QCOMPARE(with(fields, {"BA81", 640, 480, "interlaced"}), mismatch);

        Topology embedded = changed(chain("intel-ipu6"), {SetFormat{{2, 1}, busFormat("META_8", 640, 2)}});
        embedded.entity(3)->video->alsoMetadata = true;
        QCOMPARE(with(embedded, small), "");
        embedded.entity(3)->video->queue = VideoNode::Queue::MetaCapture;
        embedded.info.driver = "unicam";
        QCOMPARE(with(embedded, {"MET8", 640, 2}), "");
        QCOMPARE(with(embedded, {"MET8", 1, 1}), mismatch);
    }

    void driversHaveTheirOwnRulesAtReceivers()
    {
        Topology field = smallCase("01-field-any.txt");
        field.info.driver = "rp1-cfe";
        QCOMPARE(summaryOf(check(field)), QStringList{"error format-mismatch"});

        Topology rate = chain("rcar_vin", "rcar_csi2 feaa0000.csi2");
        QVERIFY(verdictOf(rate, 3).unknowns.value(0).contains("pixel-rate"));
        rate.entity(1)->controls.emplace();
        QCOMPARE(summaryOf(check(rate)), QStringList{"error missing-control"});
        rate.entity(1)->controls->append({.name = "pixel_rate"});
        QCOMPARE(summaryOf(check(rate)) + verdictOf(rate, 3).unknowns, QStringList());

        QVERIFY(verdictOf(chain("unicam", "ds90ub960 0-0030"), 3).unknowns.value(0).contains("frame descriptors"));
        const Topology statistics =
            changed(chain("rkisp1", "isp", "rkisp1_stats"), {SetFormat{{1, 0}, busFormat("Y8_1X8")}});
        QCOMPARE(verdictOf(statistics, 3).state, State::Ready);
        QVERIFY(streamFrom(statistics, 3).pads.isEmpty());
    }

    void hiddenRoutesAreInferredOrNotChecked()
    {
        using namespace routed;
        Topology topology = board();
        topology.entity(Router)->routes.clear();
        for (const PadId pad : {PadId{Right, 0}, {Router, 1}, {Router, 3}})
            topology.pad(pad)->formats = topology.pad({Left, 0})->formats;
        topology.entity(NodeB)->video = topology.entity(NodeA)->video;
        topology.pad({Right, 0})->format()->width = 320;
        QCOMPARE(summaryOf(check(topology)), QStringList());
        QVERIFY(verdictOf(topology, NodeA).unknowns.value(0).contains("are hidden"));
        QCOMPARE(pipelineOf(topology, NodeB), (PadSet{{Router, 3}, {NodeB, 0}}));

        topology = changed(topology, {SetFormat{{Router, 1}, *topology.pad({Right, 0})->format()}});
        QCOMPARE(pipelineOf(topology, NodeB), (PadSet{{Right, 0}, {Router, 1}, {Router, 3}, {NodeB, 0}}));
        QCOMPARE(verdictOf(topology, NodeA).unknowns, QStringList());
        QCOMPARE(verdictOf(topology, NodeA).state, State::Ready);
        QCOMPARE(verdictOf(topology, NodeB).state, State::Blocked);
    }

    void publicDumpsShowTheCausesThatTheirThreadsFound()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        const QList<Finding> beagle = check(publicDump("beagleboard-omap3isp-2011-mismatch.txt")).findings;
        QCOMPARE(kindsOf(beagle), QStringList{"format-mismatch"});
        for (const char *value : {"SGRBG12", "SGRBG8", "370×243", "320×240"})
            QVERIFY2(beagle[0].message.contains(value), value);
        QCOMPARE(kindsOf(check(publicDump("imx6-imx-media-tda1997x-hdmi.txt")).findings).value(0), "no-signal");
        const QList<Finding> imx53 = check(publicDump("imx53-imx-media-verbose.txt")).findings;
        QCOMPARE(kindsOf(imx53), (QStringList{"unlinked-entity", "unlinked-entity", "no-source"}));
        QVERIFY(imx53[0].message.contains("adv7180"));
        QVERIFY(imx53[2].message.contains(R"("ipu1_csi0":0)"));
    }

    void workingPublicDumpsRaiseNoAlarm()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        for (const char *name :
             {"warp7-imx7-csi.txt", "usb-uvcvideo-webcam.txt", "usb-dvb-two-devices.txt", "virtual-vim2m.txt",
              "virtual-vivid.txt", "rzg3e-rzg2l-cru.txt", "am62a-j721e-csi2rx-elided.txt", "allwinner-sun4i-csi.txt"}) {
            const Topology topology = publicDump(name);
            QVERIFY2(!topology.entities.isEmpty() && check(topology).findings.isEmpty(), name);
        }
    }
};

QTEST_GUILESS_MAIN(PlanCheckTest)
#include "test_check.moc"
