#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>

namespace qmc {

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme)
{
    QList<WireFace> wires = picture.wires;
    std::ranges::stable_sort(wires, {}, &WireFace::style);
    for (const WireFace &wire : std::as_const(wires))
        paintWireLine(painter, wire, theme);
    for (const WireFace &wire : std::as_const(wires))
        paintWireMarker(painter, wire, theme);
    const QTransform base = painter.worldTransform();
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        painter.translate(picture.positions[card]);
        paintCard(painter, picture.cards[card], theme);
        painter.setWorldTransform(base);
    }
}

} // namespace qmc
