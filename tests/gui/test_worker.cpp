#include "app/document/document.h"
#include "core/device/offline/demo_device.h"
#include "core/threads/disposal.h"
#include "tests/gui/support/test_window.h"

#include <QSemaphore>
#include <QSignalSpy>

#include <sys/wait.h>
#include <unistd.h>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Holds a job until the test lets it go on, whatever its thread is asked.
struct Gate {
    void pass()
    {
        reached.release();
        opened.acquire();
    }

    bool waitUntilReached() { return reached.tryAcquire(1, timeoutMs); }

    QSemaphore reached;
    QSemaphore opened;
};

class WatchedDevice : public Device
{
public:
    WatchedDevice(std::atomic<bool> &watched, bool readable) : m_watched(watched), m_readable(readable) {}

    Result<Topology> read() override
    {
        return m_readable ? Result(demoBoard()) : Failure{Cause::DeviceGone, "The device is gone."};
    }

    Delivery deliver(const Topology & /*known*/, const Changes & /*changes*/, const StepCheck & /*check*/) override
    {
        return {0, unsupported()};
    }
    void setWatching(bool on) override { m_watched = on; }

private:
    std::atomic<bool> &m_watched;
    bool m_readable;
};

bool drain(Worker &worker)
{
    bool drained = false;
    worker.run(&worker, [] { return true; }, [&](bool) { drained = true; });
    return eventually([&] { return drained; });
}

constexpr int statusOfOrderlyExit = 99;

/// How a copy of this process ends if its main() is through now.
int statusOnEndingWith(int status)
{
    std::fflush(nullptr);
    const pid_t copy = fork();
    if (copy == 0) {
        exitIfThreadsAbandoned(status);
        _exit(statusOfOrderlyExit);
    }
    int ending = 0;
    return waitpid(copy, &ending, 0) == copy && WIFEXITED(ending) ? WEXITSTATUS(ending) : -1;
}

} // namespace

class TestWorker : public QObject
{
    Q_OBJECT

private slots:
    void jobsRunInOrderElsewhereAndAnswerHere()
    {
        Worker worker;
        QList<int> answers;
        for (int number = 0; number < 3; ++number) {
            worker.run(
                this, [number] { return std::pair{number, QThread::currentThread()}; },
                [&](const std::pair<int, QThread *> &answer) {
                    QVERIFY(answer.second != thread());
                    QCOMPARE(QThread::currentThread(), thread());
                    answers.append(answer.first);
                });
        }
        QVERIFY(drain(worker));
        QCOMPARE(answers, QList({0, 1, 2}));
    }

    void aDeletedReceiverGetsNoAnswer()
    {
        Worker worker;
        bool answered = false;
        auto receiver = std::make_unique<QObject>();
        worker.run(receiver.get(), [] { return 0; }, [&](int) { answered = true; });
        receiver.reset();
        QVERIFY(drain(worker));
        QVERIFY(!answered);
    }

    void retiringWaitsForNothingAndDropsTheRest()
    {
        const QPointer worker(new Worker);
        const QPointer resident(worker->resident());
        Gate gate;
        bool answered = false;
        std::atomic<bool> secondRan = false;
        const auto first = [&] {
            gate.pass();
            return 0;
        };
        worker->run(this, first, [&](int) { answered = true; });
        worker->post([&] { secondRan = true; });
        QVERIFY(gate.waitUntilReached());
        worker->retire();
        gate.opened.release();
        QVERIFY(eventually([&] { return worker.isNull(); }));
        QVERIFY(resident.isNull() && !answered && !secondRan);
    }

    void deletingAsksTheJobToGiveUpAndWaitsForIt()
    {
        std::atomic<bool> gaveUp = false;
        QSemaphore begun;
        {
            Worker worker;
            worker.post([&] {
                begun.release();
                while (!QThread::currentThread()->isInterruptionRequested())
                    QThread::msleep(1);
                gaveUp = true;
            });
            begun.acquire();
        }
        QVERIFY(gaveUp);
    }

    void aHungDriverDoesNotKeepTheProgram()
    {
        const auto gate = std::make_shared<Gate>();
        const auto returned = std::make_shared<std::atomic<bool>>(false);
        auto document = std::make_unique<Document>();
        document->open("demo");
        QVERIFY(eventually([&] { return document->isOpen(); }));
        const auto hang = [gate, returned](MediaDevice &device) {
            gate->reached.release();
            gate->opened.tryAcquire(1, timeoutMs);
            *returned = true;
            // What a late driver sets off must not reach the deleted document.
            emit device.device().mayHaveChanged();
            return 0;
        };
        QPointer<QThread> thread;
        document->ask(
            this, [](MediaDevice &device) { return device.device().thread(); },
            [&](QThread *found) { thread = found; });
        document->ask(this, hang, [](int) { QFAIL("The answer came after the end."); });
        QVERIFY(gate->waitUntilReached() && eventually([&] { return !thread.isNull(); }));
        document.reset();
        QVERIFY(!*returned);
        QCOMPARE(statusOnEndingWith(3), 3);
        gate->opened.release();
        QVERIFY(eventually([&] { return thread.isNull(); }));
        QCOMPARE(statusOnEndingWith(3), statusOfOrderlyExit);
    }

    void onlyTheLatestJobAnswers()
    {
        Worker worker;
        LatestJob latest;
        Gate gate;
        std::atomic<bool> sawCancellation = false;
        std::atomic<bool> middleRan = false;
        QList<int> answers;
        const auto note = [&](int answer) { answers.append(answer); };
        const auto first = [&](const std::stop_token &token) {
            gate.pass();
            sawCancellation = token.stop_requested();
            return 1;
        };
        const auto middle = [&] {
            middleRan = true;
            return 2;
        };
        latest.run(worker, this, first, note);
        QVERIFY(gate.waitUntilReached());
        latest.run(worker, this, middle, note);
        latest.run(worker, this, [] { return 3; }, note);
        QVERIFY(latest.isPending());
        gate.opened.release();
        QVERIFY(drain(worker));
        QCOMPARE(answers, QList({3}));
        QVERIFY(sawCancellation && !middleRan && !latest.isPending());

        std::make_unique<LatestJob>()->run(worker, this, [] { return 4; }, note);
        QVERIFY(drain(worker));
        QCOMPARE(answers, QList({3}));
    }

    void theShownDeviceStaysWatchedWhenTheSecondOfTwoSwitchesFails()
    {
        std::array<std::atomic<bool>, 3> watched{};
        Document document;
        document.open("three", [&] {
            Source source{.kind = Source::Kind::Kernel};
            for (size_t index = 0; index < watched.size(); ++index)
                source.add(std::make_unique<WatchedDevice>(watched[index], index != 2), demoBoard().info);
            return source;
        });
        QVERIFY(eventually([&] { return document.isOpen(); }));
        const QSignalSpy failures(&document, &Document::failed);
        document.chooseDevice(1);
        // The first switch is carried out, but its answer is still on its way.
        while (watched[0])
            QThread::msleep(1);
        document.chooseDevice(2);
        QVERIFY(eventually([&] { return !failures.isEmpty(); }));
        for (size_t index = 0; index < watched.size(); ++index)
            QCOMPARE(watched[index].load(), int(index) == document.deviceIndex());
    }
};

QTEST_GUILESS_MAIN(TestWorker)
#include "test_worker.moc"
