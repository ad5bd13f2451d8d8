#pragma once

#include "core/graph/change.h"

namespace qmc {

/// The changes that take a device from one state to another with the same ids, in the order that drivers need: links
/// off, links on, routes, then each entity from source to sink. Whatever an earlier change resets is set again.
Changes changesBetween(const Topology &current, const Topology &wanted);

/// Takes back a step that led from `before` to `after`, with its side effects. What the step did not touch stays as it
/// is in `current`, as another program may have changed it since.
Changes changesToRevert(const Topology &current, const Topology &before, const Topology &after);

} // namespace qmc
