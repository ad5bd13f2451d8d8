#pragma once

#include "core/device/device.h"

namespace qmc {

struct Outcome {
    /// The device as it was just before, and as it answered last. `after` is empty when it could not be read.
    Topology before;
    std::optional<Topology> after;
    qsizetype accepted = 0; ///< With a failure, the index of the step that failed.
    /// Its message names the step and the cause, and says what came of the rollback.
    MaybeFailure failure;
    QString reason; ///< The cause alone.
    /// What was sent to undo the accepted steps, each with its failure if it had one.
    QList<std::pair<Change, MaybeFailure>> rollback;
    bool rollbackFailed = false;
    /// Where the driver settled on something other than the request, one sentence each.
    QStringList adjustments;
};

/// The one way to change a device: sends the changes, on a failure restores `before`, and reads the device again.
Outcome applyChanges(Device &device, const Topology &before, const Changes &changes);

} // namespace qmc
