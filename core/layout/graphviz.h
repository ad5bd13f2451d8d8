#pragma once

#include "core/layout/layers.h"

#include <optional>

namespace qmc {

/// Two slots of a column, of which the first is to stand above the second.
using SlotOrder = std::pair<qsizetype, qsizetype>;

/// The top of each slot, by Graphviz's dot. Empty when the graph is too large for it, or it fails or takes too long.
std::optional<QList<qreal>> stackWithGraphviz(const Layers &layers, const QList<SlotOrder> &orders,
                                              std::chrono::milliseconds timeout);

/// If a layout of that many boxes needs a process of its own, starts it now, to get ready while they are measured.
void prepareGraphviz(qsizetype boxes);

} // namespace qmc
