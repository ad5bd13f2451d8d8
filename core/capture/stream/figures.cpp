#include "core/capture/stream/figures.h"

#include "core/graph/tr.h"

#include <limits>

namespace qmc {

QStringList describe(const Figures &figures)
{
    const auto count = [](qint64 number) {
        return static_cast<int>(qMin<qint64>(number, std::numeric_limits<int>::max()));
    };
    QStringList phrases{Tr::tr("%n frame(s)", nullptr, count(figures.frames))};
    if (figures.fps)
        phrases.append(Tr::tr("%1 fps").arg(*figures.fps, 0, 'f', 2));
    phrases.append(Tr::tr("%1 dropped").arg(figures.dropped));
    if (figures.flagged != 0)
        phrases.append(Tr::tr("%1 flagged as damaged").arg(figures.flagged));
    if (figures.shortFrames != 0)
        phrases.append(Tr::tr("%1 short").arg(figures.shortFrames));
    if (figures.skipped != 0)
        phrases.append(Tr::tr("%1 skipped on the way here").arg(figures.skipped));
    return phrases;
}

} // namespace qmc
