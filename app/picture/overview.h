#pragma once

#include "app/picture/card_face.h"

namespace qmc {

// Zoomed out, a card keeps its place and its pads, and says less in larger letters. It is compact for as long as that
// fits, with its name, its device node and what leaves it. After that it gives all of its room to its name.

/// On screen: the least size of a compact card's text, and of a name that stands alone from readableZoom() upwards.
constexpr qreal readableDetailSize = 9;
constexpr qreal readableNameSize = 10;

/// A compact card that is short of room grows by this much, into the gap that a layout leaves below it.
constexpr qreal compactApron = 17;

/// From here upwards, cards show all that they have.
qreal detailedZoom();
qreal readableZoom();

/// A card's contents below detailedZoom().
struct Overview {
    /// Each includes those before it.
    enum class Shows { Name, Formats, Crops, Routes };
    struct Chip {
        CameraNumber camera = 0;
        QPointF anchor; ///< The left end, at half its height.
    };

    qreal magnification = 1; ///< All that follows is to be painted so much larger, from the card's corner.
    Shows shows = Shows::Name;
    qreal apron = 0; ///< Not magnified.
    QRectF header;   ///< Null where the name stands alone.
    QList<Label> labels;
    QList<Chip> chips;
    QList<RouteLine> routes;
};

Overview overviewOf(const CardFace &card, qreal zoom);

/// Empty if it does not fit. Its text is readableDetailSize or more.
std::optional<Overview> compactCardOf(const CardFace &card, qreal zoom);

/// The least zoom from which all of these cards that carry data show their formats, crops and routes.
qreal zoomForDataPath(const QList<CardFace> &cards);

/// Just inside each pad, if the card has more than one on a side. Takes what they need off the room.
QList<Label> indexLabels(const CardFace &card, qreal magnification, QRectF &room);

} // namespace qmc
