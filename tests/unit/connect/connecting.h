#pragma once

#include "core/check/check.h"
#include "core/connect/connect.h"
#include "core/device/offline/offline_device.h"
#include "core/graph/describe.h"
#include "core/plan/match.h"
#include "tests/support/graph_builder.h"

namespace qmc::test {

inline Outcome connectBest(Device &device, EntityId from, EntityId to, const FormatRequest &request = {})
{
    const Topology topology = *device.read();
    return connectPath(device, topology, {findPaths(topology, from, to), request});
}

inline Topology connected(const Topology &topology, const QString &from, const QString &to,
                          const FormatRequest &request = {})
{
    OfflineDevice device(topology);
    const Outcome outcome = connectBest(device, *findEntity(topology, from), *findEntity(topology, to), request);
    return outcome.failure ? Topology{.warnings = {outcome.failure->message}} : *outcome.after;
}

inline QString formatAt(const Topology &topology, PadId pad)
{
    return topology.pad(pad) ? describe(*topology.pad(pad)->format()) : topology.warnings.join(' ');
}

/// What is wrong after connecting: a refusal, the findings for the node, or what a second connect would send.
inline QStringList obstacleAfterConnecting(Device &device, EntityId from, EntityId to)
{
    if (const MaybeFailure failure = connectBest(device, from, to).failure)
        return {failure->message};
    const Report report = check(*device.read());
    const Verdict verdict = *std::ranges::find(report.verdicts, to, &Verdict::node);
    QStringList obstacles = describeAll(*device.read(), connectBest(device, from, to).sent);
    if (verdict.state != Verdict::State::Ready) {
        obstacles.append(verdict.message);
        for (const qsizetype index : verdict.findings)
            obstacles.append(report.findings[index].message);
    }
    return obstacles;
}

} // namespace qmc::test
