#include "core/device/kernel/kernel_device.h"
#include "core/graph/tr.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"
#include "core/source/ssh_source.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QSignalSpy>
#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

/// The guest is its own board, behind a real sshd. What comes over ssh is compared with what the ioctls give.
class TestKernelSsh : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase();
    void init();
    void cleanupTestCase() { m_sshd.reset(); }
    void refusedLogins();
    void bothDevicesReadAsTheKernelSaysOverOneConnection();
    void everyKindOfChangeAndARollback();
    void withMediaCtlAloneASourceFormatStaysOnItsPad();
    void watchingShowsAStreamAndOpensNoIdleNode();
    void aCutInMidChangeThenAReboot();
    void withMediaCtlAloneABusyLinkLocksItsPipeline();
    void aLaterDeviceIsFoundAndASnapshotOfItNeedsNoChange();
    void theExecutable();

private:
    std::unique_ptr<GuestSshd> m_sshd;
};

namespace {

constexpr SshTimes emulated{.answer = 60s, .retry = 100ms, .poll = 200ms};
constexpr int timeoutMs = 120000;

Topology byIoctls(const QString &media)
{
    return *KernelDevice(media).read();
}

template <typename T>
QString complaintOf(const Result<T> &result)
{
    return result ? QString() : result.failure().message;
}

QString complaintOf(const MaybeFailure &failure)
{
    return failure.value_or(Failure()).message;
}

/// The entities in which two readings differ, apart from what media-ctl 1.22 cannot show.
QStringList differences(const Topology &overSsh, const Topology &local)
{
    QStringList names;
    if (overSsh.links != local.links || overSsh.entities.size() != local.entities.size())
        return {u"the graph"_s};
    for (const Entity &entity : local.entities) {
        const Entity &seen = *overSsh.entity(entity.id);
        const auto samePad = [](const Pad &a, const Pad &b) {
            return a.formats == b.formats || (a.format() && a.format()->code == u"unknown" && b.format()->width == 0);
        };
        const auto sameNode = [](const VideoNode &a, const VideoNode &b) {
            return a.queue == b.queue && a.multiPlanar == b.multiPlanar && a.format == b.format;
        };
        if (seen.devnode != entity.devnode || !std::ranges::equal(seen.pads, entity.pads, samePad) ||
            (entity.video && (!seen.video || !sameNode(*seen.video, *entity.video))))
            names.append(entity.name);
    }
    return names;
}

} // namespace

void TestKernelSsh::initTestCase()
{
    if (!inGuest() || !hasTestDriver())
        QSKIP("This needs the guest, with the test driver");
    runTool(u"rmmod"_s, {u"qmctest"_s});
    QCOMPARE(reloadDriver(u"vimc"_s), u"/dev/media0"_s);
    QCOMPARE(reloadDriver(u"qmctest"_s), u"/dev/media1"_s);
    m_sshd = std::make_unique<GuestSshd>();
    const bool started = m_sshd->start();
    QVERIFY2(started, qPrintable(m_sshd->log()));
}

void TestKernelSsh::init()
{
    m_sshd->setBoard({});
    m_sshd->setHostKeyKnown(true);
    m_sshd->setUserKeyAuthorized(true);
}

void TestKernelSsh::refusedLogins()
{
    m_sshd->setUserKeyAuthorized(false);
    QVERIFY(complaintOf(openSshSource(m_sshd->url(), emulated)).startsWith(u"127.0.0.1 refused the login."));
    m_sshd->setHostKeyKnown(false);
    QVERIFY(complaintOf(openSshSource(m_sshd->url(), emulated)).startsWith(u"The host key of 127.0.0.1 is not known."));
    QCOMPARE(m_sshd->logins(), 0);
}

void TestKernelSsh::bothDevicesReadAsTheKernelSaysOverOneConnection()
{
    m_sshd->setBoard({.busybox = true});
    const qsizetype logins = m_sshd->logins();
    const Result<Source> source = openSshSource(m_sshd->url(), emulated);
    QCOMPARE(complaintOf(source), QString());
    QCOMPARE(source->infos.size(), 2);
    for (qsizetype i = 0; i < 2; ++i) {
        const Topology local = byIoctls(source->infos[i].path);
        QCOMPARE(source->infos[i].busInfo, local.info.busInfo);
        QCOMPARE(differences(*source->devices[i]->read(), local), QStringList());
    }

    Device &remote = source->devices[1]->device();
    KernelDevice local(mediaNodeOf(u"qmctest"_s));
    const Topology topology = *remote.read();
    const PadId sensor{idOf(topology, u"sensor 4-0010"_s), 0};
    const EntityId yuv = idOf(topology, u"yuv capture"_s);
    QCOMPARE(remote.busCodes(sensor, 0).valueOr({}), local.busCodes(sensor, 0).valueOr({}));
    QCOMPARE(remote.frameSizes(sensor, 0, u"SRGGB8_1X8"_s).valueOr({}).size(), 3);
    QVERIFY(remote.frameSizes(sensor, 0, u"SRGGB8_1X8"_s).valueOr({}) ==
            local.frameSizes(sensor, 0, u"SRGGB8_1X8"_s).valueOr({}));
    QCOMPARE(remote.pixelFormats(yuv, {}).valueOr({}), local.pixelFormats(yuv, {}).valueOr({}));
    QCOMPARE(topology.entity(yuv)->video->pixelFormatsByCode.value(u"UYVY8_1X16"_s),
             (QStringList{u"UYVY"_s, u"NM16"_s}));
    const NodeDetails details = local.nodeDetails(yuv).valueOr({});
    QVERIFY(details.pixelFormats.contains(std::pair(u"UYVY"_s, u"UYVY 4:2:2"_s)));
    QCOMPARE(details.planes.value(0).stride, 2 * topology.entity(yuv)->video->format->width);
    QVERIFY(remote.nodeDetails(yuv).valueOr({}) == details);
    const Changes tried{SetFormat{sensor, {0, u"SRGGB10_1X10"_s, 1300, 700, u"none"_s}}};
    QCOMPARE(remote.trySubdev(sensor.entity, tried)->pad(0)->format()->width, 1280U);
    QCOMPARE(testDriverParameter(u"changes"_s), 0);
    QCOMPARE(m_sshd->logins(), logins + 1);
}

void TestKernelSsh::everyKindOfChangeAndARollback()
{
    const QString media = mediaNodeOf(u"qmctest"_s);
    m_sshd->setBoard({.busybox = true});
    const Result<Source> source = openSshSource(m_sshd->url(media), emulated);
    QCOMPARE(complaintOf(source), QString());
    Device &device = source->devices.front()->device();
    const Topology before = *device.read();
    const Topology localBefore = byIoctls(media);
    const auto pad = [&](const QString &name) { return PadId{idOf(before, name), 0}; };
    const Changes changes{SetLink{linkOf(before, u"isp"_s, 2, u"isp stats"_s), false},
                          SetLink{linkOf(before, u"memory input"_s, 0, u"router"_s, 1), false},
                          SetDvTimings{pad(u"hdmi receiver"_s), std::nullopt},
                          SetFormat{pad(u"sensor 4-0010"_s), {0, u"SRGGB10_1X10"_s, 1280, 720, u"none"_s}},
                          SetInterval{pad(u"sensor 4-0010"_s), 0, {1, 60}},
                          SetSelection{pad(u"isp"_s), 0, SetSelection::Target::Crop, {8, 8, 320, 240}},
                          SetFormat{pad(u"twin"_s), {0, u"RGB888_1X24"_s, 64, 64, u"none"_s}},
                          SetNodeFormat{idOf(before, u"yuv capture"_s), {u"NM16"_s, 64, 64, u"none"_s}}};
    const Outcome outcome = Transaction(device, before).run(changes);
    QCOMPARE(complaintOf(outcome.failure), QString());
    const Topology changed = byIoctls(media);
    for (const Change &change : changes)
        QVERIFY(isInEffect(changed, change));
    QCOMPARE(changed.pad(pad(u"isp"_s))->format()->code, u"SRGGB8_1X8"_s);
    QCOMPARE(differences(*outcome.after, changed), QStringList());

    // v4l2-ctl exits with 0 for a pixel format that the node does not have.
    const Changes undo = changesBetween(*outcome.after, before);
    const Outcome failed = Transaction(device, *outcome.after)
                               .run({undo.first(), SetNodeFormat{idOf(before, u"raw capture"_s), {u"XXXX"_s, 64, 64}}});
    QCOMPARE(failed.accepted, 1);
    QVERIFY(failed.failure && !failed.rollbackFailed);
    QVERIFY(byIoctls(media).links == changed.links);

    QCOMPARE(complaintOf(Transaction(device, *failed.after).run(undo).failure), QString());
    QVERIFY(changesBetween(byIoctls(media), localBefore).isEmpty());
}

void TestKernelSsh::withMediaCtlAloneASourceFormatStaysOnItsPad()
{
    const QString media = mediaNodeOf(u"qmctest"_s);
    QVERIFY(mediaCtl(media, {u"-V"_s, u"'isp':0[crop:(8,8)/320x240]"_s}));
    m_sshd->setBoard({.v4l2Ctl = false});
    const Result<Source> source = openSshSource(m_sshd->url(media), emulated);
    QCOMPARE(complaintOf(source), QString());
    Device &device = source->devices.front()->device();
    const Topology before = *device.read();
    const SetFormat change{{idOf(before, u"sensor 4-0010"_s), 0}, {0, u"SRGGB10_1X10"_s, 1920, 1080, u"none"_s}};
    const Delivery delivery = device.deliver(before, {change});
    QCOMPARE(complaintOf(delivery.failure), QString());
    QVERIFY(isInEffect(byIoctls(media), change));
    QVERIFY(*delivery.readBack->entity(idOf(before, u"isp"_s)) == *before.entity(idOf(before, u"isp"_s)));
}

void TestKernelSsh::watchingShowsAStreamAndOpensNoIdleNode()
{
    const QString media = reloadDriver(u"qmctest"_s);
    const Result<Source> source = openSshSource(m_sshd->url(media), emulated);
    QCOMPARE(complaintOf(source), QString());
    Device &device = source->devices.front()->device();
    const Topology idle = *device.read();
    QSignalSpy spy(&device, &Device::mayHaveChanged);
    const qint64 opens = testDriverParameter(u"video_opens"_s);
    device.setWatching(true);
    QVERIFY(!spy.wait(1500));
    QVERIFY(mediaCtl(media, {u"-V"_s, u"'sensor 4-0010':0[@1/15]"_s}));
    QVERIFY(spy.wait(timeoutMs));
    QCOMPARE(testDriverParameter(u"video_opens"_s), opens);

    const EntityId node = idOf(idle, u"raw capture"_s);
    OutsideStream capture;
    QVERIFY(capture.start(idle.entity(node)->devnode));
    QVERIFY(spy.wait(timeoutMs));
    const Delivery delivery = device.deliver(idle, {SetLink{linkOf(idle, u"isp"_s, 1, u"raw capture"_s), false}});
    QCOMPARE(delivery.failure->cause, Cause::Streaming);
    QCOMPARE(delivery.readBack->streams.size(), 1);
    QCOMPARE(delivery.readBack->streams.first().node, node);
    QVERIFY(delivery.readBack->streams.first().processes == (QList<Process>{{capture.pid(), u"v4l2-ctl"_s}}));
    QVERIFY(delivery.readBack->streamingPads() == byIoctls(media).streamingPads());

    capture.stop();
    QVERIFY(spy.wait(timeoutMs));
    QVERIFY(
        device.deliver(idle, {SetLink{linkOf(idle, u"isp"_s, 1, u"raw capture"_s), true}}).readBack->streams.isEmpty());
    QCOMPARE(spy.size(), 3);
}

void TestKernelSsh::aCutInMidChangeThenAReboot()
{
    const Result<Source> source = openSshSource(m_sshd->url(mediaNodeOf(u"vimc"_s)), emulated);
    QCOMPARE(complaintOf(source), QString());
    Device &device = source->devices.front()->device();
    const Topology before = *device.read();
    const LinkId fromA = linkOf(before, u"Debayer A"_s, 1, u"Scaler"_s);
    const LinkId fromB = linkOf(before, u"Debayer B"_s, 1, u"Scaler"_s);

    m_sshd->cutAfterNextLinkChange();
    const Outcome outcome = Transaction(device, before).run({SetLink{fromA, false}, SetLink{fromB, true}});
    QCOMPARE(outcome.failure->cause, Cause::OutcomeUnknown);
    QVERIFY(!outcome.after && outcome.rollback.isEmpty());
    QSignalSpy spy(&device, &Device::mayHaveChanged);
    device.setWatching(true);
    QVERIFY(spy.wait(timeoutMs));
    const Topology back = *device.read();
    QVERIFY(!back.link(fromA)->isEnabled() && !back.link(fromB)->isEnabled());

    m_sshd->stop();
    QVERIFY(spy.wait(timeoutMs));
    QCOMPARE(device.read().failure().cause, Cause::DeviceGone);
    // The drivers load in the other order this time, so that another device has vimc's number.
    QVERIFY(runTool(u"rmmod"_s, {u"vimc"_s, u"qmctest"_s}));
    QCOMPARE(reloadDriver(u"qmctest"_s), before.info.path);
    const QString moved = reloadDriver(u"vimc"_s);
    QVERIFY(m_sshd->start());
    QVERIFY(spy.wait(timeoutMs));
    const Result<Topology> rebooted = device.read();
    QCOMPARE(complaintOf(rebooted), QString());
    QCOMPARE(rebooted->info.path, moved);
    QVERIFY(rebooted->link(fromA)->isEnabled());
    QCOMPARE(spy.size(), 3);
}

void TestKernelSsh::withMediaCtlAloneABusyLinkLocksItsPipeline()
{
    const QString media = reloadDriver(u"qmctest"_s);
    m_sshd->setBoard({.v4l2Ctl = false});
    const Result<Source> source = openSshSource(m_sshd->url(media), emulated);
    QCOMPARE(complaintOf(source), QString());
    Device &device = source->devices.front()->device();
    OutsideStream capture;
    QVERIFY(capture.start(nodeOf(media, u"raw capture"_s)));
    const Topology unaware = *device.read();
    QVERIFY(unaware.streams.isEmpty());
    const Delivery delivery = device.deliver(unaware, {SetLink{linkOf(unaware, u"isp"_s, 1, u"raw capture"_s), false}});
    QCOMPARE(delivery.failure->cause, Cause::Streaming);
    QVERIFY(delivery.readBack->streamingPads() == byIoctls(media).streamingPads());
    capture.stop();
    QVERIFY(device.read()->streams.isEmpty());
}

void TestKernelSsh::aLaterDeviceIsFoundAndASnapshotOfItNeedsNoChange()
{
    QVERIFY(runTool(u"rmmod"_s, {u"qmctest"_s}));
    Result<Source> source = openSshSource(m_sshd->url(), emulated);
    QCOMPARE(complaintOf(source), QString());
    QCOMPARE(source->devices.size(), 1U);
    const QString media = reloadDriver(u"qmctest"_s);
    source->findMore(*source);
    QCOMPARE(source->devices.size(), 2U);
    QStringList notes;
    const Result<Changes> changes = planTransfer({byIoctls(media)}, *source->devices.back()->read(), notes);
    QCOMPARE(complaintOf(changes), QString());
    QVERIFY(changes->isEmpty());
}

void TestKernelSsh::theExecutable()
{
    const QString media = reloadDriver(u"vimc"_s);
    const QString url = m_sshd->url(media);
    const QString node = nodeOf(media, u"RGB/YUV Capture"_s);
    const QTemporaryDir folder;
    const QString snapshot = folder.filePath(u"saved.json"_s);
    const auto expectStatus = [](int status, const QStringList &arguments) {
        const ToolResult result = runTool(QStringLiteral(QMC_BINARY_DIR "/qmediactl"), arguments);
        if (result.status != status)
            qWarning().noquote() << result.status << result.output;
        return result.status == status ? result.output : QString();
    };
    const auto streams = [&] { return OutsideStream().start(node); };

    QVERIFY(expectStatus(0, {u"list"_s, m_sshd->url()}).contains(u"VIMC MDEV"));
    QVERIFY(expectStatus(0, {u"list"_s, url, u"--verbose"_s})
                .contains(QRegularExpression(
                    uR"(qmediactl.ssh: 127.0.0.1 \$ list_devices /dev/media\d+ = device, end \([\d.]+ ms\))"_s)));
    QVERIFY(expectStatus(1, {u"check"_s, url, u"--to"_s, node}).contains(u"Debayer A"));
    QVERIFY(!expectStatus(0, {u"connect"_s, url, u"Sensor B"_s, node}).isEmpty());
    QVERIFY(streams());
    QVERIFY(!expectStatus(0, {u"export"_s, url, u"-o"_s, snapshot}).isEmpty());
    QCOMPARE(reloadDriver(u"vimc"_s), media);
    QVERIFY(!expectStatus(0, {u"apply"_s, url, snapshot}).isEmpty());
    QVERIFY(streams());
}

QTEST_GUILESS_MAIN(TestKernelSsh)
#include "test_kernel_ssh.moc"
