#pragma once

#include "core/layout/layers.h"

namespace qmc {

/// The top of each slot, by a few barycentre sweeps: quick on any graph.
QList<qreal> stackSimply(const Layers &layers);

} // namespace qmc
