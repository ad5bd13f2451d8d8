#pragma once

#include "core/graph/change.h"
#include "core/plan/controls.h"

namespace qmc {

/// The changes that take a device from one state to another with the same ids, in the order that drivers need: links
/// off, most controls, links on, routes, then each entity from source to sink, ending with the controls that its format
/// resets. Whatever an earlier change resets is set again. Controls count only where both sides have them, and what
/// `wanted` shows as never set is left as it is.
Changes changesBetween(const Topology &current, const Topology &wanted);

/// Takes back a step that led from `before` to `after`, with its side effects. What the step did not touch stays as it
/// is in `current`, as another program may have changed it since.
Changes changesToRevert(Topology current, const Topology &before, const Topology &after);

/// The changes that give a device the set-up saved in one of these topologies, which may be from another boot,
/// partial, or without some attributes. Matches and what is left out are appended to `notes`.
Result<Changes> planTransfer(const QList<Topology> &saved, const Topology &device, QStringList &notes,
                             const ControlReader &readControls = {});

/// The first of these changes that is sure to be refused, found by playing them in memory.
MaybeFailure predictFailure(Topology device, const Changes &changes);

} // namespace qmc
