#pragma once

#include "core/transaction/transaction.h"

namespace qmc {

/// What a user changes on one pad or video node.
struct Edit {
    Changes changes;
    /// The formats that depend on it follow: those downstream of a pad, or those that lead to a capture node.
    bool isCarried = true;
    std::optional<std::pair<PadId, double>> frameRate; ///< Of a camera, set once it has its mode.
};

/// One transaction. An edit that the rest of its pipeline cannot follow is made alone, and an adjustment says why.
Outcome applyEdit(Device &device, const Topology &topology, const Edit &edit, Progress *progress = nullptr);

} // namespace qmc
