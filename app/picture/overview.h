#pragma once

#include "app/picture/card_face.h"

namespace qmc {

// Zoomed out, a card keeps its place and size, and gives all of its room to its name and its pads.

/// Names are at least this high on screen from readableZoom() upwards.
constexpr qreal readableNameSize = 10;

/// From here upwards, cards show all that they have.
qreal detailedZoom();
qreal readableZoom();

/// A card's text in the overview.
struct Overview {
    qreal magnification = 1;
    QList<Label> labels; ///< To be painted so much larger, from the card's corner.
};

Overview overviewOf(const CardFace &card, qreal zoom);

} // namespace qmc
