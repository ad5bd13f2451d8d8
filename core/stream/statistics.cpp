#include "core/stream/statistics.h"

#include "core/graph/tr.h"

#include <limits>

namespace qmc {

QStringList describe(const Statistics &statistics)
{
    const auto count = [](qint64 number) {
        return static_cast<int>(qMin<qint64>(number, std::numeric_limits<int>::max()));
    };
    QStringList phrases{Tr::tr("%n frame(s)", nullptr, count(statistics.frames))};
    if (statistics.fps)
        phrases.append(Tr::tr("%1 fps").arg(*statistics.fps, 0, 'f', 2));
    phrases.append(Tr::tr("%1 dropped").arg(statistics.dropped));
    if (statistics.flagged != 0)
        phrases.append(Tr::tr("%1 flagged as damaged").arg(statistics.flagged));
    if (statistics.shortFrames != 0)
        phrases.append(Tr::tr("%1 short").arg(statistics.shortFrames));
    if (statistics.skipped != 0)
        phrases.append(Tr::tr("%1 skipped in transfer").arg(statistics.skipped));
    return phrases;
}

} // namespace qmc
