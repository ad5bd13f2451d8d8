#pragma once

#include "core/check/check.h"
#include "core/device/device.h"
#include "core/stream/outcome.h"

namespace qmc {

/// A failed stream, with what to tell the user beside its message and kernel log.
struct Diagnosis {
    CaptureOutcome outcome;
    Report report;            ///< What check finds in this node's pipeline, with remedies validated by the drivers.
    QList<Process> users;     ///< With Busy: who has the node, as far as that can be seen.
    QStringList likelyCauses; ///< Whole sentences, the likeliest first. With Busy, they name the users.
    /// Turns on the test pattern of the sensor that feeds the node, if it has one that is off.
    std::optional<Finding::Remedy> testPattern;
    bool suggestsKernelDebug = false; ///< The media core's debug messages may give more detail.
    QList<EntityId> rivals;           ///< The nodes whose streams may be what keeps this one from starting.
};

/// False if the message is sufficient, or if the driver is gone or hung and must not be queried again.
bool hasDiagnosis(const CaptureOutcome &outcome);

/// Call it on the device's thread, with a topology read after the stream ended. It changes nothing.
Diagnosis diagnose(Device &device, const Topology &topology, EntityId node, const CaptureOutcome &outcome);

} // namespace qmc
