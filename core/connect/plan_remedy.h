#pragma once

#include "core/check/check.h"
#include "core/connect/paths.h"
#include "core/device/device.h"

namespace qmc {

/// From where the pictures begin, through the link, and on to a node if one gets them.
Path pathThrough(const Topology &topology, LinkId link, std::optional<EntityId> preferredNode = {});

/// The changes that mend the whole pipeline of a finding, as connectPath() would on the drivers' TRY states. The
/// formats of `latestEdit` stay if the pipeline can take them. The finding must be one of this topology. It changes
/// nothing, but can block.
Result<Changes> planRemedy(Device &device, const Topology &topology, const Finding &finding,
                           const Changes &latestEdit = {});

/// The report with each remedy as planRemedy() has it, and without those that cannot work.
Report withPlannedRemedies(Device &device, const Topology &topology, Report report);

inline Failure problemIsGone()
{
    return {Cause::NoSuchObject, Tr::tr("The device has changed, and no longer has this problem.")};
}

} // namespace qmc
