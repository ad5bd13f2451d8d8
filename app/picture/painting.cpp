#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>
#include <functional>
#include <vector>

namespace qmc {

bool liesOn(const PickedWays &ways, const CardFace &card)
{
    return !ways.entities.isEmpty() &&
           std::ranges::any_of(card.entities, [&](EntityId entity) { return ways.entities.contains(entity); });
}

bool liesOn(const PickedWays &ways, const WireFace &wire)
{
    return wire.style >= WireFace::Style::Immutable && ways.links.contains(wire.links.first());
}

QColor pickedColourOf(const Emphasis &emphasis, const Theme &theme)
{
    return emphasis.pickedCameras.size() == 1 ? theme.camera(emphasis.pickedCameras.first() - 1) : theme.accent;
}

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme)
{
    const QList<CameraNumber> cameras =
        picture.highlight ? picture.camerasOn(*picture.highlight) : QList<CameraNumber>();
    const auto emphasisOf = [&](const auto &face) -> Emphasis {
        if (!picture.highlight)
            return {};
        if (!liesOn(*picture.highlight, face))
            return {.level = Emphasis::Level::Faded};
        return {.picked = true, .pickedCameras = cameras};
    };
    std::vector<std::reference_wrapper<const WireFace>> wires(picture.wires.begin(), picture.wires.end());
    std::ranges::stable_sort(wires, {}, [](const WireFace &wire) { return wire.style; });
    for (const WireFace &wire : wires)
        paintWireLine(painter, wire, theme, emphasisOf(wire));
    for (const WireFace &wire : wires)
        paintWireMarker(painter, wire, theme, emphasisOf(wire));
    const QTransform base = painter.worldTransform();
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        painter.translate(picture.positions[card]);
        paintCard(painter, picture.cards[card], theme, emphasisOf(picture.cards[card]));
        painter.setWorldTransform(base);
    }
    for (const Label &heading : picture.headings)
        paintLabel(painter, heading, theme.text);
}

} // namespace qmc
