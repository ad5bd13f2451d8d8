#pragma once

#include "core/check/check.h"
#include "core/device/device.h"

namespace qmc {

/// The changes that carry out a finding's remedy on this device. check() knows no driver, and proposes to give a sink
/// its source's format; where the sink will not take that, formats are negotiated for the pipeline instead. Links stay
/// as they are then. The finding must be one of this topology. It changes nothing, but can block.
Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding);

/// The report with each remedy as planRemedy() has it, and without those that cannot work.
Report withPlannedRemedies(Device &device, const Topology &topology, Report report);

inline Failure problemIsGone()
{
    return {Cause::NoSuchObject, Tr::tr("The device has changed, and no longer has this problem.")};
}

} // namespace qmc
