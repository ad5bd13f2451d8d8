#pragma once

#include "core/device/device.h"

namespace qmc {

struct Outcome {
    /// The device as it was just before, and as it answered last. `after` is empty when it could not be read.
    Topology before;
    std::optional<Topology> after;
    Changes sent;           ///< The list that `accepted` counts in, with the steps that were not reached.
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
/// The outcome has fresh controls, before and after, for each entity that is given a control, and for each other one
/// that is changed and has controls in `before`.
Outcome applyChanges(Device &device, const Topology &before, const Changes &changes);

// The two halves of applyChanges(), for a caller that chooses each step from the answer to the last.

/// Device::deliver(), but a step that the driver has no call for is passed over if it is in effect already.
Delivery deliverAll(Device &device, const Topology &known, const Changes &changes);

/// For an outcome with `before`, `after`, `sent`, `accepted` and `failure` filled in: restores `before`, and adds what
/// came of that to the failure's message. `accepted` may be the size of `sent`, if no single step is to blame.
void rollBack(Device &device, Outcome &outcome);

} // namespace qmc
