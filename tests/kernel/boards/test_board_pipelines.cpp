#include "core/check/causes.h"
#include "core/check/check.h"
#include "core/check/link_rules.h"
#include "core/check/upstream.h"
#include "core/connect/connect.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"
#include "core/plan/restore.h"
#include "core/source/ssh_source.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"
#include "tests/support/stream_on.h"

#include <QRandomGenerator>
#include <QTest>

#include <cerrno>

#include <fcntl.h>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

namespace {

constexpr auto media = "/dev/media0";

QString boardName()
{
    return qEnvironmentVariable("LAB_BOARD");
}

/// How many pairs of a source and a node can work, with routes shown and hidden, by the board's device tree.
std::pair<int, int> expectedPairs()
{
    const QMap<QString, std::pair<int, int>> pairs = {
        {"camss", {6, 6}},    {"imx7", {2, 2}},   {"imx8-isi", {4, 2}},       {"rcar-analog", {2, 2}},
        {"rcar-vin", {8, 8}}, {"rkisp1", {4, 4}}, {"unicam-fpdlink", {2, 1}}, {"vsp1", {20, 20}}};
    return pairs.value(boardName(), {1, 1});
}

/// What STREAMON gives after validation has passed: two of the boards' sources lack what their receivers need.
int expectedError(const Entity &source)
{
    if (source.name == "adv7180 0-0021")
        return runsLinux7() ? ENOENT : EINVAL;
    return boardName() == "unicam-fpdlink" ? ENOTTY : 0;
}

/// An error of check's with which a board's driver starts the stream all the same.
struct KnownDisagreement {
    const char *board;
    const char *kind;
    const char *reason;
};

constexpr KnownDisagreement knownDisagreements[] = {
    {"unicam-hdmi", "no-signal", "tc358743 starts without a signal, and then sends nothing"},
    {"camss", "no-source", "camss starts a pipeline that has no source, and no frame comes"},
};

/// The errors that STREAMON's success contradicts without a known reason.
QStringList unexplained(const QStringList &errors)
{
    QStringList left;
    for (const QString &kind : errors) {
        const auto *known = std::ranges::find_if(knownDisagreements, [&](const KnownDisagreement &each) {
            return boardName() == each.board && kind == each.kind;
        });
        if (known == std::end(knownDisagreements))
            left.append(kind);
        else
            qInfo() << "Known disagreement:" << known->reason;
    }
    return left;
}

class Board
{
public:
    using Pair = std::pair<EntityId, EntityId>;

    explicit Board(Device &device) : device(device), now(*device.read()) {}

    QList<Pair> pairs() const
    {
        QList<Pair> found;
        for (const Entity &from : now.entities) {
            for (const Entity &to : now.entities) {
                if (isOrigin(from, LinkIndex(now)) && (!from.video || from.video->queue == VideoNode::Queue::Output) &&
                    to.video && to.video->queue == VideoNode::Queue::Capture &&
                    !findPaths(now, from.id, to.id).isEmpty())
                    found.append({from.id, to.id});
            }
        }
        return found;
    }

    Outcome connect(Pair pair, const FormatRequest &request = {})
    {
        QList<Path> paths = findPaths(now, pair.first, pair.second);
        // The simulated second CSID of camss does not power up, which Linux 7 shows only at STREAMON.
        paths.removeIf([&](const Path &path) { return runsLinux7() && describe(now, path).contains("msm_csid1"); });
        return take(connectPath(device, now, {paths, request}));
    }

    Outcome connect(const QString &from, const QString &to, const FormatRequest &request = {})
    {
        return connect({idOf(now, from), idOf(now, to)}, request);
    }
    Outcome apply(const Changes &changes) { return take(Transaction(device, now).run(changes)); }

    Report report(EntityId node) { return checkNode(*withControls(device, now, entitiesNeedingControls(now)), node); }
    QString node(EntityId id) const { return now.entity(id)->devnode; }
    QString formatOf(const QString &node) const { return describe(*now.entity(idOf(now, node))->video->format); }

    Device &device;
    Topology now;

private:
    Outcome take(const Outcome &outcome)
    {
        now = outcome.after.value_or(now);
        // As read() gives it.
        for (Entity &entity : now.entities)
            entity.controls.reset();

        return outcome;
    }
};

QString complaintOf(const Outcome &outcome)
{
    return outcome.failure ? outcome.failure->message : QString();
}

QStringList errorsIn(const Report &report)
{
    QStringList kinds;
    for (const Finding &finding : report.findings) {
        if (finding.isError())
            kinds.append(kindName(finding.kind));
    }
    return kinds;
}

void connectEveryPair(Board &board, int expected)
{
    int connected = 0;
    for (const Board::Pair &pair : board.pairs()) {
        const QByteArray name =
            (describe(board.now, pair.first) + " to " + describe(board.now, pair.second) + ": ").toUtf8();
        const Topology before = board.now;
        const Outcome outcome = board.connect(pair);
        if (outcome.failure && std::ranges::any_of(before.entities, hidesRoutes)) {
            QVERIFY2(board.now.entities == before.entities && board.now.links == before.links,
                     name + complaintOf(outcome).toUtf8());
            continue;
        }
        QVERIFY2(!outcome.failure, name + complaintOf(outcome).toUtf8());
        const Entity source = *board.now.entity(pair.first);
        const int error = tryStreamOn(board.node(pair.second));
        QVERIFY2(error == expectedError(source), name + errnoName(error).toUtf8());
        const QStringList causes = boardName() == "unicam-hdmi"    ? QStringList{"no-signal"}
                                   : error != 0 && error != ENOTTY ? QStringList{"missing-control"}
                                                                   : QStringList();
        QCOMPARE(errorsIn(board.report(pair.second)), causes);
        // The whole picture arrives, scaled down only where the path cannot carry it.
        const Size sent = source.video ? sizeOf(*source.video->format) : sizeOf(*source.pads.last().format());
        const Size stored = sizeOf(*board.now.entity(pair.second)->video->format);
        const bool isLimited = board.now.entity(pair.second)->name == "rkisp1_selfpath" && sent.width > 1920;
        QVERIFY2(stored == (isLimited ? Size{1920, 1442} : sent),
                 name + describeSize(stored.width, stored.height).toUtf8());
        QVERIFY2(board.connect(pair).sent.isEmpty(), name);
        ++connected;
    }
    QCOMPARE(connected, expected);
}

/// A slip that a user can make on this path: a size, code, field or pixel format that is not the one agreed, or a link
/// off.
Change mistakeOn(Board &board, const Path &path, QRandomGenerator &random)
{
    const auto anyOf = [&](const auto &values) { return values.at(random.bounded(int(values.size()))); };
    const LinkId link = anyOf(path.links);
    const int kind = random.bounded(4);
    if (kind == 0 && !board.now.link(link)->isImmutable())
        return SetLink{link, false};
    const Entity &sink = *board.now.entity(link.sink.entity);
    if (sink.video) {
        NodeFormat format = *sink.video->format;
        if (kind == 1)
            format.pixelFormat = anyOf(board.device.pixelFormats(sink.id, {}).valueOr({"XR24"}));
        else if (kind == 2)
            format.field = "interlaced";
        else
            format = {format.pixelFormat, 320, 200, format.field};
        return SetNodeFormat{sink.id, format};
    }
    Format format = mbusFormatOf(*board.now.pad(link.sink)->format());
    if (kind == 1)
        format.code = anyOf(board.device.busCodes(link.sink, 0).valueOr({"UYVY8_2X8"}));
    else if (kind == 2)
        format.field.clear();
    else
        format = {0, format.code, 320, 200, format.field};
    return SetFormat{link.sink, format};
}

/// The errno that flipping each changeable link gives. One that flips is put back.
QMap<LinkId, int> answersToFlips(const Topology &topology)
{
    const HeldNode node(media, O_RDWR);
    QMap<LinkId, int> answers;
    for (const Link &link : topology.links) {
        if (link.isImmutable())
            continue;
        answers.insert(link.id(), node.setLink(link.id(), link.flags ^ Link::Enabled));
        if (answers.value(link.id()) == 0)
            node.setLink(link.id(), link.flags);
    }
    return answers;
}

} // namespace

class BoardPipelinesTest : public QObject
{
    Q_OBJECT

    KernelDevice m_device{media};

private slots:
    void initTestCase() { QVERIFY2(inGuest(), "Run this through tests/kernel/boards/run."); }

    void eachSourceReachesEachNode()
    {
        // As in the window, which reads again only what may have changed.
        KernelDevice watched(media);
        watched.setWatching(true);
        Board board(watched);
        connectEveryPair(board,
                         qEnvironmentVariable("LAB_STREAMS") == "0" ? expectedPairs().second : expectedPairs().first);
    }

    void checkAgreesWithStreamOnAfterMistakes()
    {
        Board board(m_device);
        QRandomGenerator random(7);
        int refused = 0;
        constexpr int rounds = 8;
        for (int round = 0; round < rounds; ++round) {
            const QList<Board::Pair> pairs = board.pairs();
            const Board::Pair pair = pairs.at(round % pairs.size());
            const FormatRequest small =
                boardName() == "vsp1" || !board.now.entity(pair.first)->name.startsWith("imx219")
                    ? FormatRequest()
                    : FormatRequest{Size{640, 480}};
            QCOMPARE(complaintOf(board.connect(pair, small)), "");
            const Change mistake = mistakeOn(board, findPaths(board.now, pair.first, pair.second).first(), random);
            const QString what = describe(board.now, mistake);
            board.apply({mistake});
            const QStringList errors = errorsIn(board.report(pair.second));
            const int error = tryStreamOn(board.node(pair.second));
            // On unicam-fpdlink, ENOTTY comes after validation has passed: see expectedError().
            const bool starts = error == 0 || (error == ENOTTY && boardName() == "unicam-fpdlink");
            QVERIFY2(starts ? unexplained(errors).isEmpty() : !errors.isEmpty(),
                     qPrintable(what + ": " + errnoName(error) + ", but " + errors.join(", ")));
            refused += starts ? 0 : 1;
        }
        qInfo() << refused << "of" << rounds << "mistakes stopped the stream";
        QVERIFY(refused > 0);
    }

    void locksAreTheLinksThatAreBusyOnlyWhileStreaming()
    {
        Board board(m_device);
        const Board::Pair pair = board.pairs().first();
        QCOMPARE(complaintOf(board.connect(pair)), "");
        const QMap<LinkId, int> idle = answersToFlips(board.now);
        QVERIFY(m_device.read()->streams.isEmpty());
        const HeldStream stream(board.node(pair.second));
        QCOMPARE(stream.error(), expectedError(*board.now.entity(pair.first)));
        if (stream.error() != 0) {
            QVERIFY2(idle.isEmpty(), "A board that cannot stream has links whose locks would go untested.");
            return;
        }
        const Topology streaming = *m_device.read();
        QCOMPARE(streaming.streams.size(), 1);
        const QMap<LinkId, int> busy = answersToFlips(streaming);
        for (const auto &[link, error] : busy.asKeyValueRange()) {
            const bool locked = lockOf(*streaming.link(link), lockedPads(streaming)) == LinkLock::Streaming;
            // One that is busy in any case may be shown either way.
            QVERIFY2(locked ? error == EBUSY : error != EBUSY || idle.value(link) == EBUSY,
                     qPrintable(describe(streaming, link)));
        }
        QCOMPARE(checkNode(streaming, pair.second).verdicts.first().state, Verdict::State::Streaming);
    }

    void aRefusedSecondLinkLocksNothingAndSwitchesOver()
    {
        Board board(m_device);
        QCOMPARE(complaintOf(board.connect(board.pairs().first())), "");
        const QMap<LinkId, int> idle = answersToFlips(board.now);
        const Topology start = board.now;
        int tried = 0;
        for (const auto &[link, error] : idle.asKeyValueRange()) {
            if ((error != EBUSY && error != EINVAL) || ++tried > 4)
                continue;
            const Outcome alone = board.apply({SetLink{link, true}});
            QVERIFY2(alone.failure && alone.failure->cause == Cause::CompetingLink, qPrintable(describe(start, link)));
            QVERIFY(board.now.streams.isEmpty() && switchOverAfter(board.now, link, *alone.failure));
            QCOMPARE(complaintOf(board.apply(*planToggle(board.now, link))), "");
            QCOMPARE(complaintOf(board.apply(changesBetween(board.now, start))), "");
        }
        QVERIFY(tried > 0 || !QStringList({"camss", "imx7", "rcar-vin", "vsp1"}).contains(boardName()));
    }

    void requestsAreMet()
    {
        Board board(m_device);
        const auto result = [&](const char *from, const char *to, const FormatRequest &request) {
            const Outcome outcome = board.connect(from, to, request);
            return outcome.failure ? outcome.failure->message
                                   : board.formatOf(to) + ' ' + errnoName(tryStreamOn(board.node(idOf(board.now, to))));
        };
        if (boardName() == "rkisp1") {
            QCOMPARE(result("imx219 0-0010", "rkisp1_mainpath", {Size{1280, 720}, {}, "NV12"}), "NV12 1280×720 0");
            QCOMPARE(result("imx219 0-0010", "rkisp1_mainpath", {Size{640, 480}, {}, "RG10"}), "RG10 640×480 0");
        } else if (boardName() == "imx8-isi") {
            QCOMPARE(result("ov5640 0-003c", "mxc_isi.0.capture", {Size{400, 300}, {}, "XR24"}), "XR24 400×300 0");
            QCOMPARE(result("imx219 0-0010", "mxc_isi.1.capture", {Size{1920, 1080}}), "RG10 1920×1080 0");
        } else if (boardName() == "unicam") {
            QCOMPARE(result("imx219 0-0010", "unicam-image", {Size{640, 480}, "SRGGB8_1X8"}), "RGGB 640×480 0");
            // Linux 6.12 lists the unpacked format, and does not take it.
            const QString unpacked = result("imx219 0-0010", "unicam-image", {{}, "SRGGB10_1X10", "RG10"});
            QVERIFY2(unpacked.contains(runsLinux7() ? "RG10 640×480 0" : "It would take pRAA"), qPrintable(unpacked));
            const Topology before = board.now;
            QVERIFY(result("imx219 0-0010", "unicam-image", {Size{1000, 700}}).contains("nothing on the path scales"));
            QVERIFY(board.now == before);
        } else {
            const Board::Pair pair = board.pairs().first();
            const Topology before = board.now;
            QVERIFY(board.connect(pair, {.pixelFormat = "H264"}).failure);
            QVERIFY(board.now.links == before.links);
        }
    }

    void eachSourceReachesEachNodeOverSsh()
    {
        QVERIFY(runTool("reload-board", {}));
        GuestSshd sshd;
        QVERIFY2(sshd.start(), qPrintable(sshd.log()));
        const Result<Source> source = openSshSource(sshd.url(media), {.answer = 120s});
        QVERIFY2(source, source ? "" : qPrintable(source.failure().message));
        Board board(source->devices.front()->device());
        const bool showsRoutes =
            std::ranges::any_of(board.now.entities, [](const Entity &entity) { return !entity.routes.isEmpty(); });
        connectEveryPair(board, showsRoutes ? expectedPairs().first : expectedPairs().second);
    }
};

QTEST_GUILESS_MAIN(BoardPipelinesTest)
#include "test_board_pipelines.moc"
