#pragma once

#include "core/graph/change.h"

namespace qmc {

/// Null for a kind of change that cannot inherit.
const Inherited *inheritedBy(const Change &change);

/// Whether the change can be completed only when those before it have been answered.
bool waitsForAnswers(const Change &change);

/// The change with what it inherits taken from `now`, and so with nothing left to inherit. What `now` does not show
/// stays as it was forecast.
Change withInheritedValues(const Topology &now, Change change);

} // namespace qmc
