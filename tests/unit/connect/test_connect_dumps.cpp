#include "core/check/upstream.h"
#include "core/connect/notes.h"
#include "core/device/offline/demo_device.h"
#include "core/text/topology_file.h"
#include "tests/support/samples.h"
#include "tests/unit/connect/connecting.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

Topology topologyIn(const QString &path)
{
    return readTopologies(contentsOf(path))->first();
}

} // namespace

/// Connecting on the small cases and the public dumps.
class TestConnectDumps : public QObject
{
    Q_OBJECT

private slots:
    void theSmallCases()
    {
        QCOMPARE(connected(smallCase("01-field-any.txt"), "1", "3").pad({2, 0})->format()->field, "none");
        QCOMPARE(formatAt(connected(smallCase("06-formatless-bridge.txt"), "1", "3"), {2, 1}), "UYVY8_1X16 800×600");
        QCOMPARE(formatAt(connected(smallCase("06-reroute.txt"), "5", "3"), {2, 2}), "UYVY8_1X16 320×240");
        const Topology adopted = connected(smallCase("07-stale-timings.txt"), "1", "3");
        QCOMPARE(formatAt(adopted, {2, 1}), "UYVY8_1X16 1280×720");
        QCOMPARE(describe(*adopted.pad({1, 0})->dv->current), "1280×720p60");
        QCOMPARE(connected(smallCase("08-readback.txt"), "1", "3").links, smallCase("08-readback.txt").links);
    }

    void whatThePublicDumpsTaught()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        const auto dump = [](const char *name) { return topologyIn(publicDumpFolder() + '/' + name); };
        QVERIFY(camerasOf(dump("virtual-vivid.txt")).isEmpty());
        const Topology hdmi = dump("imx6-imx-media-tda1997x-hdmi.txt");
        const Topology fromCsi = connected(hdmi, "ipu1_csi0", "/dev/video0");
        QCOMPARE(formatAt(fromCsi, {57, 0}), "UYVY8_2X8 640×480");
        QVERIFY(fromCsi.link({{97, 2}, {57, 0}})->isEnabled());

        const Topology oneLink =
            connected(dump("imx6-imx-media-ov5640-unindented.txt"), "ov5640 2-003c", "ipu1_csi1 capture");
        QVERIFY(!oneLink.link({{65, 1}, {11, 0}})->isEnabled());

        const Topology pi = dump("rpi5-rp1-cfe-downstream.txt");
        const QList<Path> paths = findPaths(pi, 16, 35);
        QCOMPARE(paths.size(), 1);
        // This camera sends YUV, and the front end takes only raw data.
        QVERIFY(connected(pi, "16", "35").warnings.join(' ').contains("It would take SRGGB16_1X16"));
        const Topology frontEnd = connected(pi, "16", "35", {.code = "SGRBG10_1X10"});
        QCOMPARE(formatAt(frontEnd, {10, 0}), "SGRBG16_1X16 640×512");
        QVERIFY(frontEnd.link({{47, 0}, {10, 1}})->isEnabled());
        QCOMPARE(*frontEnd.pad({1, 1}), *pi.pad({1, 1}));
        QCOMPARE(*frontEnd.pad({1, 5}), *pi.pad({1, 5}));
        QVERIFY(notesOnConnecting(pi, frontEnd, paths.first()).join(' ').contains("takes a program such as libcamera"));
    }

    void everyPairConnects_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("demo") << "demo";
        QTest::newRow("public dumps") << "";
    }

    void everyPairConnects()
    {
        QFETCH(QString, path);
        QList<Topology> topologies{demoBoard()};
        if (path.isEmpty()) {
            if (publicDumps().isEmpty())
                QSKIP("The public dumps are not beside the checkout.");
            topologies.clear();
            for (const QString &dump : publicDumps()) {
                const Result<QList<Topology>> devices = readTopologies(contentsOf(dump));
                QVERIFY2(devices, qPrintable(dump));
                topologies.append(*devices);
            }
        }
        int pairs = 0;
        QStringList obstacles;
        for (const Topology &topology : std::as_const(topologies)) {
            const LinkIndex links(topology);
            for (const Entity &from : topology.entities) {
                for (const Entity &to :
                     from.kind == Entity::Kind::Subdev && isOrigin(from, links) ? topology.entities : QList<Entity>()) {
                    if (!to.isVideoNode() || to.placeholder || findPaths(topology, from.id, to.id).isEmpty())
                        continue;
                    ++pairs;
                    OfflineDevice device(topology);
                    const Format *given = from.pads.last().format();
                    const QStringList found = obstacleAfterConnecting(device, from.id, to.id);
                    if (given && given->hasKnownCode() && given->width == 0) {
                        QVERIFY2(found.join(' ').contains("has no picture size"), qPrintable(from.name));
                        continue;
                    }
                    // The Pi 5's front end takes only raw data, and this camera sends YUV.
                    if (from.name.startsWith("rs300") && to.name.contains("-fe_")) {
                        QVERIFY(found.join(' ').contains("It would take SRGGB16_1X16"));
                        continue;
                    }
                    for (const QString &text : found)
                        obstacles.append(from.name + " → " + to.name + ": " + text);
                }
            }
        }
        QVERIFY2(obstacles.isEmpty(), qPrintable(obstacles.join('\n')));
        QCOMPARE(pairs, path.isEmpty() ? 257 : 11);
    }
};

QTEST_GUILESS_MAIN(TestConnectDumps)
#include "test_connect_dumps.moc"
