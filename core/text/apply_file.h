#pragma once

#include "core/plan/controls.h"

namespace qmc {

struct Plan {
    Changes changes;
    QStringList notes; ///< Matches across boots, and what of the file is left out.
};

/// The changes that give the device the set-up in a snapshot, a dump, a script, or a post with a dump and then
/// commands. Whatever can be known to fail is refused here, before any change. Cause::BadInput means that the file
/// itself cannot be read. `readControls` is asked for just those entities whose controls the file sets; without it,
/// `device` must have them. `arguments` are a script's $1 and so on.
Result<Plan> planApply(const Topology &device, const QByteArray &fileContents, const ControlReader &readControls = {},
                       const QStringList &arguments = {});

} // namespace qmc
