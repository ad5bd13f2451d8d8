#pragma once

#include "core/layout/layers.h"

#include <optional>

namespace qmc {

/// The top of each slot, with the families of a column in order, except where that would make enabled edges cross.
/// Empty when Graphviz fails or takes too long.
std::optional<QList<qreal>> stackInNaturalOrder(const Layers &layers, std::chrono::milliseconds timeout);

} // namespace qmc
