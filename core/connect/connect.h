#pragma once

#include "core/connect/format_request.h"
#include "core/connect/paths.h"
#include "core/transaction/transaction.h"

namespace qmc {

struct ConnectRequest {
    QList<Path> paths; ///< To be tried in this order.
    FormatRequest format;
    /// The plan that the user has seen, if there was one. No other change may disable a link or drop a route.
    std::optional<Changes> approved;
};

/// The outcome of the last path that was tried. If none worked, it has the first one's failure.
struct ConnectOutcome : Outcome {
    QList<Outcome> failedTries; ///< Of the paths before that one.
    /// With Cause::NeedsApproval: the request that goes on from here, with what is missing approved.
    std::optional<ConnectRequest> continuation;

    /// The index of the last path that was tried.
    qsizetype path() const { return failedTries.size(); }
};

/// Sets up the links, routes and formats that let a stream run along the first of the paths that works, side branches
/// included. A path that fails is rolled back, and a streaming pipeline is never touched. On a TryDevice, this is a
/// forecast.
ConnectOutcome connectPath(Device &device, const Topology &topology, const ConnectRequest &request,
                           Progress *progress = nullptr);

/// What the user should know of the result: nodes that lose their source or must stream too, and crops that were kept.
QStringList notesOnConnecting(const Topology &before, const Topology &after, const Path &path);

} // namespace qmc
