#include "app/canvas/hit.h"

namespace qmc {
namespace {

Selection stepThrough(const QList<Selection> &choices, const Selection &current, bool backwards)
{
    if (choices.isEmpty())
        return current;
    const qsizetype index = choices.indexOf(current);
    if (index < 0)
        return backwards ? choices.last() : choices.first();
    return choices[(index + (backwards ? choices.size() - 1 : 1)) % choices.size()];
}

} // namespace

Selection cardTowards(const Picture &picture, const Selection &current, QPoint direction)
{
    const Hit hit = hitFor(picture, current);
    const bool starting = !hit.card && !hit.wire;
    QPointF origin = picture.bounds().topLeft();
    if (!starting)
        origin = hit.card ? hit.cardPosition : hit.wire->track.marker;
    Selection best = current;
    qreal leastCost = std::numeric_limits<qreal>::max();
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        const QPointF offset = picture.positions[card] - origin;
        const qreal ahead = QPointF::dotProduct(offset, direction);
        const qreal aside = std::abs(QPointF::dotProduct(offset, direction.transposed()));
        const qreal cost = starting ? offset.manhattanLength() : ahead + 3 * aside;
        if ((starting || ahead > 0) && cost < leastCost) {
            leastCost = cost;
            best = picture.cards[card].entities.first();
        }
    }
    return best;
}

Selection nextLinkOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards)
{
    QList<Selection> links;
    for (const Link &link : topology.links) {
        if (link.source.entity == entity || link.sink.entity == entity)
            links.append(link.id());
    }
    return stepThrough(links, current, backwards);
}

Selection nextPadOf(const Topology &topology, EntityId entity, const Selection &current, bool backwards)
{
    QList<Selection> pads;
    if (const Entity *found = topology.entity(entity)) {
        for (const Pad &pad : found->pads)
            pads.append(PadId{entity, pad.index});
    }
    return stepThrough(pads, current, backwards);
}

} // namespace qmc
