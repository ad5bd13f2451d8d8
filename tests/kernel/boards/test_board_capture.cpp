#include "core/capture/diagnosis.h"
#include "core/check/upstream.h"
#include "core/connect/connect.h"
#include "core/device/kernel/kernel_device.h"
#include "core/graph/describe.h"
#include "core/transaction/transaction.h"
#include "tests/support/descriptors.h"
#include "tests/support/guest.h"
#include "tests/support/recording.h"

#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

/// The lab's boards have real drivers and no hardware, so a stream starts and nothing comes.
class TestBoardCapture : public QObject
{
    Q_OBJECT

private slots:
    void aSilentStreamIsNamedAndReleased();
};

namespace {

/// Sets up the first way from a source of pictures to a node for them, and returns that node.
EntityId connectFirstSource(Device &device, const Topology &topology)
{
    const LinkIndex links(topology);
    for (const Entity &origin : topology.entities) {
        // One of rcar-analog's decoders cannot stream at all.
        if (!isOrigin(origin, links) || (origin.name.startsWith("adv7180") && !origin.name.endsWith("0020")))
            continue;
        for (const Entity &node : topology.entities) {
            const bool takesPictures = canCapture(node) && node.video && node.video->queue == VideoNode::Queue::Capture;
            const QList<Path> paths = takesPictures ? findPaths(topology, origin.id, node.id) : QList<Path>();
            if (!paths.isEmpty() && !connectPath(device, topology, {paths}).failure)
                return node.id;
        }
    }
    return 0;
}

} // namespace

void TestBoardCapture::aSilentStreamIsNamedAndReleased()
{
    QVERIFY(inGuest());
    KernelDevice device(u"/dev/media0"_s);
    const EntityId node = connectFirstSource(device, device.read().valueOr({}));
    QVERIFY(node != 0);
    Topology topology = *device.read();
    // On rcar-analog, a node that has never been given a format must be refused, and not crash the kernel.
    if (const VideoNode video = *topology.entity(node)->video; video.compose == Rect()) {
        QCOMPARE(Recording(device, topology, node, {}).end().errorNumber, EPIPE);
        const Format sent = *topology.entity(originsOf(topology, node).value(0))->pads.last().format();
        const SetNodeFormat set{node, nodeFormatFor(sent, video.format->pixelFormat)};
        topology = Transaction(device, topology).run({set}).after.value_or(topology);
    }
    const QStringList descriptors = openDescriptors();

    const CaptureOutcome outcome = Recording(device, topology, node, {.timeout = 200ms}).end();
    QCOMPARE(descriptorsLeakedSince(descriptors).join(' '), QString());
    const Topology after = *device.read();
    QVERIFY(after.streams.isEmpty() && !outcome.kernelLog.unreadable);
    const Diagnosis diagnosis = diagnose(device, after, node, outcome);
    const QString said = (QStringList{outcome.message} + outcome.kernelLog.lines).join(u'\n');
    if (qgetenv("LAB_BOARD") == "unicam-fpdlink") {
        QVERIFY2(outcome.ending == EndReason::Refused && outcome.errorNumber == ENOTTY, qPrintable(said));
        QVERIFY(!outcome.kernelLog.lines.isEmpty());
        return;
    }
    QVERIFY2(outcome.ending == EndReason::NoFrames, qPrintable(said));
    QVERIFY(diagnosis.likelyCauses.size() > 1);
    for (const Finding &finding : diagnosis.report.findings)
        QVERIFY2(!finding.isError() ||
                     (qgetenv("LAB_BOARD") == "unicam-hdmi" && finding.kind == Finding::Kind::NoSignal),
                 qPrintable(finding.message));

    const QString origin = describe(topology, originsOf(topology, node).value(0));
    if (origin.contains("imx219") || origin.contains("ov5640")) {
        QVERIFY(diagnosis.testPattern && diagnosis.testPattern->title.contains(origin));
        QVERIFY(!Transaction(device, after).run(diagnosis.testPattern->changes).failure);
    }
}

QTEST_GUILESS_MAIN(TestBoardCapture)
#include "test_board_capture.moc"
