#pragma once

#include "core/plan/controls.h"

namespace qmc {

/// The changes that give a device the set-up saved in one of these topologies, which may be from another boot,
/// partial, or without some attributes. Matches and what is left out are appended to `notes`.
Result<Changes> planTransfer(const QList<Topology> &saved, const Topology &device, QStringList &notes,
                             const ControlReader &readControls = {});

/// The first of these changes that is sure to be refused, found by playing them in memory.
MaybeFailure predictFailure(Topology device, const Changes &changes);

} // namespace qmc
