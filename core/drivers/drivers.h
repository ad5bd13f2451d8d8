#pragma once

#include "core/graph/topology.h"

#include <span>

namespace qmc {

/// What a driver does that no ioctl reveals. Where a driver has no row, the logic assumes the kernel's defaults and
/// says "not checked" or warns, rather than claim an error.
enum class Trait {
    /// STREAMON compares the field of a video node with its pad's.
    ComparesNodeField,
    /// It compares colorimetry there too.
    ComparesNodeColorimetry,
    /// The source starts only once every video node of the pipeline streams.
    WaitsForAllNodes,
};

struct DriverRow {
    const char *driver; ///< As the media device names it.
    Trait trait;
    const char *entities; ///< A regular expression for the names that it holds for; empty for all.
    const char *reason;   ///< Where the driver does this.
};

std::span<const DriverRow> driverTable();

/// Whether the device's driver has this trait, for this entity.
bool hasTrait(const Topology &topology, Trait trait, EntityId entity);

} // namespace qmc
