#pragma once

#include "core/text/snapshot/snapshot.h"

namespace qmc::test {

/// Whatever a reader accepts must be a consistent graph, which the snapshot reader checks, and must survive saving.
inline void requireRoundTrip(const Result<QList<Topology>> &devices)
{
    if (!devices)
        return;
    const QByteArray saved = writeSnapshot(*devices);
    const Result<QList<Topology>> back = readSnapshot(saved);
    if (!back)
        qFatal("%s", qPrintable(back.failure().message));
    // By bytes, because half a surrogate pair has no UTF-8 form to come back from.
    if (writeSnapshot(*back) != saved)
        qFatal("The snapshot changed on its way back.");
}

} // namespace qmc::test
