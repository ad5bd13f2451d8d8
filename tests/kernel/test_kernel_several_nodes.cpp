#include "core/capture/recorder_group.h"
#include "core/device/kernel/processes.h"
#include "core/graph/tr.h"
#include "core/source/ssh_source.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"
#include "tests/support/samples.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

/// Each test runs on the ioctls, and over ssh with the guest as its own board.
class TestKernelSeveralNodes : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data();
    void initTestCase();
    void cleanupTestCase() { m_sshd.reset(); }
    void twoSensorsGiveFramesFilesAndAnOffset();
    void theDebugMessagesOutliveARefusal();
    void aNamedNodeIsNoCompanion();

private:
    QString sourceOf(const QString &media) const;
    QJsonArray capture(const QStringList &arguments, int status) const;

    std::unique_ptr<GuestSshd> m_sshd;
    QString m_vimc;
    QStringList m_rawNodes;
};

namespace {

constexpr int timeoutMs = 120000;

QByteArrayList enabledDebugSites()
{
    QByteArrayList lines = contentsOf("/proc/dynamic_debug/control").split('\n');
    lines.removeIf([](const QByteArray &line) { return !line.contains(" =p"); });
    return lines;
}

} // namespace

void TestKernelSeveralNodes::initTestCase_data()
{
    QTest::addColumn<bool>("overSsh");
    QTest::newRow("local") << false;
    QTest::newRow("ssh") << true;
}

void TestKernelSeveralNodes::initTestCase()
{
    QVERIFY(inGuest());
    m_sshd = std::make_unique<GuestSshd>();
    QVERIFY2(m_sshd->start(), qPrintable(m_sshd->log()));
    m_sshd->setBoard({.busybox = true});
    for (const char *program : {"dd", "dmesg", "tail", "grep"})
        QFile::link(QStandardPaths::findExecutable("busybox"), m_sshd->boardFolder() + u'/' + program);
    m_vimc = reloadDriver("vimc");
    QVERIFY(makeVimcStreamable(m_vimc));
    m_rawNodes = {nodeOf(m_vimc, "Raw Capture 0"), nodeOf(m_vimc, "Raw Capture 1")};
}

QString TestKernelSeveralNodes::sourceOf(const QString &media) const
{
    QFETCH_GLOBAL(bool, overSsh);
    return overSsh ? m_sshd->url(media) : media;
}

/// The streams of both raw nodes; empty if the exit status is another.
QJsonArray TestKernelSeveralNodes::capture(const QStringList &arguments, int status) const
{
    const ToolResult result =
        runTool(QMC_BINARY_DIR "/qmediactl",
                QStringList{"capture", sourceOf(m_vimc), "--timeout=60", "--json"} + m_rawNodes + arguments);
    const QJsonArray streams =
        QJsonDocument::fromJson(result.output.sliced(qMax(result.output.indexOf(u'{'), 0)).toUtf8())["streams"]
            .toArray();
    if (result.status == status && !streams.isEmpty())
        return streams;
    qWarning("%s", qPrintable(result.output));
    return {};
}

void TestKernelSeveralNodes::twoSensorsGiveFramesFilesAndAnOffset()
{
    const QTemporaryDir folder;
    const QByteArrayList sites = enabledDebugSites();
    const QJsonArray streams = capture({"--frames=5", "--kernel-debug", "-o", folder.filePath("frame.raw")}, 0);
    QCOMPARE(streams.size(), 2);
    for (const int index : {0, 1}) {
        QCOMPARE(streams[index]["devnode"].toString(), m_rawNodes[index]);
        QCOMPARE(streams[index]["frames"].toInt(), 5);
        const QString file = u"frame-%1.raw"_s.arg(QFileInfo(m_rawNodes[index]).fileName());
        QCOMPARE(contentsOf(folder.filePath(file)).size(), 640 * 480);
    }
    QCOMPARE(streams[0]["offset"], QJsonValue(0));
    // The sensors run free. The first streams on while the second starts, so its frames are never far away.
    QVERIFY(qAbs(streams[1]["offset"].toDouble(1)) < 0.5);
    QCOMPARE(enabledDebugSites(), sites);
    QTRY_VERIFY_WITH_TIMEOUT(kernel::findUsers({m_rawNodes[0], m_rawNodes[1]}).byPath.isEmpty(), timeoutMs);
}

void TestKernelSeveralNodes::theDebugMessagesOutliveARefusal()
{
    QVERIFY(
        mediaCtl(m_vimc, {"-V", R"("Debayer A":0 [fmt:SBGGR8_1X8/320x240],"Debayer B":0 [fmt:SBGGR8_1X8/320x240])"}));
    const QByteArrayList sites = enabledDebugSites();
    const QJsonArray streams = capture({"--kernel-debug"}, 1);
    QVERIFY(
        mediaCtl(m_vimc, {"-V", R"("Debayer A":0 [fmt:SBGGR8_1X8/640x480],"Debayer B":0 [fmt:SBGGR8_1X8/640x480])"}));
    QCOMPARE(streams.size(), 2);
    for (const int index : {0, 1}) {
        const QJsonValue stream = streams[index];
        QCOMPARE(stream["errno"].toString(), "EPIPE");
        QVERIFY(stream["kernelLog"].toVariant().toStringList().join(u' ').contains("width does not match"));
    }
    QCOMPARE(enabledDebugSites(), sites);
}

void TestKernelSeveralNodes::aNamedNodeIsNoCompanion()
{
    if (!hasTestDriver())
        QSKIP("This kernel has no test driver.");
    QFETCH_GLOBAL(bool, overSsh);
    const QString media = reloadDriver("qmctest", {"routes=0"});
    const Result<Source> source = overSsh ? openSshSource(m_sshd->url(media), {.answer = 60s}) : openSource(media);
    QVERIFY(source);
    Device &device = source->devices.front()->device();
    Topology topology = device.read().valueOr({});
    // The test driver waits for nobody, so it borrows the name of one that does. Its router joins all its pads.
    topology.info.driver = "unicam";
    topology.entity(idOf(topology, "router"))->routes = {{0, 0, 2, 0, Route::Active}, {1, 0, 2, 1, Route::Active}};
    const QList nodes{idOf(topology, "raw capture"), idOf(topology, "isp stats")};
    const QList<CaptureTarget> targets = captureTargets(device, topology, nodes).valueOr({});
    QVERIFY(targets.value(0).requiredNodes.contains(nodes[1]));

    RecorderGroup group(targets, {.frames = 5, .timeout = 60s});
    QSignalSpy ended(&group, &RecorderGroup::ended);
    group.start();
    QVERIFY(ended.wait(timeoutMs));
    for (const CaptureOutcome &outcome : group.outcomes())
        QVERIFY2(outcome.ending == EndReason::Frames && outcome.statistics.frames == 5, qPrintable(outcome.message));
}

QTEST_GUILESS_MAIN(TestKernelSeveralNodes)
#include "test_kernel_several_nodes.moc"
