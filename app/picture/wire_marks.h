#pragma once

#include "app/picture/picture.h"

namespace qmc {

// Where the marks beside a link's switch go. On screen they grow as the view is zoomed out, so that they can be read
// and hit.

constexpr qreal maxMarkMagnification = 1.7;

qreal markMagnificationAt(qreal zoom);

/// Whether a switch, a padlock or another sign stands on an enabled link.
bool hasSign(const WireFace &wire);

/// Of a failing link.
QRectF badgeRectOf(const WireFace &wire, qreal magnification);

/// One for each camera on the link: beside its sign, or on the line if it has none.
QList<std::pair<CameraNumber, QRectF>> cameraChipsOf(const WireFace &wire, qreal magnification);

} // namespace qmc
