#include "core/text/topology_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/limits.h"
#include "tests/support/dump_printer.h"
#include "tests/support/large_boards.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

namespace qmc::bench {
namespace {

constexpr int processRuns = 11;

struct Cost {
    double milliseconds = 0;
    double megabytes = 0;
};

using Command = std::function<Cost()>;

Command wholeProcess(const QString &program, const QStringList &arguments)
{
    return [=] {
        QElapsedTimer timer;
        timer.start();
        if (QProcess::execute(program, arguments) != 0)
            qFatal("%s failed.", qPrintable(program));
        return Cost{double(timer.nsecsElapsed()) / 1e6};
    };
}

Command untilFirstPaint(const QString &program, const QStringList &arguments = {})
{
    return [=] {
        QProcess process;
        process.setEnvironment(QProcess::systemEnvironment() << "LD_PRELOAD=" QMC_BINARY_DIR "/libfirst_paint.so");
        QElapsedTimer timer;
        timer.start();
        process.start(program, arguments);
        if (!process.waitForReadyRead())
            qFatal("%s painted nothing.", qPrintable(program));
        const double milliseconds = double(timer.nsecsElapsed()) / 1e6;
        process.waitForFinished();
        const QByteArrayList words = process.readAllStandardOutput().split('\n');
        return Cost{milliseconds, words.value(words.indexOf("VmHWM:") + 1).toDouble() / 1000};
    };
}

/// The commands take turns, so that a change in the machine's load falls on all of them.
QList<Cost> medianCosts(const QList<Command> &commands)
{
    QList<QList<double>> times(commands.size());
    QList<QList<double>> memories(commands.size());
    for (int run = 0; run < processRuns; ++run) {
        for (qsizetype i = 0; i < commands.size(); ++i) {
            const Cost cost = commands[i]();
            times[i].append(cost.milliseconds);
            memories[i].append(cost.megabytes);
        }
    }
    QList<Cost> costs;
    for (qsizetype i = 0; i < commands.size(); ++i)
        costs.append({median(times[i]), median(memories[i])});
    return costs;
}

/// In the style of `media-ctl --print-dot`.
QByteArray mediaCtlDot(const Topology &topology)
{
    QString dot = "digraph board {\nrankdir=TB\n";
    for (const Entity &entity : topology.entities) {
        QStringList sinks;
        QStringList sources;
        for (const Pad &pad : entity.pads)
            (pad.isSink() ? sinks : sources).append(QString("<port%1> %1").arg(pad.index));
        const QString name = entity.name + "\\n" + entity.devnode;
        const bool isNode = entity.kind == Entity::Kind::Node;
        dot += QString("n%1 [label=\"%2\", shape=%3, style=filled, fillcolor=green]\n")
                   .arg(QString::number(entity.id),
                        isNode ? name : "{{" + sinks.join(" | ") + "} | " + name + " | {" + sources.join(" | ") + "}}",
                        isNode ? "box" : "Mrecord");
    }
    const auto end = [&](PadId pad) {
        return QString("n%1").arg(pad.entity) + (topology.entity(pad.entity)->kind == Entity::Kind::Node
                                                     ? QString()
                                                     : QString(":port%1").arg(pad.index));
    };
    for (const Link &link : topology.links)
        dot += end(link.source) + " -> " + end(link.sink) +
               (link.isImmutable() ? " [style=bold]\n"
                : link.isEnabled() ? "\n"
                                   : " [style=dashed]\n");
    return (dot + "}\n").toUtf8();
}

} // namespace

bool measureProcesses()
{
    const QTemporaryDir folder;
    const QString qmediactl = QMC_BINARY_DIR "/qmediactl";
    const std::pair<QString, Topology> boards[] = {
        {"large", large()}, {"ten", test::repeated(large(), 10)}, {"crossbar", test::crossbarBoard(8, 8, 64)}};
    for (const auto &[name, board] : boards) {
        if (writeOutput(folder.filePath(name), test::printDump(board).toUtf8()) ||
            writeOutput(folder.filePath(name + ".dot"), mediaCtlDot(board)))
            qFatal("The inputs could not be written.");
    }
    const auto exporting = [&](const QString &name, const QString &view = "auto") {
        return wholeProcess(qmediactl,
                            {"export", folder.filePath(name), "--view", view, "-o", folder.filePath("out.svg")});
    };
    const auto dot = [&](const QString &name) {
        return wholeProcess("dot", {"-Tsvg", folder.filePath(name + ".dot"), "-o", folder.filePath("out.svg")});
    };

    const QList<Cost> window = medianCosts({untilFirstPaint(QMC_BINARY_DIR "/empty_window"),
                                            untilFirstPaint(qmediactl, {folder.filePath("large")}),
                                            untilFirstPaint(qmediactl, {folder.filePath("ten")})});
    bool met =
        report("start to first graph, large / empty window", window[1].milliseconds, window[0].milliseconds, "ms", 2.5);
    met &= report("peak memory, large / empty window", window[1].megabytes, window[0].megabytes, "MB", 2);
    met &= report("start to first graph, ten times large / large", window[2].milliseconds, window[1].milliseconds, "ms",
                  15);
    met &= report("peak memory, ten times large / large", window[2].megabytes, window[1].megabytes, "MB", 4);
    for (const QString view : {"auto", "all"}) {
        const QList<Cost> svg = medianCosts({exporting("large", view), dot("large"), exporting("ten", view),
                                             exporting("crossbar", view), dot("crossbar")});
        met &= report("SVG, " + view + ", large / dot", svg[0].milliseconds, svg[1].milliseconds, "ms",
                      view == "auto" ? 1.5 : 1.2);
        met &= report("SVG, " + view + ", ten times large / large", svg[2].milliseconds, svg[0].milliseconds, "ms", 15);
        met &= report("SVG, " + view + ", crossbar / dot", svg[3].milliseconds, svg[4].milliseconds, "ms", 0.33);
    }
    return measureLimits() && met;
}

} // namespace qmc::bench
