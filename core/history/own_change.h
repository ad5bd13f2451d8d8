#pragma once

#include "core/connect/connect_cameras.h"

namespace qmc {

/// What a DeviceMonitor has to know of a change of ours.
struct OwnChange {
    Changes sent;                     ///< All that may have reached the driver.
    std::optional<Topology> readBack; ///< With the controls that were read back. Empty if the device did not answer.
};

OwnChange ownChangeOf(const Outcome &outcome);
OwnChange ownChangeOf(const ConnectOutcome &outcome);
OwnChange ownChangeOf(const CamerasOutcome &outcome);

/// What a call that may have changed a device returns.
template <typename T>
concept ChangeOutcome = requires(const T &outcome) { ownChangeOf(outcome); };

} // namespace qmc
