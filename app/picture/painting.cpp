#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>
#include <functional>
#include <vector>

namespace qmc {

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme)
{
    std::vector<std::reference_wrapper<const WireFace>> wires(picture.wires.begin(), picture.wires.end());
    std::ranges::stable_sort(wires, {}, [](const WireFace &wire) { return wire.style; });
    for (const WireFace &wire : wires)
        paintWireLine(painter, wire, theme);
    for (const WireFace &wire : wires)
        paintWireMarker(painter, wire, theme);
    const QTransform base = painter.worldTransform();
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        painter.translate(picture.positions[card]);
        paintCard(painter, picture.cards[card], theme);
        painter.setWorldTransform(base);
    }
}

} // namespace qmc
