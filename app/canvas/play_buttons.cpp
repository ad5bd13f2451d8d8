#include "app/canvas/play_buttons.h"

#include "app/picture/painting.h"
#include "core/graph/describe.h"

namespace qmc {

Emphasis::Button PlayButtons::on(const CardFace &card) const
{
    if (!shown || !card.captures)
        return Emphasis::Button::None;
    return playing.contains(card.entities.first()) ? Emphasis::Button::Stop : Emphasis::Button::Play;
}

std::optional<EntityId> PlayButtons::at(const Picture &picture, QPointF point, qreal zoom) const
{
    for (qsizetype i = 0; i < picture.cards.size(); ++i) {
        const CardFace &card = picture.cards[i];
        if (on(card) != Emphasis::Button::None && playButtonRect(card, zoom).contains(point - picture.positions[i]))
            return card.entities.first();
    }
    return std::nullopt;
}

QString PlayButtons::hint(const Topology &topology, EntityId node) const
{
    return (playing.contains(node) ? Tr::tr("Stop capturing from %1 (Space, when its card is selected)")
                                   : Tr::tr("Capture from %1 (Space, when its card is selected)"))
        .arg(describe(topology, node));
}

} // namespace qmc
