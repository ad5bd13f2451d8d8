#pragma once

class QStyle;

namespace qmc {

/// Fusion without its gradients and bevels, to match the canvas.
QStyle *createFlatStyle();

} // namespace qmc
