#pragma once

#include "core/device/device.h"
#include "core/plan/controls.h"

namespace qmc {

/// The topology with the controls of these entities as they are now. An entity whose controls cannot be read has
/// none, and a warning says why, unless the source simply cannot be asked. Fails only if the device is lost.
Result<Topology> withControls(Device &device, Topology topology, const QList<EntityId> &entities);

/// Opening the node of an entity without pads, such as a lens, powers it up and can move it.
enum class Lenses { Skip, Open };

/// The entities whose controls belong to the set-up of the device.
QList<EntityId> entitiesWithSettings(const Topology &topology, Lenses lenses = Lenses::Skip);

/// What a snapshot, a script or a comparison is made from: withControls() for all of those, less the values of
/// volatile controls, which differ from one moment to the next.
Result<Topology> withSettings(Device &device, const Topology &topology, Lenses lenses = Lenses::Skip);

/// For planApply(). Valid while the device is.
ControlReader controlReaderOf(Device &device);

} // namespace qmc
