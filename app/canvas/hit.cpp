#include "app/canvas/hit.h"

#include "app/picture/overview.h"
#include "app/picture/wire_marks.h"

#include <QLineF>

#include <algorithm>

namespace qmc {
namespace {

constexpr qreal linkHitTolerancePixels = 5;
constexpr qreal padHitRadius = 8;

Hit cardAt(const Picture &picture, QPointF point, qreal zoom)
{
    const bool detailed = zoom >= detailedZoom();
    for (qsizetype i = picture.cards.size() - 1; i >= 0; --i) {
        const CardFace &card = picture.cards[i];
        const QPointF local = point - picture.positions[i];
        Hit hit{&card, picture.positions[i]};
        for (const PadSpot &pad : card.pads) {
            const bool onDot = QLineF(local, pad.point).length() <= padHitRadius;
            if (onDot || (detailed && !hit.pad && pad.area.contains(local))) {
                hit.pad = &pad;
                hit.onPadDot = onDot;
            }
        }
        for (const MemberSpot &member : card.members) {
            if (detailed && member.area.contains(local))
                hit.member = &member;
        }
        const bool onTrunk = std::ranges::any_of(card.trunks, [&](const Trunk &trunk) {
            return distanceTo({trunk.start, trunk.end}, local) <= padHitRadius;
        });
        const bool onApron = !detailed &&
                             QRectF(0, card.size.height(), card.size.width(), compactApron).contains(local) &&
                             overviewOf(card, zoom).apron > 0;
        if (hit.pad || onTrunk || onApron || picture.cardRect(i).contains(point))
            return hit;
    }
    return {};
}

} // namespace

Selection Hit::selection() const
{
    if (wire)
        return wire->isBundle() ? Selection() : Selection(wire->links.first());
    if (member)
        return member->entity;
    if (!card || card->kind != Card::Kind::Entity)
        return {};
    return pad ? Selection(PadId{card->entities.first(), pad->index}) : Selection(card->entities.first());
}

Hit hitAt(const Picture &picture, QPointF point, qreal zoom)
{
    if (const Hit hit = cardAt(picture, point, zoom); hit.card)
        return hit;
    const qreal reach = linkHitTolerancePixels / zoom;
    Hit hit;
    qreal nearest = reach;
    for (const WireFace &wire : picture.wires) {
        if (wire.failing && !wire.isBundle()) {
            const QRectF badge = badgeRectOf(wire, markMagnificationAt(zoom));
            if (QLineF(badge.center(), point).length() <= badge.width() / 2)
                return {.wire = &wire, .onBadge = true};
        }
        if (wire.links.isEmpty() || !lineExtentOf(wire).adjusted(-reach, -reach, reach, reach).contains(point))
            continue;
        // A switch lies over the lines that pass it, and an enabled line over a disabled one on the same track.
        const QPointF fromMarker = point - wire.track.marker;
        const bool onMarker = wire.showsMarker() && std::abs(fromMarker.x()) <= 12 && std::abs(fromMarker.y()) <= 7;
        const qreal distance =
            (onMarker ? fromMarker.manhattanLength() - 100 : distanceTo(flatten(wire.track.spline), point)) -
            0.001 * static_cast<int>(wire.style);
        if (distance <= nearest) {
            nearest = distance;
            hit.wire = &wire;
        }
    }
    return hit;
}

const CardFace *groupAt(const Picture &picture, const Hit &hit)
{
    if (hit.wire && hit.wire->atGroup)
        return &picture.cards[picture.cards[hit.wire->to].isGroup() ? hit.wire->to : hit.wire->from];
    return hit.card && hit.card->isGroup() && !hit.member ? hit.card : nullptr;
}

Hit hitFor(const Picture &picture, const Selection &selection)
{
    if (const auto *link = std::get_if<LinkId>(&selection)) {
        for (const WireFace &wire : picture.wires) {
            if (wire.links.contains(*link))
                return {.wire = &wire};
        }
        for (qsizetype i = 0; i < picture.cards.size(); ++i) {
            if (picture.cards[i].links.contains(*link))
                return {&picture.cards[i], picture.positions[i]};
        }
    } else if (const std::optional<EntityId> entity = entityOf(selection)) {
        const auto *pad = std::get_if<PadId>(&selection);
        for (qsizetype i = 0; i < picture.cards.size(); ++i) {
            const CardFace &card = picture.cards[i];
            if (const qsizetype place = card.entities.indexOf(*entity); place >= 0) {
                return {.card = &card,
                        .cardPosition = picture.positions[i],
                        .pad = pad ? card.pad(pad->index) : nullptr,
                        .member = card.isGroup() ? &card.members[place] : nullptr};
            }
        }
    }
    return {};
}

} // namespace qmc
