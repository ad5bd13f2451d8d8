#include "core/check/link_rules.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/kernel/locator.h"
#include "core/graph/tr.h"
#include "core/source/source.h"
#include "core/text/topology_file.h"
#include "core/transaction/transaction.h"
#include "tests/kernel/older_kernel.h"
#include "tests/support/guest.h"

#include <QScopedValueRollback>
#include <QTemporaryDir>
#include <QTest>

#include <fcntl.h>
#include <linux/media.h>
#include <unistd.h>

using namespace qmc;
using namespace qmc::test;

namespace {

Delivery send(Device &device, const Changes &changes)
{
    return device.deliver(*device.read(), changes);
}

/// Empty when all went through, so that QCOMPARE shows the reason otherwise.
QString refusal(Device &device, const Changes &changes)
{
    const Delivery delivery = send(device, changes);
    return delivery.failure ? u"refused: "_s + delivery.failure->message : QString();
}

/// The changeable links that the kernel will not flip for EBUSY. The others are flipped back.
QSet<LinkId> busyLinks(const QString &media, const QList<Link> &links)
{
    const HeldNode node(media, O_RDWR);
    QSet<LinkId> busy;
    for (const Link &link : links) {
        if (link.isImmutable())
            continue;
        const int error = node.setLink(link.id(), link.flags ^ Link::Enabled);
        if (error == EBUSY)
            busy.insert(link.id());
        else if (error != 0 || node.setLink(link.id(), link.flags) != 0)
            qFatal("A link from entity %u cannot be flipped", link.source.entity);
    }
    return busy;
}

} // namespace

class TestKernelDevice : public QObject
{
    Q_OBJECT

    QString m_vimc;
    QString m_board;

    static void addDrivers()
    {
        QTest::addColumn<QString>("driver");
        QTest::newRow("vimc") << "vimc";
        if (hasTestDriver())
            QTest::newRow("qmctest") << "qmctest";
    }

private slots:
    void initTestCase()
    {
        QVERIFY2(inGuest(), "Run this through tests/kernel/run-test.");
        m_vimc = mediaNodeOf("vimc");
        if (hasTestDriver())
            m_board = reloadDriver("qmctest");
    }

    /// Tests whose names start with "board" need qmctest, and get it as loaded.
    void init()
    {
        if (!QByteArrayView(QTest::currentTestFunction()).startsWith("board"))
            return;
        if (!hasTestDriver())
            QSKIP("This kernel has no qmctest.");
        QVERIFY(setBound("qmctest", false) && setBound("qmctest", true));
    }

    void readsWhatMediaCtlPrints_data() { addDrivers(); }
    void readsWhatMediaCtlPrints()
    {
        QFETCH(QString, driver);
        const QString media = mediaNodeOf(driver);
        const Topology live = *KernelDevice(media).read();
        const QString text = mediaCtl(media, {"-p"}).output;
        const bool printsMustConnect = text.contains("MUST_CONNECT"); // 1.22 does not.
        const Topology dump = readTopologies(text.toUtf8())->first();
        QCOMPARE(live.warnings, QStringList());
        QVERIFY(live.streams.isEmpty() && !live.holder);
        QCOMPARE(live.info.driver, driver);
        QCOMPARE(live.info.busInfo, dump.info.busInfo);
        QCOMPARE(live.info.mediaVersion, dump.info.mediaVersion);
        QCOMPARE(live.links, linksByMediaCtl(media));
        QCOMPARE(live.entities.size(), dump.entities.size());
        for (Entity entity : live.entities) {
            const Entity &printed = *dump.entity(entity.id);
            QCOMPARE(entity.devnode, printed.devnode);
            QCOMPARE(entity.kind, printed.kind);
            for (Pad &pad : entity.pads) {
                if (!printsMustConnect)
                    pad.flags &= ~Pad::MustConnect;
                if (pad.dv) { // media-ctl prints no porches.
                    pad.dv->current->detail.reset();
                    pad.dv->detected->detail.reset();
                }
                if (pad.format() && printed.pad(pad.index)->format()->code == "unknown")
                    pad.format()->code = "unknown";
            }
            QVERIFY2(entity.pads == printed.pads, qPrintable(entity.name));
        }
    }

    void allWaysOfReadingAgree_data() { addDrivers(); }
    void allWaysOfReadingAgree()
    {
        QFETCH(QString, driver);
        const QString media = mediaNodeOf(driver);
        Topology full = *KernelDevice(media).read();
        QCOMPARE(*KernelDevice(media, kernel::GraphApi::Before4_19).read(), full);
        const Topology enumerated = *KernelDevice(media, kernel::GraphApi::Enumeration).read();
        QVERIFY(!full.interfaces.isEmpty() && !full.ancillaryLinks.isEmpty());
        full.interfaces.clear();
        full.ancillaryLinks.clear();
        for (Entity &entity : full.entities) {
            while (entity.name.toUtf8().size() > 31)
                entity.name.chop(1);
            if (entity.function < MEDIA_ENT_F_OLD_BASE)
                entity.function = MEDIA_ENT_F_V4L2_SUBDEV_UNKNOWN;
        }
        QCOMPARE(enumerated, full);
    }

    void boardShowsWhatDumpsLack()
    {
        KernelDevice device(m_board);
        const Topology board = *device.read();
        QVERIFY(idOf(board, u"long name that is cut inside: été filter"_s) != 0);
        QVERIFY(board.pad({idOf(board, "isp"), 0})->mustConnect());
        QCOMPARE(board.ancillaryLinks.size(), 1);
        QCOMPARE(board.ancillaryLinks[0].sink, idOf(board, "lens 4-000c"));
        QCOMPARE(board.entity(idOf(board, "router"))->routes, (QList<Route>{{0, 0, 2, 0, 1}, {1, 0, 3, 0, 1}}));
        for (const Interface &interface : board.interfaces)
            QCOMPARE(interface.devnode, board.entity(interface.entities.at(0))->devnode);

        const auto video = [&](const char *name) { return *board.entity(idOf(board, name))->video; };
        QCOMPARE(video("raw capture").format->pixelFormat, "RGGB");
        QCOMPARE(video("yuv capture").multiPlanar, true);
        QCOMPARE(video("yuv capture").format->width, 1280U);
        QCOMPARE(video("yuv capture").pixelFormatsByCode.value("UYVY8_1X16"), QStringList({"UYVY", "NM16"}));
        QCOMPARE(video("memory input").queue, VideoNode::Queue::Output);
        QCOMPARE(video("isp stats").queue, VideoNode::Queue::MetaCapture);
        QVERIFY(v4l2Ctl(nodeOf(m_board, "isp stats"), {"--get-fmt-meta"})
                    .output.contains(u'\'' + video("isp stats").format->pixelFormat + u'\''));

        const PadId sensor{idOf(board, "sensor 4-0010"), 0};
        QCOMPARE(device.busCodes(sensor, 0).valueOr({}), QStringList({"SRGGB8_1X8", "SRGGB10_1X10"}));
        QCOMPARE(device.frameSizes(sensor, 0, "SRGGB8_1X8").valueOr({}),
                 (QList<SizeRange>{{640, 640, 480, 480}, {1280, 1280, 720, 720}, {1920, 1920, 1080, 1080}}));
        QCOMPARE(device.pixelFormats(idOf(board, "raw capture"), "SRGGB10_1X10").valueOr({}), QStringList({"RG10"}));
        QVERIFY(device.pixelFormats(idOf(board, "raw capture"), {}).valueOr({}).contains("RGB3"));
    }

    void boardTakesEachKindOfChange()
    {
        KernelDevice device(m_board);
        const Topology board = *device.read();
        const PadId sensor{idOf(board, "sensor 4-0010"), 0};
        const PadId isp{idOf(board, "isp"), 0};
        const PadId hdmi{idOf(board, "hdmi receiver"), 0};
        const EntityId router = idOf(board, "router");
        const LinkId stats = linkOf(board, "isp", 2, "isp stats");
        const QList<Route> routes{{0, 0, 3, 0, 1}, {1, 2, 2, 5, 1}};
        QCOMPARE(
            refusal(device, {SetLink{stats, false}, SetFormat{sensor, {0, "SRGGB10_1X10", 1300, 700}},
                             SetInterval{sensor, 0, {1, 60}},
                             SetSelection{isp, 0, SetSelection::Target::Crop, {8, 2, 320, 240}},
                             SetSelection{isp, 0, SetSelection::Target::Compose, {0, 0, 160, 120}}, SetDvTimings{hdmi},
                             SetRoutes{router, routes}, SetFormat{{router, 1}, {2, "RGB888_1X24", 800, 600}},
                             SetNodeFormat{idOf(board, "yuv capture"), {"NM16", 320, 200}},
                             SetNodeFormat{idOf(board, "memory input"), {"RGB3", 800, 600}}}),
            QString());
        QVERIFY(linksByMediaCtl(m_board).contains(Link{stats.source, stats.sink, Link::Dynamic}));
        QVERIFY(formatByMediaCtl(m_board, sensor).contains("SRGGB10_1X10/1280x720@1/60"));
        QVERIFY(formatByMediaCtl(m_board, isp).contains("crop:(8,2)/320x240"));
        QVERIFY(formatByMediaCtl(m_board, isp).contains("compose:(0,0)/160x120"));
        QVERIFY(formatByMediaCtl(m_board, hdmi).contains("/1920x1080"));
        QVERIFY(v4l2Ctl(nodeOf(m_board, "yuv capture"), {"-V"}).output.contains(QRegularExpression("320/200\n.*NM16")));
        QVERIFY(
            v4l2Ctl(nodeOf(m_board, "memory input"), {"-X"}).output.contains(QRegularExpression("800/600\n.*RGB3")));
        const Topology after = *KernelDevice(m_board).read();
        QCOMPARE(after.entity(router)->routes, routes);
        QCOMPARE(after.pad({router, 2})->formats.size(), 1);
        QCOMPARE(after.pad({router, 2})->format(5)->width, 800U);

        // Timings go back with their porches, and without them as from a dump.
        DvTimings timings = *board.pad(hdmi)->dv->current;
        QCOMPARE(refusal(device, {SetDvTimings{hdmi, timings}}), QString());
        QVERIFY(formatByMediaCtl(m_board, hdmi).contains("/1280x720"));
        timings = *board.pad(hdmi)->dv->detected;
        timings.detail.reset();
        QCOMPARE(refusal(device, {SetDvTimings{hdmi, timings}}), QString());
        QVERIFY(formatByMediaCtl(m_board, hdmi).contains("/1920x1080"));
    }

    void boardWorksOnAnOlderKernel()
    {
        const Topology expected = *KernelDevice(m_board, kernel::GraphApi::Enumeration).read();
        const EntityId router = idOf(expected, "router");
        const QList<Route> routes{{1, 0, 2, 0, 1}};
        {
            const QScopedValueRollback older(actAsOlderKernel, true);
            KernelDevice device(m_board);
            QCOMPARE(*device.read(), expected);
            QCOMPARE(refusal(device, {SetRoutes{router, routes}}), QString());
        }
        QCOMPARE(KernelDevice(m_board).read()->entity(router)->routes, routes);
    }

    void boardTryOutPredictsAndChangesNothing()
    {
        KernelDevice device(m_board);
        const PadId isp{idOf(*device.read(), "isp"), 0};
        QCOMPARE(refusal(device, {SetFormat{isp, {0, "SRGGB10_1X10", 1920, 1080}}}), QString());
        const Changes crop{SetSelection{isp, 0, SetSelection::Target::Crop, {0, 0, 1003, 701}}};
        const Topology before = *device.read();
        const qint64 changes = testDriverParameter("changes");
        const Result<Entity> predicted = device.trySubdev(isp.entity, crop);
        QVERIFY(predicted);
        QCOMPARE(testDriverParameter("changes"), changes);
        QCOMPARE(*device.read(), before);
        QCOMPARE(predicted->pad(1)->format()->width, 1000U);
        QCOMPARE(*send(device, crop).readBack->entity(isp.entity), *predicted);
        QVERIFY(!device.trySubdev(idOf(before, "raw capture"), {}));
    }

    void boardRefusalsNameTheirCause()
    {
        KernelDevice device(m_board);
        const Topology board = *device.read();
        const LinkId sensor = linkOf(board, "sensor 4-0010", 0, "isp");
        const LinkId pattern = linkOf(board, "test pattern", 0, "isp");
        const auto cause = [&](const Change &change) { return send(device, {change}).failure.value().cause; };
        QCOMPARE(cause(SetLink{linkOf(board, "scaler", 1, "yuv capture"), false}), Cause::Immutable);
        QCOMPARE(cause(SetLink{{sensor.source, pattern.source}, true}), Cause::NoSuchObject);
        QCOMPARE(cause(SetFormat{{sensor.source.entity, 7}, {0, "SRGGB8_1X8"}}), Cause::NoSuchObject);
        QCOMPARE(cause(SetFormat{sensor.source, {0, "NONSENSE"}}), Cause::BadInput);
        QCOMPARE(cause(SetDvTimings{sensor.source}), Cause::Unsupported);

        // The competitor is the one of that step, not the one at the start.
        const Delivery delivery = send(device, {SetLink{sensor, false}, SetLink{pattern, true}, SetLink{sensor, true}});
        QCOMPARE(delivery.accepted, 2);
        QCOMPARE(delivery.failure->cause, Cause::CompetingLink);
        QVERIFY(delivery.failure->message.contains("test pattern"));
        QVERIFY(delivery.readBack->streams.isEmpty());

        QVERIFY(setTestDriverParameter("fail_once", 2));
        const Outcome outcome = Transaction(device, *delivery.readBack).run(*planToggle(*delivery.readBack, sensor));
        QCOMPARE(outcome.failure->cause, Cause::Refused);
        QCOMPARE(linksByMediaCtl(m_board), delivery.readBack->links);
    }

    void boardWithOtherIdsGetsNothing()
    {
        KernelDevice device(m_board);
        const Topology known = *device.read();
        // With this shift, the old id of "test pattern" is the sensor's.
        const auto restore = qScopeGuard([] { setTestDriverParameter("id_shift", 0); });
        QVERIFY(setBound("qmctest", false) && setTestDriverParameter("id_shift", 3) && setBound("qmctest", true));
        const qint64 changes = testDriverParameter("changes");
        const Delivery delivery =
            device.deliver(known, {SetFormat{{idOf(known, "test pattern"), 0}, {0, "SRGGB8_1X8"}}});
        QCOMPARE(delivery.failure->cause, Cause::NoSuchObject);
        QCOMPARE(testDriverParameter("changes"), changes);
        QCOMPARE(idOf(*delivery.readBack, "sensor 4-0010"), idOf(known, "test pattern"));
    }

    void locksAreExactlyTheBusyLinks_data() { addDrivers(); }
    void locksAreExactlyTheBusyLinks()
    {
        QFETCH(QString, driver);
        QVERIFY(setBound(driver, false) && setBound(driver, true));
        const QString media = mediaNodeOf(driver);
        QVERIFY(driver != "vimc" || makeVimcStreamable(media));
        const QList<Link> links = linksByMediaCtl(media);
        const QSet<LinkId> competing = busyLinks(media, links);
        const Topology idle = *KernelDevice(media).read();
        qsizetype lockCount = 0;
        for (const Entity &node : idle.entities) {
            if (!node.video)
                continue;
            OutsideStream capture;
            const bool output = node.video->queue == VideoNode::Queue::Output;
            QVERIFY(capture.start(node.devnode, output ? OutsideStream::Direction::Out : OutsideStream::Direction::In));
            const Topology topology = *KernelDevice(media).read();
            QCOMPARE(topology.streams.size(), 1);
            QCOMPARE(topology.streams[0].node, node.id);
            QCOMPARE(topology.streams[0].processes, (QList<Process>{{capture.pid(), "v4l2-ctl"}}));
            QSet<LinkId> locked;
            for (const Link &link : topology.links) {
                if (lockOf(link, lockedPads(topology)) == LinkLock::Streaming)
                    locked.insert(link.id());
            }
            QVERIFY2(locked + competing == busyLinks(media, links), qPrintable(node.name));
            lockCount += locked.size();
        }
        QVERIFY(lockCount > 0);
    }

    void boardTogglesDynamicLinkInMidStream()
    {
        KernelDevice device(m_board);
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(m_board, "raw capture")));
        const Topology board = *device.read();
        const LinkId stats = linkOf(board, "isp", 2, "isp stats");
        for (const bool enabled : {false, true}) {
            QCOMPARE(refusal(device, {SetLink{stats, enabled}}), QString());
            QCOMPARE(Topology{.links = linksByMediaCtl(m_board)}.link(stats)->isEnabled(), enabled);
        }
        const Delivery refused = send(device, {SetLink{linkOf(board, "isp", 1, "raw capture"), false}});
        QCOMPARE(refused.failure->cause, Cause::Streaming);
        QVERIFY(refused.failure->message.contains("v4l2-ctl"));
        QCOMPARE(refused.readBack->streams.size(), 1);
    }

    void boardPermissionsNameTheGroup()
    {
        const QString sensor = nodeOf(m_board, "sensor 4-0010");
        QVERIFY(runTool("sh", {"-c", "chgrp video $0 $1 && chmod 660 $0 $1", m_board, sensor}));
        {
            const Unprivileged user;
            for (const Failure &failure : {KernelDevice(m_board).read().failure(), openSource(m_board).failure(),
                                           kernel::findMediaDevices().last().failure.value()}) {
                QCOMPARE(failure.cause, Cause::NoPermission);
                QVERIFY(failure.message.contains("\"video\""));
            }
        }
        QVERIFY(runTool("chmod", {"664", m_board}));
        const Unprivileged user;
        KernelDevice device(m_board);
        const Topology board = *device.read();
        QVERIFY(board.pad({idOf(board, "sensor 4-0010"), 0})->formats.isEmpty());
        QCOMPARE(board.warnings.size(), 1);
        QVERIFY(board.warnings[0].contains(sensor) && board.warnings[0].contains("\"video\""));
        const Delivery delivery = send(device, {SetLink{linkOf(board, "isp", 1, "raw capture"), false}});
        QCOMPARE(delivery.failure->cause, Cause::NoPermission);
    }

    void boardReadingOpensNoLens()
    {
        const QString media = reloadDriver("qmctest");
        const QString traced = runTool(QMC_BINARY_DIR "/qmediactl", {"check", media, "--verbose"}).output;
        QVERIFY(traced.contains(nodeOf(media, "sensor 4-0010") + " open = 0"));
        QVERIFY(!traced.contains(nodeOf(media, "lens 4-000c") + " open"));
    }

    void namesTheHolder()
    {
        QProcess holder;
        const QByteArray path = m_vimc.toUtf8();
        holder.setChildProcessModifier([&] {
            if (lockf(open(path.constData(), O_RDWR), F_LOCK, 0) != 0)
                _exit(1);
        });
        holder.start("sleep", {"600"});
        const auto stop = qScopeGuard([&] {
            holder.kill();
            holder.waitForFinished();
        });
        QVERIFY(holder.waitForStarted());
        QTRY_COMPARE(KernelDevice(m_vimc).read()->holder, (Process{holder.processId(), "sleep"}));
    }

    void resolvesSources()
    {
        const QTemporaryDir folder;
        const QString before = QDir::currentPath();
        const auto restore = qScopeGuard([&] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(folder.path()) && QFile::link(m_vimc, "by-path") && QDir().mkdir("vimc"));
        const DeviceInfo info = kernel::findMediaDevices().first().info;
        for (const QString &text : QStringList{m_vimc, m_vimc.right(1), "vimc", "VIMC MDEV", info.busInfo, "by-path"}) {
            const Result<Source> source = openSource(text);
            QVERIFY2(source, qPrintable(text));
            QCOMPARE(source->infos, QList{info});
            QCOMPARE(source->devices.at(0)->read()->info, info);
        }
        QVERIFY(!writeOutput(m_vimc.right(1), mediaCtl(m_vimc, {"-p"}).output.toUtf8()));
        QCOMPARE(openSource(m_vimc.right(1))->kind, Source::Kind::File);
        QCOMPARE(openSource("demo")->kind, Source::Kind::Demo);
        for (const char *text : {"9", "/dev/media9", "nonesuch", "", "/dev/video0", "/dev/null", "/tmp"})
            QVERIFY2(openSource(text).failure().message.contains(m_vimc + " (vimc, VIMC MDEV"), text);
        QVERIFY(openSource("/dev/video0").failure().message.contains("video or sub-device node"));
    }

    void readsNodesWithoutSubdevices()
    {
        const auto unload = qScopeGuard([] { runTool("rmmod", {"vivid"}); });
        QVERIFY(runTool("modprobe", {"vivid", "n_devs=2", "num_inputs=1,1", "num_outputs=1,1"}));
        const Result<Source> source = openSource("vivid");
        QCOMPARE(source->devices.size(), 2U);
        const Topology vivid = *source->devices[1]->read();
        QCOMPARE(vivid.warnings, QStringList());
        QSet<VideoNode::Queue> queues;
        for (const Entity &entity : vivid.entities)
            queues.insert(entity.video.value().queue);
        using enum VideoNode::Queue;
        QCOMPARE(queues, QSet({Capture, Output, MetaCapture, MetaOutput, Other}));
    }
};

QTEST_GUILESS_MAIN(TestKernelDevice)
#include "test_kernel_device.moc"
