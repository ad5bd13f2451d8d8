#pragma once

#include "core/layout/layers.h"

#include <optional>

namespace qmc {

/// The top of each slot, with the families of a column in order, except where that would make enabled edges cross.
/// Empty when Graphviz fails or takes too long.
std::optional<QList<qreal>> stackInNaturalOrder(const Layers &layers, std::chrono::milliseconds timeout);

/// Two slots of a column, of which the first is to stand above the second.
using SlotOrder = std::pair<qsizetype, qsizetype>;

/// The top of each slot, by Graphviz's dot. Empty when the graph is too large for it, or it fails or takes too long.
std::optional<QList<qreal>> stackWithGraphviz(const Layers &layers, const QList<SlotOrder> &orders,
                                              std::chrono::milliseconds timeout);

/// The top of each slot, by a few barycentre sweeps: quick on any graph.
QList<qreal> stackSimply(const Layers &layers);

} // namespace qmc
