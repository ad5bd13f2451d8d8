#include "core/text/input/input.h"

namespace qmc {

MaybeFailure checkCounts(qsizetype devices, qsizetype entities, qsizetype links)
{
    if (entities > maxEntities)
        return badInput(Tr::tr("The input has more entities than the limit of %1.").arg(maxEntities));
    if (links > maxLinks)
        return badInput(Tr::tr("The input has more links than the limit of %1.").arg(maxLinks));
    if (devices > maxDevices)
        return badInput(Tr::tr("The input has more devices than the limit of %1.").arg(maxDevices));
    return std::nullopt;
}

MaybeFailure checkInputSize(qint64 bytes)
{
    if (bytes > maxInputBytes)
        return badInput(Tr::tr("The input is larger than the limit of %1 MiB.").arg(maxInputBytes / 1024 / 1024));
    return std::nullopt;
}

Failure outOfMemory()
{
    return badInput(Tr::tr("There is not enough memory for this input."));
}

} // namespace qmc
