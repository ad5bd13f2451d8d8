#include "core/text/topology_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/relay.h"
#include "tests/bench/streams.h"
#include "tests/support/large_boards.h"
#include "tests/support/samples.h"

#include <QApplication>

#include <cstdio>

namespace qmc::bench {

Topology large()
{
    const Result<QList<Topology>> dump =
        readTopologies(test::contentsOf(test::publicDumpFolder() + "/surface-ipu4-isys-6.19.txt"));
    return dump ? dump->first() : test::largeBoard();
}

double median(QList<double> samples)
{
    std::ranges::sort(samples);
    return samples[samples.size() / 2];
}

bool report(const QString &measure, double value, double reference, const char *unit, double target)
{
    const double ratio = value / reference;
    std::printf("%-52s %9.1f / %9.1f %-3s = %7.4f", qPrintable(measure), value, reference, unit, ratio);
    if (target != noTarget)
        std::printf("  target %5.2f  %s", target, ratio <= target ? "met" : "MISSED");
    std::puts("");
    std::fflush(stdout);
    return ratio <= target;
}

} // namespace qmc::bench

int main(int argc, char *argv[])
{
    using namespace qmc::bench;
    const QString part = argc >= 2 ? argv[1] : "";
    if (part == "pace") {
        std::printf("%f\n", fixedWorkMs());
        return 0;
    }
    const double hostWorkMs = argc == 3 ? QByteArray(argv[2]).toDouble() : 0;
    const QString directDisplay = qEnvironmentVariable("DISPLAY");
    if (!QStringList{"processes", "frames", "streams", "bytes", "live"}.contains(part) ||
        (part == "live") != (hostWorkMs > 0) || !directDisplay.startsWith(':')) {
        std::fputs("Usage: tests/gui/on-display x11 qmc_bench processes|frames|streams|bytes|pace|live HOST_PACE\n",
                   stderr);
        return 2;
    }
    std::optional<Relay> relay;
    if (part == "bytes" || part == "live")
        qputenv("DISPLAY", relay.emplace(directDisplay.mid(1).toInt()).display());
    const QApplication application(argc, argv);
    const auto bytesSoFar = [&] { return relay->bytesSent(); };
    if (part == "streams")
        return measureStreams() ? 0 : 1;
    if (!relay) {
        std::printf("\"large\" is %s\n", qPrintable(large().info.driver));
        return (part == "processes" ? measureProcesses() : measureFrames()) ? 0 : 1;
    }
    if (part == "live")
        return measureIdleDevice(bytesSoFar, hostWorkMs) ? 0 : 1;
    return measureBytes(bytesSoFar, directDisplay) ? 0 : 1;
}
