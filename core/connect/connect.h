#pragma once

#include "core/connect/cameras.h"
#include "core/connect/format_request.h"
#include "core/connect/paths.h"
#include "core/transaction/transaction.h"

namespace qmc {

struct ConnectRequest {
    QList<Path> paths; ///< To be tried in this order.
    FormatRequest format;
    /// The plan that the user has seen, if there was one. No other change may disable a link or drop a route.
    std::optional<Changes> approved;
    bool only = false; ///< Unlink the source's other nodes, where the driver would wait for them.
    /// Every connection is kept if it can be. These are kept even if the request fails for it.
    QList<Connection> mustKeep;
    /// workingConnections() of the topology, from a caller that tries many requests on it and so need not check it
    /// for each.
    std::optional<QList<Connection>> working;
};

struct PathOutcome : Outcome {
    qsizetype pathIndex = 0;
};

/// The outcome of the last try. If no path worked, it has the first one's failure.
struct ConnectOutcome : PathOutcome {
    QList<PathOutcome> failedTries; ///< Before that one.
    /// With Cause::NeedsApproval: the request that goes on from here, with what is missing approved.
    std::optional<ConnectRequest> continuation;
};

/// Sets up the links, routes and formats that let a stream run along the first of the paths that works, side branches
/// included. A path that fails is rolled back, and a streaming pipeline is never touched. On a TryDevice, this is a
/// forecast.
ConnectOutcome connectPath(Device &device, const Topology &topology, const ConnectRequest &request,
                           Progress *progress = nullptr);

/// Whether the path needs the node of one of these connections, or a link that competes with one of theirs.
bool displaces(const Topology &topology, const Path &path, const QList<Connection> &connections);

/// Whether the try failed and was rolled back, with the device still there and the user still waiting.
bool leavesRoomForAnotherTry(const Outcome &outcome);

} // namespace qmc
