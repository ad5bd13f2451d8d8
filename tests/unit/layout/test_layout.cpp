#include "core/layout/layout.h"
#include "core/layout/stacking.h"
#include "core/threads/child_process.h"

#include <QSemaphore>
#include <QTest>

#include <cerrno>
#include <csignal>
#include <future>

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace qmc;
using namespace std::chrono_literals;

namespace {

constexpr QSizeF boxSize(100, 40);

LayoutGraph graphOf(int boxes, const QList<std::pair<int, int>> &edges)
{
    LayoutGraph graph;
    for (int box = 0; box < boxes; ++box)
        graph.boxes.append({QString::number(box), boxSize});
    for (const auto &[from, to] : edges)
        graph.edges.append({from, {boxSize.width(), 20}, to, {0, 20}});
    return graph;
}

LayoutGraph chainOf(int boxes)
{
    QList<std::pair<int, int>> edges;
    for (int box = 1; box < boxes; ++box)
        edges.append({box - 1, box});
    return graphOf(boxes, edges);
}

/// Every track joins its two pads and passes behind no box, and no boxes overlap.
bool isSound(const LayoutGraph &graph, const Placement &placement)
{
    for (qsizetype box = 0; box < placement.boxes.size(); ++box) {
        const QRectF inside = placement.boxes[box].adjusted(1, 1, -1, -1);
        if (std::ranges::count_if(placement.boxes, [&](const QRectF &other) { return other.intersects(inside); }) > 1 ||
            std::ranges::any_of(placement.tracks, [&](const Track &track) { return crosses(track.spline, inside); }))
            return false;
    }
    return std::ranges::equal(graph.edges, placement.tracks, [&](const Edge &edge, const Track &track) {
        return track.spline.first() == placement.boxes[edge.from].topLeft() + edge.start &&
               track.spline.last() == placement.boxes[edge.to].topLeft() + edge.end;
    });
}

/// Holds the next forked child before it does anything, for as long as it lives.
class StalledChild
{
public:
    StalledChild()
    {
        static const int registered = pthread_atfork(nullptr, inParent, inChild);
        armed = registered == 0 && pipe(gate) == 0;
    }

    ~StalledChild()
    {
        close(gate[0]);
        close(gate[1]);
    }

    Q_DISABLE_COPY_MOVE(StalledChild)

    static inline QSemaphore forked{0};

private:
    static void inParent()
    {
        if (armed.exchange(false))
            forked.release();
    }

    static void inChild()
    {
        char byte = 0;
        if (armed && (close(gate[1]) != 0 || read(gate[0], &byte, 1) != 0))
            _exit(1);
    }

    static inline std::atomic<bool> armed = false;
    static inline int gate[2] = {-1, -1};
};

/// Makes the calling thread and its children see a kernel before 5.9.
bool takeAwayCloseRange()
{
#ifdef SYS_close_range
    sock_filter rules[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_close_range, 0, 1),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)};
    const sock_fprog filter{std::size(rules), rules};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
#else
    return true;
#endif
}

bool holdsInChild(const std::function<bool()> &compute, std::chrono::milliseconds timeout)
{
    return runInChild([&] { return QByteArray(compute() ? "yes" : ""); }, timeout) == "yes";
}

} // namespace

class TestLayout : public QObject
{
    Q_OBJECT

private slots:
    void chainIsStraightAndInOrder()
    {
        const LayoutGraph graph = chainOf(5);
        const Placement placement = layOut(graph, 60s);
        QVERIFY(!placement.simplified && isSound(graph, placement));
        for (int box = 1; box < 5; ++box) {
            QCOMPARE(placement.boxes[box].top(), placement.boxes[0].top());
            QVERIFY(placement.boxes[box].left() > placement.boxes[box - 1].right());
        }
    }

    void longEdgesCyclesAndLooseBoxesAreSound()
    {
        const LayoutGraph graph = graphOf(7, {{0, 1}, {1, 2}, {2, 3}, {0, 3}, {3, 1}, {2, 2}, {4, 2}});
        QVERIFY(isSound(graph, layOut(graph, 60s)));
    }

    void familiesStandInOrderUnlessEnabledEdgesWouldCross()
    {
        // One box feeds four of a family, in reverse, from pads of its own.
        LayoutGraph graph = graphOf(5, {{0, 4}, {0, 3}, {0, 2}, {0, 1}});
        for (int i = 0; i < 4; ++i) {
            graph.edges[i].start.ry() = 5 + 10 * i;
            graph.boxes[i + 1].family = "nodes";
        }
        const auto isInOrder = [&] {
            return std::ranges::is_sorted(layOut(graph, 60s).boxes.sliced(1), {}, &QRectF::top);
        };
        QVERIFY(isInOrder());
        graph.edges[0].enabled = true;
        QVERIFY(isInOrder());
        graph.edges[3].enabled = true;
        QVERIFY(!isInOrder());
    }

    void longChainWrapsIntoBands()
    {
        LayoutGraph graph = chainOf(9);
        graph.edges.append({1, {boxSize.width(), 30}, 7, {0, 30}});
        graph.spacing.maxBandLength = 560;
        const Placement placement = layOut(graph, 60s);
        QVERIFY(isSound(graph, placement));
        QCOMPARE(placement.turns, (QList<qsizetype>{2, 2}));
        for (const Track &track : placement.tracks)
            QVERIFY(boundsOf(track.spline).left() >= 0 && boundsOf(track.spline).right() <= 560);
    }

    void savedPositionsHoldAndNewcomersFindRoom()
    {
        const LayoutGraph graph = graphOf(4, {{0, 1}, {0, 2}, {0, 3}});
        const Positions saved{{"0", {0, 0}}, {"1", {600, 0}}, {"2", {220, 0}}};
        const Placement placement = adjustLayout(graph, saved, layOut(graph, 60s));
        for (const auto &[key, position] : saved.asKeyValueRange())
            QCOMPARE(positionsOf(graph, placement).value(key), position);
        QVERIFY(isSound(graph, placement));
    }

    void childReturnsItsResultOrFailsAlone()
    {
        QVERIFY(!holdsInChild([] { return raise(SIGKILL) == 0; }, 60s));
        QVERIFY(!holdsInChild([] { return pause() == 0; }, 20ms));
        const QByteArray moreThanAPipeHolds(3'000'000, 'a');
        QVERIFY(runInChild([&] { return moreThanAPipeHolds.toUpper(); }, 60s) == moreThanAPipeHolds.toUpper());
    }

    void noChildOutlivesALayout()
    {
        for (const std::chrono::milliseconds timeout : {0ms, 120000ms}) {
            QCOMPARE(layOut(chainOf(50), timeout).simplified, timeout == 0ms);
            QVERIFY(waitpid(-1, nullptr, WNOHANG) < 0 && errno == ECHILD);
        }
    }

    void slowLayoutHoldsUpNoOther()
    {
        std::future<Placement> slow;
        std::future<Placement> quick;
        {
            const StalledChild stall;
            slow = std::async(std::launch::async, [] { return layOut(chainOf(50), 120s); });
            QVERIFY(StalledChild::forked.tryAcquire(1, 60000));
            quick = std::async(std::launch::async, [] { return layOut(chainOf(3), 120s); });
            QVERIFY(quick.wait_for(20s) == std::future_status::ready);
            QVERIFY(slow.wait_for(0s) == std::future_status::timeout);
        }
        QVERIFY(!quick.get().simplified && !slow.get().simplified);
    }

    void childKeepsNoDescriptorOnAnOldKernel()
    {
        const int device = open("/dev/null", O_RDONLY | O_CLOEXEC);
        QVERIFY(device >= 0);
        const std::optional<bool> closed =
            std::async(std::launch::async, [device]() -> std::optional<bool> {
                if (!takeAwayCloseRange())
                    return std::nullopt;
                return holdsInChild([device] { return fcntl(device, F_GETFD) < 0; }, 60s);
            }).get();
        close(device);
        if (!closed)
            QSKIP("This kernel cannot hide a system call.");
        QVERIFY(*closed);
    }
};

QTEST_GUILESS_MAIN(TestLayout)
#include "test_layout.moc"
