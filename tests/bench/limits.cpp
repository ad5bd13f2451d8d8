#include "tests/bench/limits.h"

#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/bench/bench.h"
#include "tests/support/huge_boards.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

namespace qmc::bench {
namespace {

constexpr int limitRuns = 5;

struct Usage {
    double milliseconds = 0;
    double megabytes = 0;
};

/// 0 once the process has ended. getrusage() would count the memory of this large process as its child's.
double peakMegabytes(const QProcess &process)
{
    const QByteArrayList words =
        readInput(QString("/proc/%1/status").arg(process.processId())).valueOr({}).simplified().split(' ');
    return words.contains("VmHWM:") ? words.value(words.indexOf("VmHWM:") + 1).toDouble() / 1000 : 0;
}

Usage usageOf(const QStringList &arguments, int expectedStatus)
{
    QList<double> times;
    QList<double> memories;
    for (int run = 0; run < limitRuns; ++run) {
        QProcess process;
        process.setStandardOutputFile(QProcess::nullDevice());
        QElapsedTimer timer;
        timer.start();
        process.start(QMC_BINARY_DIR "/qmediactl", arguments);
        double megabytes = 0;
        while (!process.waitForFinished(1) && process.state() != QProcess::NotRunning)
            megabytes = std::max(megabytes, peakMegabytes(process));
        if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != expectedStatus)
            qFatal("qmediactl %s did not end with status %d.", qPrintable(arguments.join(' ')), expectedStatus);
        times.append(double(timer.nsecsElapsed()) / 1e6);
        memories.append(megabytes);
    }
    return {median(times), median(memories)};
}

} // namespace

bool measureLimits()
{
    const QTemporaryDir folder;
    const auto saved = [&](const Topology &board) {
        const QString path = folder.filePath("board.json");
        if (writeOutput(path, writeSnapshot({board})))
            qFatal("The inputs could not be written.");
        return path;
    };
    const auto checking = [&](EntityId nodes) { return usageOf({"check", saved(test::fanBoard(nodes))}, 0); };
    const auto connecting = [&](EntityId bridges, int status) {
        return usageOf({"connect", saved(test::chainBoard(bridges)), "sensor", "node"}, status);
    };
    const Usage few = checking(700);
    const Usage many = checking(4997);
    bool met = report("check, peak memory, 4,997 nodes on a pad / 700", many.megabytes, few.megabytes, "MB", 3);
    met &= report("check, 4,997 nodes on a pad / 700", many.milliseconds, few.milliseconds, "ms", 10);
    const Usage chain = connecting(300, 0);
    met &= report("connect, chain of 300 / 30", chain.milliseconds, connecting(30, 0).milliseconds, "ms", 10);
    met &= report("connect, refusal of a chain of 4,900 / chain of 300", connecting(4900, 1).milliseconds,
                  chain.milliseconds, "ms", 16);
    const QString longest = saved(test::chainBoard(4900));
    met &= report("export --page, refusal of a chain of 4,900 / its check",
                  usageOf({"export", longest, "--page", "a4", "-o", folder.filePath("page.svg")}, 2).milliseconds,
                  usageOf({"check", longest}, 0).milliseconds, "ms", 5);
    return met;
}

} // namespace qmc::bench
