#pragma once

#include "core/layout/layers.h"

#include <optional>

namespace qmc {

/// The top of each slot, by Graphviz's dot. Empty when the graph is too large for it, or it fails or takes too long.
std::optional<QList<qreal>> stackWithGraphviz(const Layers &layers, std::chrono::milliseconds patience);

} // namespace qmc
