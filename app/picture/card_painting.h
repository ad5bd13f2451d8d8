#pragma once

#include "app/picture/card_face.h"
#include "app/picture/emphasis.h"
#include "app/picture/shapes.h"

namespace qmc {

void paintCard(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis = {});

/// Where a capture node's play button is, from the card's corner. It grows as the view is zoomed out.
QRectF playButtonRect(const CardFace &card, qreal zoom);

} // namespace qmc
