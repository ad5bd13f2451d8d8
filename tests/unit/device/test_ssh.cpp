#include "core/device/ssh/board_view.h"
#include "core/device/ssh/tool_output.h"
#include "core/graph/tr.h"
#include "core/source/ssh_source.h"
#include "tests/support/samples.h"
#include "tests/support/timers.h"

#include <QRegularExpression>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <cerrno>

using namespace qmc;
using namespace std::chrono_literals;

/// A board made of shell scripts, behind an `ssh` that is one too. Files in its folder steer it.
class TestSsh : public QObject
{
    Q_OBJECT

private slots:
    void init();
    void cleanup();
    void addresses();
    void unsafeAddressesAreRefused();
    void readsThroughNoiseWithOneConnection();
    void changesGoByIdAndAreReadBack();
    void aRefusalStopsTheRestAndNamesItsCause();
    void whatTheToolsCannotDoIsSaid();
    void otherIdsStopAChange();
    void loginFailures_data();
    void loginFailures();
    void missingThings();
    void aHungBoardTimesOut();
    void aWaitCanBeInterrupted();
    void aCutChangeIsNotSentAgain();
    void watchingTellsOfChangeLossAndReturn();
    void aPasswordIsAskedOncePerOutage();
    void complaintsGiveTheirErrno();
    void olderAndInterlacedOutput();
    void aTopologyIsPutTogether();

private:
    void put(const QString &name, const QByteArray &contents) const;
    QByteArray get(const QString &name) const { return test::contentsOf(m_folder->filePath(name)); }
    void drop(const QString &name) const { QFile::remove(m_folder->filePath(name)); }

    std::unique_ptr<QTemporaryDir> m_folder;
    QByteArray m_path;
};

namespace {

constexpr SshTimes brisk{.login = 60s, .answer = 60s, .retry = 1ms, .poll = 10ms};
constexpr LinkId toCapture{{1, 0}, {3, 0}};
constexpr int timeoutMs = 60000;

const char *const fakeSsh = R"sh(#!/bin/sh
cd "${0%/*/*}" || exit
echo "$*" >>logins
if [ -e complaint ]; then /bin/cat complaint >&2; exit 255; fi
if [ -e password ]; then
    case $* in *BatchMode=yes*) answer=wrong ;; *) read -r answer <password ;; esac
    [ "$answer" = right ] || { echo 'root@board: Permission denied (password).' >&2; exit 255; }
fi
echo $$ >shell
echo 'Welcome. Permission denied (to strangers)' >&2
printf -- '- entity 9: from an rc file (1 pad, 0 link)\nno newline'
PATH=$PWD/board exec /bin/sh
)sh";

const char *const fakeMediaCtl = R"sh(#!/bin/sh
PATH=/usr/bin:/bin
cut() { read -r shell <shell; kill -KILL "$shell"; exit 1; }
case "$2 $3" in
'/dev/media907 -p')
    [ ! -e cut-read ] || { rm cut-read; cut; }
    [ ! -e hang ] || { read -r shell <shell; while kill -0 "$shell"; do sleep 0.1; done; }
    cat graph
    ;;
*' -p') echo "Failed to enumerate $2 (-2)"; exit 1 ;;
*' -l' | *' -V')
    echo "$4" >>changes
    if [ -e refusal ]; then cat refusal; exit 1; fi
    case $4 in *'[1]') sed -i 's/\[\]/[ENABLED]/' graph ;; esac
    [ ! -e cut-change ] || cut
    ;;
esac
)sh";

const char *const fakeGraph = R"dump(Media controller API version 6.1.0

Media device information
------------------------
driver          fake
model           Fake board
serial          
bus info        platform:fake
hw revision     0x0
driver version  6.1.0

Device topology
- entity 1: '; echo >ran; ' $(echo >ran) * (1 pad, 1 link)
            type V4L2 subdev subtype Sensor flags 0
            device node name /dev/v4l-subdev907
	pad0: Source
		[fmt:Y8_1X8/64x48 field:none]
		-> "capture":0 []

- entity 3: capture (1 pad, 1 link)
            type Node subtype V4L flags 0
            device node name /dev/video907
	pad0: Sink
		<- "'; echo >ran; ' $(echo >ran) *":0 []

)dump";

Result<Source> openBoard(const SshTimes &times = brisk)
{
    return openSshSource(u"ssh://root@board:2222/dev/media907"_s, times);
}

} // namespace

void TestSsh::put(const QString &name, const QByteArray &contents) const
{
    QFile file(m_folder->filePath(name + u".new"_s));
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(contents) == contents.size());
    file.close();
    file.setPermissions(file.permissions() | QFile::ExeOwner);
    QCOMPARE(std::rename(qPrintable(file.fileName()), qPrintable(m_folder->filePath(name))), 0);
}

void TestSsh::init()
{
    m_folder = std::make_unique<QTemporaryDir>();
    QVERIFY(QDir(m_folder->path()).mkdir(u"desk"_s) && QDir(m_folder->path()).mkdir(u"board"_s));
    put(u"desk/ssh"_s, fakeSsh);
    put(u"board/media-ctl"_s, fakeMediaCtl);
    put(u"graph"_s, fakeGraph);
    put(u"changes"_s, {});
    m_path = qgetenv("PATH");
    qputenv("PATH", QFile::encodeName(m_folder->filePath(u"desk"_s)));
}

void TestSsh::cleanup()
{
    qputenv("PATH", m_path);
    QVERIFY(!QFile::exists(m_folder->filePath(u"ran"_s)));
}

void TestSsh::addresses()
{
    const std::pair<QString, ssh::Address> cases[] = {
        {u"ssh://board"_s, {{}, u"board"_s}},
        {u"ssh://My_Board.local/"_s, {{}, u"My_Board.local"_s}},
        {u"ssh://a@b@10.0.0.2:22/dev/media12"_s, {u"a@b"_s, u"10.0.0.2"_s, 22, u"/dev/media12"_s}},
        {u"ssh://root@[::1]:2222"_s, {u"root"_s, u"::1"_s, 2222}},
        {u"ssh://[fe80::1%usb0]"_s, {{}, u"fe80::1%usb0"_s}},
        {u"ssh://[fe80::1%25usb0]"_s, {{}, u"fe80::1%usb0"_s}}};
    for (const auto &[url, expected] : cases) {
        const Result<ssh::Address> address = ssh::parseAddress(url);
        QVERIFY2(address && *address == expected, qPrintable(url));
    }
}

void TestSsh::unsafeAddressesAreRefused()
{
    for (const char *rest : {"", "-V", "-l@board", "root@-V", "a b", "a;b", "$(a)", "`a`@board", "a%20b", "board\n",
                             "root:secret@board", "::1", "[-V]", "board:0", "board:65536", "board/dev/media0;a"}) {
        const Result<Source> source = openSource(u"ssh://"_s + QString::fromUtf8(rest));
        QVERIFY2(!source && source.failure().cause == Cause::BadInput, rest);
    }
    QVERIFY(!QFile::exists(m_folder->filePath(u"logins"_s)));
}

void TestSsh::readsThroughNoiseWithOneConnection()
{
    const Result<Source> source = openBoard();
    QCOMPARE(source ? QString() : source.failure().message, QString());
    QCOMPARE(source->infos.first().path, u"/dev/media907"_s);
    for (int i = 0; i < 3; ++i)
        QCOMPARE(source->devices.front()->read()->entities.size(), 2);
    const QString logins =
        QString(get(u"logins"_s)).replace(QRegularExpression(u"ControlPath=\\S+"_s), u"ControlPath=P"_s);
    QCOMPARE(logins,
             "-T -x -o RemoteCommand=none -o ClearAllForwardings=yes -o ControlMaster=auto -o ControlPersist=no "
             "-o ControlPath=P -o ConnectTimeout=60 -p 2222 -- root@board sh\n");
}

void TestSsh::changesGoByIdAndAreReadBack()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    const Delivery delivery = device.deliver(*device.read(), {SetLink{toCapture, true}});
    QVERIFY2(!delivery.failure, qPrintable(delivery.failure.value_or(Failure()).message));
    QCOMPARE(delivery.accepted, 1);
    QVERIFY(delivery.readBack->link(toCapture)->isEnabled());
    QCOMPARE(get(u"changes"_s), "1:0 -> 3:0 [1]\n");
}

void TestSsh::aRefusalStopsTheRestAndNamesItsCause()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    put(u"refusal"_s, "Unable to parse link: Resource busy (16)\n");
    const Delivery delivery = device.deliver(*device.read(), {SetLink{toCapture, true}, SetLink{toCapture, false}});
    QCOMPARE(delivery.accepted, 0);
    QCOMPARE(delivery.failure->cause, Cause::Streaming);
    QVERIFY(delivery.readBack);
    QCOMPARE(get(u"changes"_s).count('\n'), 1);
}

void TestSsh::whatTheToolsCannotDoIsSaid()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    const Topology topology = *device.read();
    QCOMPARE(topology.warnings.filter(u"routes"_s).size(), 1);
    QCOMPARE(topology.warnings.filter(u"no v4l2-ctl"_s).size(), 1);
    for (const Change &change : Changes{SetRoutes{1}, SetNodeFormat{3}, SetFormat{{1, 0}, {0, u"0x3abc"_s, 8, 8}}})
        QCOMPARE(device.deliver(topology, {change}).failure->cause, Cause::Unsupported);
    QVERIFY(!device.busCodes({1, 0}, 0) && !device.trySubdev(1, {}));
    QCOMPARE(get(u"changes"_s), "");
}

void TestSsh::otherIdsStopAChange()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    const Topology known = *device.read();
    put(u"graph"_s, QByteArray(fakeGraph).replace("entity 3", "entity 4"));
    // First the board notices, and then, having read it, the device itself.
    for (int i = 0; i < 2; ++i) {
        const Delivery delivery = device.deliver(known, {SetLink{toCapture, true}});
        QCOMPARE(delivery.failure->cause, Cause::NoSuchObject);
        QVERIFY(delivery.readBack->entity(4));
    }
    put(u"graph"_s, QByteArray(fakeGraph).replace("platform:fake", "platform:other"));
    QVERIFY(device.read().failure().message.endsWith(u"is another device now."));
    QCOMPARE(get(u"changes"_s), "");
}

void TestSsh::loginFailures_data()
{
    QTest::addColumn<QByteArray>("complaint");
    QTest::addColumn<Cause>("cause");
    QTest::addColumn<QString>("words");
    QTest::newRow("refused") << "root@board: Permission denied (publickey).\r\n"_ba << Cause::NoPermission
                             << u"board refused the login"_s;
    QTest::newRow("unknown key") << "Host key verification failed.\r\n"_ba << Cause::NoPermission
                                 << u"is not known. Run \"ssh -p 2222 root@board\""_s;
    QTest::newRow("other key")
        << "@ WARNING: REMOTE HOST IDENTIFICATION HAS CHANGED! @\nHost key verification failed."_ba
        << Cause::NoPermission << u"has changed"_s;
    QTest::newRow("unreachable") << "ssh: connect to host board port 2222: No route to host\r\n"_ba << Cause::DeviceGone
                                 << u"cannot be reached. ssh said: ssh: connect to host"_s;
}

void TestSsh::loginFailures()
{
    QFETCH(QByteArray, complaint);
    QFETCH(QString, words);
    put(u"complaint"_s, complaint);
    const Failure failure = openBoard().failure();
    QTEST(failure.cause, "cause");
    QVERIFY2(failure.message.contains(words), qPrintable(failure.message));
    QCOMPARE(get(u"logins"_s).count('\n'), 1);
}

void TestSsh::missingThings()
{
    QVERIFY(openSshSource(u"ssh://board"_s).failure().message.startsWith(u"board has no media devices."));
    QCOMPARE(openSshSource(u"ssh://board/dev/media3"_s).failure().message, u"board has no /dev/media3."_s);
    put(u"graph"_s, "Failed to enumerate /dev/media907 (-13)\n");
    QCOMPARE(openBoard().failure().cause, Cause::NoPermission);
    drop(u"board/media-ctl"_s);
    if (!QFile::exists(u"/usr/local/bin/media-ctl"_s))
        QVERIFY(openBoard().failure().message.startsWith(u"board has no media-ctl."));
    drop(u"desk/ssh"_s);
    QVERIFY(openBoard().failure().message.startsWith(u"ssh is not installed"));
}

void TestSsh::aHungBoardTimesOut()
{
    put(u"hang"_s, {});
    const Failure failure = openBoard({.answer = 200ms}).failure();
    QCOMPARE(failure.cause, Cause::DeviceGone);
    QVERIFY2(failure.message.startsWith(u"board has not answered"), qPrintable(failure.message));
    put(u"desk/ssh"_s, "#!/bin/sh\nexec /bin/sleep 600\n");
    QVERIFY(openBoard({.login = 200ms}).failure().message.startsWith(u"The login to board did not finish"));
}

void TestSsh::aWaitCanBeInterrupted()
{
    put(u"hang"_s, {});
    QString message;
    const std::unique_ptr<QThread> thread(QThread::create([&] { message = openBoard().failure().message; }));
    thread->start();
    thread->requestInterruption();
    QVERIFY(thread->wait());
    QCOMPARE(message, u"Waiting for board was cancelled."_s);
}

void TestSsh::aCutChangeIsNotSentAgain()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    put(u"cut-change"_s, {});
    const Delivery delivery = device.deliver(*device.read(), {SetLink{toCapture, true}, SetLink{toCapture, false}});
    QCOMPARE(delivery.failure->cause, Cause::OutcomeUnknown);
    QCOMPARE(delivery.readBack.failure().cause, Cause::DeviceGone);
    QTRY_VERIFY_WITH_TIMEOUT(device.read(), timeoutMs);
    QVERIFY(device.read()->link(toCapture)->isEnabled());
    QCOMPARE(get(u"changes"_s).count('\n'), 1);
}

void TestSsh::watchingTellsOfChangeLossAndReturn()
{
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    QVERIFY(device.read());
    QSignalSpy spy(&device, &Device::mayHaveChanged);
    device.setWatching(true);
    QVERIFY(!spy.wait(500));

    put(u"graph"_s, QByteArray(fakeGraph).replace("64x48", "32x24"));
    QVERIFY(spy.wait(timeoutMs));
    QCOMPARE(device.read()->pad({1, 0})->format()->width, 32U);

    put(u"complaint"_s, "ssh: connect to host board port 2222: Connection refused\n");
    put(u"cut-read"_s, {});
    QVERIFY(spy.wait(timeoutMs));
    QCOMPARE(device.read().failure().cause, Cause::DeviceGone);
    QTRY_VERIFY_WITH_TIMEOUT(get(u"logins"_s).count("BatchMode=yes") >= 3, timeoutMs);
    drop(u"complaint"_s);
    QVERIFY(spy.wait(timeoutMs));
    QVERIFY(device.read());
    QCOMPARE(spy.size(), 3);
}

void TestSsh::aPasswordIsAskedOncePerOutage()
{
    const auto prompts = [this] { return get(u"logins"_s).count('\n') - get(u"logins"_s).count("BatchMode=yes"); };
    put(u"password"_s, "right\n");
    const Result<Source> source = openBoard();
    Device &device = source->devices.front()->device();
    put(u"cut-read"_s, {});
    QVERIFY(!device.read());
    QTRY_VERIFY_WITH_TIMEOUT(device.read(), timeoutMs);
    QCOMPARE(prompts(), 2);

    put(u"password"_s, "wrong\n");
    put(u"cut-read"_s, {});
    QTRY_COMPARE_WITH_TIMEOUT(device.read().failure().cause, Cause::NoPermission, timeoutMs);
    QTest::qWait(50); // The back-off has to run out, or it alone would keep the poll from logging in.
    const QByteArray logins = get(u"logins"_s);
    device.setWatching(true);
    QVERIFY(test::hasTimers(device));
    test::fastForward(device);
    QCOMPARE(get(u"logins"_s), logins);
    QVERIFY(!device.read());
    QCOMPARE(prompts(), 3);
}

void TestSsh::complaintsGiveTheirErrno()
{
    QCOMPARE(ssh::errnoIn(u"Unable to setup formats: Remote I/O error (121)\n"_s), EREMOTEIO);
    QCOMPARE(ssh::errnoIn(u"Failed to set DV timings: Device or resource busy\n"_s), EBUSY);
    QCOMPARE(ssh::errnoIn(u"ioctl: VIDIOC_SUBDEV_S_FMT (pad=0)\nVIDIOC_SUBDEV_S_FMT: failed: Not a tty\n"_s), ENOTTY);
    QCOMPARE(ssh::errnoIn(u"The pixelformat 'XXXX' is invalid\n"_s), 0);
}

void TestSsh::olderAndInterlacedOutput()
{
    QCOMPARE(ssh::readPixelFormats(u"\tIndex       : 0\n\tPixel Format: 'Y16 -BE'\n\t[1]: 'Y10 ' (grey)\n"_s),
             (QStringList{u"Y16 -BE"_s, u"Y10 "_s}));
    const std::optional<DvDetail> detail =
        ssh::readDvDetail(u"\tPolarities: -vsync +hsync\n\tPixelclock: 74250000 Hz (60.00 fields per second)\n"
                          "\tField 1:\n\tVertical sync: 5\n\tField 2:\n\tVertical sync: 6\n"_s);
    QVERIFY(detail == (DvDetail{.pixelClock = 74250000, .polarities = 2, .vSync = 5, .ilVSync = 6}));
}

void TestSsh::aTopologyIsPutTogether()
{
    QByteArray output = test::contentsOf(u"" QMC_SOURCE_DIR "/tests/fixtures/scripts/board-reply.txt"_s);
    ssh::BoardView view;
    const auto look = [&] {
        view.updateFromReply({ssh::splitSections(output, "tag")}, u"/dev/media0"_s, u"board"_s);
        return view.topology({});
    };
    const Topology topology = look();
    const NodeFormat format{u"UYVY"_s, 1280, 720, u"seq-tb"_s, {u"rec709"_s}};
    QVERIFY(topology.entity(3)->video ==
            (VideoNode{VideoNode::Queue::Capture, false, format, {{u"UYVY8_1X16"_s, {u"UYVY"_s}}}}));
    QVERIFY(topology.streams == (QList<Stream>{{3, {{1, 0}, {3, 0}}, {{77, u"a recorder"_s}}}}));
    QCOMPARE(topology.pad({1, 0})->dv->current->detail->vSync, 5U);

    // The application holds every buffer: once is a moment, twice is the end of the stream.
    output.replace("mapped, queued", "mapped");
    QCOMPARE(look().streams.size(), 1);
    QCOMPARE(look().streams.size(), 0);
}

QTEST_GUILESS_MAIN(TestSsh)
#include "test_ssh.moc"
