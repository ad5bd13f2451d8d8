#include "core/device/kernel/device_watcher.h"
#include "core/device/kernel/kernel_device.h"
#include "core/graph/tr.h"
#include "tests/support/descriptors.h"
#include "tests/support/guest.h"
#include "tests/support/timers.h"

#include <QSignalSpy>
#include <QTest>
#include <QThread>

#include <atomic>

#include <fcntl.h>
#include <linux/v4l2-subdev.h>
#include <linux/videodev2.h>
#include <sys/inotify.h>
#include <unistd.h>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Does what a window does: reads when it is told to, and only then.
struct View {
    explicit View(const QString &media) : device(media)
    {
        device.setWatching(true);
        shown = device.read();
        QObject::connect(&device, &Device::mayHaveChanged, &device, [this] {
            ++announcements;
            shown = device.read();
        });
    }

    bool isEnabled(LinkId link) const { return shown->link(link)->isEnabled(); }

    /// Lets the device do now whatever it has planned.
    void idle() { fastForward(device); }

    KernelDevice device;
    Result<Topology> shown = Topology();
    int announcements = 0;
};

/// Which of the device's nodes anybody opens while this runs.
QSet<QString> openedDuring(const Topology &topology, const std::function<void()> &action)
{
    const int fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    QHash<int, QString> names{{inotify_add_watch(fd, qPrintable(topology.info.path), IN_OPEN), u"media"_s}};
    for (const Entity &entity : topology.entities)
        names.insert(inotify_add_watch(fd, qPrintable(entity.devnode), IN_OPEN), entity.name);
    action();
    QSet<QString> opened;
    for (inotify_event event = {}; read(fd, &event, sizeof event) > 0;)
        opened.insert(names.value(event.wd));
    close(fd);
    return opened;
}

} // namespace

class TestKernelDeviceWatch : public QObject
{
    Q_OBJECT

    QString m_board;
    QStringList m_descriptors;

private slots:
    void initTestCase()
    {
        QVERIFY2(inGuest(), "Run this through tests/kernel/run-test.");
        QVERIFY(!hasTestDriver() || !reloadDriver("qmctest").isEmpty());
    }

    void init()
    {
        m_descriptors = openDescriptors();
        if (QByteArrayView(QTest::currentTestFunction()).startsWith("vimc"))
            return;
        if (!hasTestDriver())
            QSKIP("This kernel has no qmctest.");
        QVERIFY(setBound("qmctest", false) && setBound("qmctest", true));
        m_board = mediaNodeOf("qmctest");
    }

    void cleanup() { QCOMPARE(descriptorsLeakedSince(m_descriptors).join(' '), QString()); }

    void vimcAnnouncesOutsideChanges()
    {
        QVERIFY(setBound("vimc", false) && setBound("vimc", true));
        const QString media = mediaNodeOf("vimc");
        View view(media);
        const LinkId link = linkOf(*view.shown, "Debayer B", 1, "Scaler");
        QVERIFY(setLinkByMediaCtl(media, *view.shown->link(link), true));
        QTRY_VERIFY(view.isEnabled(link));
        QVERIFY(setLinkByMediaCtl(media, *view.shown->link(link), false) && makeVimcStreamable(media));
        QTRY_COMPARE(view.shown->pad({idOf(*view.shown, "Sensor B"), 0})->format()->code, "SBGGR8_1X8");
        QCOMPARE(*view.shown, *KernelDevice(media).read());

        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(media, "Raw Capture 1")));
        QTRY_COMPARE(view.shown->streams.size(), 1);
        QCOMPARE(view.shown->streams[0].processes, (QList<Process>{{capture.pid(), "v4l2-ctl"}}));
        capture.stop();
        QTRY_VERIFY(view.shown->streams.isEmpty());
    }

    void idleOpensNothingEvenWithTwoWatchers()
    {
        View first(m_board);
        // On a thread of its own, it sees the first one's looks while they last, as another process would.
        View *secondView = nullptr;
        std::atomic<int> secondAnnouncements = -1;
        const std::unique_ptr<QThread> thread(QThread::create([&] {
            View second(m_board);
            secondView = &second;
            connect(&second.device, &Device::mayHaveChanged, [&] { ++secondAnnouncements; });
            secondAnnouncements = 0;
            QEventLoop().exec();
        }));
        thread->start();
        const auto stop = qScopeGuard([&] {
            thread->quit();
            thread->wait();
        });
        QTRY_COMPARE(secondAnnouncements.load(), 0);
        const auto idleBoth = [&] {
            for (int round = 0; round < 2; ++round) {
                first.idle();
                QMetaObject::invokeMethod(
                    &secondView->device, [&] { secondView->idle(); }, Qt::BlockingQueuedConnection);
            }
        };
        idleBoth();
        const qint64 changes = testDriverParameter("changes");
        const qint64 opens = testDriverParameter("video_opens");
        QCOMPARE(openedDuring(*first.shown, idleBoth), QSet<QString>());
        QCOMPARE(first.announcements + secondAnnouncements, 0);
        QCOMPARE(testDriverParameter("changes"), changes);

        // A change is read from the pipeline that it is in, by both, and then all is quiet again. A read() also
        // asks the DV input for its signal.
        const LinkId link = linkOf(*first.shown, "sensor 4-0010", 0, "isp");
        const auto change = [&] {
            QVERIFY(!first.device.deliver(*first.shown, {SetLink{link, false}}).failure);
            QTRY_COMPARE(secondAnnouncements.load(), 1);
        };
        QCOMPARE(openedDuring(*first.shown, change), QSet<QString>({"media", "sensor 4-0010", "isp", "hdmi receiver"}));
        QCOMPARE(openedDuring(*first.shown, idleBoth), QSet<QString>());
        QCOMPARE(first.announcements, 0);
        QCOMPARE(testDriverParameter("video_opens"), opens);
    }

    void stopsPollingWhenAHolderLeavesUnheard()
    {
        // The child's descriptor is a copy of ours, so its end is no close that inotify reports.
        const HeldNode pattern(nodeOf(m_board, "test pattern"), O_RDWR);
        QProcess child;
        child.start("cat", QStringList());
        QVERIFY(child.waitForStarted());
        View view(m_board);
        QCOMPARE(openedDuring(*view.shown, [&] { view.idle(); }), QSet<QString>({"media", "test pattern"}));
        child.closeWriteChannel();
        QVERIFY(child.waitForFinished());
        view.idle();
        QCOMPARE(openedDuring(*view.shown, [&] { view.idle(); }), QSet<QString>());
    }

    void readIsTrueBeforeAnyAnnouncement()
    {
        View view(m_board);
        QVERIFY(mediaCtl(m_board, {"-V", "'sensor 4-0010':0[fmt:SRGGB10_1X10/1920x1080]"}));
        QVERIFY(v4l2Ctl(nodeOf(m_board, "yuv capture"), {"-v", "width=320,height=200"}));
        const Topology now = *view.device.read();
        QCOMPARE(now.entity(idOf(now, "raw capture"))->video->pixelFormatsByCode.keys(), QStringList{"SRGGB10_1X10"});
        QCOMPARE(now, *KernelDevice(m_board).read());
    }

    void followsProgramsThatKeepNodesOpen()
    {
        View view(m_board);
        const Topology board = *view.shown;
        const auto devnode = [&](const char *name) { return board.entity(idOf(board, name))->devnode; };
        {
            // Two opens in a row and one close: the node is still held.
            auto brief = std::make_unique<HeldNode>(devnode("test pattern"), O_RDWR);
            const HeldNode pattern(devnode("test pattern"), O_RDWR);
            brief.reset();
            const HeldNode media(m_board, O_RDWR);
            const HeldNode video(devnode("yuv capture"), O_RDWR);
            view.idle();
            QCOMPARE(view.announcements, 0);

            const LinkId link = linkOf(board, "sensor 4-0010", 0, "isp");
            QCOMPARE(media.setLink(link, 0), 0);
            QTRY_VERIFY(!view.isEnabled(link));
            QVERIFY(pattern.call(VIDIOC_SUBDEV_S_FMT, v4l2_subdev_format{V4L2_SUBDEV_FORMAT_ACTIVE, 0, {800, 600}}));
            QTRY_COMPARE(view.shown->pad({idOf(board, "test pattern"), 0})->format()->width, 800U);

            constexpr quint32 type = V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE;
            QVERIFY(video.call(VIDIOC_REQBUFS, v4l2_requestbuffers{2, type, V4L2_MEMORY_MMAP}));
            QVERIFY(KernelDevice(m_board).read()->streams.isEmpty());
            v4l2_plane plane = {};
            QVERIFY(video.call(
                VIDIOC_QBUF,
                v4l2_buffer{.type = type, .memory = V4L2_MEMORY_MMAP, .m = {.planes = &plane}, .length = 1}));
            QVERIFY(video.call(VIDIOC_STREAMON, type));
            QTRY_COMPARE(view.shown->streams.size(), 1);

            // With buffers but none in flight, the stream stays for a moment and then ends.
            QVERIFY(video.call(VIDIOC_STREAMOFF, type));
            QCOMPARE(view.device.read()->streams.size(), 1);
            QTRY_VERIFY(view.shown->streams.isEmpty());
        }
        view.idle();
        QCOMPARE(openedDuring(board, [&] { view.idle(); }), QSet<QString>());
    }

    void noticesChangeThroughReadOnlyDescriptor()
    {
        View view(m_board);
        const LinkId link = linkOf(*view.shown, "sensor 4-0010", 0, "isp");
        QCOMPARE(HeldNode(m_board, O_RDONLY).setLink(link, 0), 0);
        QTRY_VERIFY(!view.isEnabled(link));
    }

    void followsProgramThatCameFirst_data()
    {
        QTest::addColumn<bool>("hidden");
        QTest::newRow("seen in /proc") << false;
        QTest::newRow("hidden") << true;
    }
    void followsProgramThatCameFirst()
    {
        QFETCH(bool, hidden);
        QVERIFY(runTool("sh", {"-c", "chmod 666 /dev/media* /dev/video* /dev/v4l-subdev*"}));
        // The capture inherits this descriptor, and so is the program that holds the media node.
        const HeldNode media(m_board, O_RDWR);
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(m_board, "raw capture")));
        std::optional<Unprivileged> user;
        if (hidden)
            user.emplace();
        View view(m_board);
        QCOMPARE(view.shown->streams.size(), 1);
        QCOMPARE(view.shown->streams[0].processes.size(), hidden ? 0 : 1);
        const LinkId link = linkOf(*view.shown, "router", 2, "scaler");
        QCOMPARE(media.setLink(link, 0), 0);
        QTRY_VERIFY(!view.isEnabled(link));
        capture.stop();
        QTRY_VERIFY(view.shown->streams.isEmpty());
    }

    void unexplainedBusyLocksUntilANodeCloses()
    {
        QVERIFY(runTool("chmod", {"666", m_board}));
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(m_board, "raw capture")));
        const Unprivileged user;
        View view(m_board);
        QVERIFY(view.shown->streams.isEmpty());
        const LinkId busy = linkOf(*view.shown, "sensor 4-0010", 0, "isp");
        const Delivery refused = view.device.deliver(*view.shown, {SetLink{busy, false}});
        QCOMPARE(refused.failure->cause, Cause::Streaming);
        QCOMPARE(refused.readBack->streams.size(), 1);
        QCOMPARE(refused.readBack->streams[0].node, 0U);
        QVERIFY(refused.readBack->streams[0].pads.contains(busy.sink));

        // Neither a link that is already so nor one in another pipeline proves anything.
        const LinkId elsewhere = linkOf(*view.shown, "router", 2, "scaler");
        view.shown = view.device.deliver(*view.shown, {SetLink{busy, true}, SetLink{elsewhere, false}}).readBack;
        view.idle();
        QVERIFY(!view.isEnabled(elsewhere));
        QCOMPARE(view.shown->streams.size(), 1);
        capture.stop();
        QTRY_VERIFY(view.shown->streams.isEmpty());
    }

    void captureLosesNoFrames()
    {
        OutsideStream capture;
        QVERIFY(capture.start(nodeOf(m_board, "raw capture")));
        View view(m_board);
        const auto watchAndRead = [&] {
            for (int round = 0; round < 20; ++round) {
                QCOMPARE(view.device.read()->streams.size(), 1);
                QTest::qWait(100);
            }
        };
        QCOMPARE(openedDuring(*view.shown, watchAndRead), QSet<QString>({"media", "raw capture", "hdmi receiver"}));
        QCOMPARE(view.announcements, 0);
        QTRY_VERIFY(capture.frames().size() >= 50);
        const QList<qint64> frames = capture.frames();
        QCOMPARE(frames.last() - frames.first() + 1, frames.size());
    }

    void followsUnbindAndRebind()
    {
        View view(m_board);
        const Topology loaded = *view.shown;
        QVERIFY(setBound("qmctest", false));
        QTRY_VERIFY(!view.shown);
        QCOMPARE(view.shown.failure().cause, Cause::DeviceGone);
        QVERIFY(setBound("qmctest", true));
        QTRY_VERIFY(view.shown);
        QCOMPARE(*view.shown, loaded);

        // Too quick to be seen gone, it still loses its formats.
        const PadId sensor{idOf(loaded, "sensor 4-0010"), 0};
        view.shown = view.device.deliver(loaded, {SetFormat{sensor, {0, "SRGGB8_1X8", 1920, 1080}}}).readBack;
        QVERIFY(*view.shown != loaded);
        QVERIFY(setBound("qmctest", false) && setBound("qmctest", true));
        QTRY_COMPARE(*view.shown, loaded);
    }

    void followsReloadUnderAnotherNumber()
    {
        const QString path = mediaNodeOf("vimc");
        View view(path);
        const Topology known = *view.shown;
        QVERIFY(runTool("rmmod", {"vimc"}));
        QTRY_VERIFY(!view.shown);
        QCOMPARE(reloadDriver("qmctest"), path);
        view.idle();
        QCOMPARE(view.device.read().failure().cause, Cause::DeviceGone);
        const Delivery delivery = view.device.deliver(known, {SetLink{linkOf(known, "Debayer A", 1, "Scaler"), false}});
        QCOMPARE(delivery.failure->cause, Cause::DeviceGone);

        const QString moved = reloadDriver("vimc");
        QVERIFY(moved != path);
        QTRY_VERIFY(view.shown);
        QCOMPARE(view.shown->info.path, moved);
        const LinkId link = linkOf(*view.shown, "Debayer B", 1, "Scaler");
        QVERIFY(setLinkByMediaCtl(moved, *view.shown->link(link), true));
        QTRY_VERIFY(view.isEnabled(link));
    }

    void watcherSeesDevicesComeGoAndChangeHands()
    {
        DeviceWatcher watcher;
        QSignalSpy changed(&watcher, &DeviceWatcher::devicesChanged);
        QVERIFY(runTool("chmod", {"640", nodeOf(m_board, "isp")}));
        fastForward(watcher);
        QVERIFY(changed.isEmpty());
        QVERIFY(runTool("chgrp", {"video", m_board}) && changed.wait());
        QVERIFY(setBound("qmctest", false) && changed.wait());
        QVERIFY(setBound("qmctest", true) && changed.wait());
    }
};

QTEST_GUILESS_MAIN(TestKernelDeviceWatch)
#include "test_kernel_device_watch.moc"
