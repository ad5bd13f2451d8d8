#pragma once

#include "core/device/offline/offline_device.h"
#include "core/stream/session.h"

#include <functional>

namespace qmc {

/// A simulated stream that fails where check says that a real one would, locks its pipeline on the device, and follows
/// the controls of `origin`. Call this on the device's thread.
std::function<MaybeFault(StreamSession &)> demoStream(OfflineDevice &device, const Topology &topology, EntityId node,
                                                      EntityId origin);

} // namespace qmc
