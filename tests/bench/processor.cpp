#include "core/device/offline/demo_device.h"
#include "core/text/snapshot/snapshot.h"
#include "tests/bench/bench.h"

#include <ctime>

namespace qmc::bench {

double processorMs()
{
    timespec used{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return double(used.tv_sec) * 1e3 + double(used.tv_nsec) / 1e6;
}

double fixedWorkMs()
{
    const Topology board = demoBoard();
    QList<double> samples;
    for (int sample = 0; sample < 101; ++sample) {
        const double before = processorMs();
        if (!readSnapshot(writeSnapshot({board})))
            qFatal("The demo board's snapshot was refused.");
        samples.append(processorMs() - before);
    }
    return median(samples);
}

} // namespace qmc::bench
