#pragma once

namespace qmc::bench {

/// What the largest inputs cost, against small ones of the same shape. Returns whether all targets were met.
bool measureLimits();

} // namespace qmc::bench
