#include "app/picture/picture.h"

#include "app/picture/wire_marks.h"
#include "core/check/link_rules.h"
#include "core/layout/router.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace qmc {
namespace {

constexpr qreal hubDistance = 30;
constexpr qreal trunkLength = 58;

/// Where several pads of a card's side take part in bundles, they feed one hub off the card, and the bundles go on
/// from there. A group has such a hub on either side, at the end of a trunk.
class Hubs
{
public:
    Hubs(const Diagram &diagram, UnplacedPicture &sketch) : m_sketch(sketch)
    {
        std::map<Side, std::set<quint32>> padsOf;
        std::map<Side, qsizetype> linksAtGroup;
        for (const Wire &wire : diagram.wires) {
            for (const bool sink : {false, true}) {
                const Side side{sink ? wire.to : wire.from, sink};
                if (diagram.cards[side.first].isGroup())
                    linksAtGroup[side] += wire.links.size();
                else if (const std::set<quint32> pads = padsAt(wire, sink); pads.size() > 1)
                    padsOf[side].insert(pads.begin(), pads.end());
            }
        }
        for (const auto &[side, links] : linksAtGroup)
            addTrunk(side, links);
        for (const auto &[side, pads] : padsOf) {
            QPointF sum;
            for (const quint32 pad : pads)
                sum += padPoint(side.first, pad);
            const QPointF hub =
                (sum / qreal(pads.size())).toPoint() + QPointF(side.second ? -hubDistance : hubDistance, 0);
            m_hubs[side] = hub;
            for (const quint32 pad : pads)
                sketch.cards[side.first].feeders.append(
                    alongFlow(smoothSpline({padPoint(side.first, pad), hub}), sketch.style.direction));
        }
    }

    static std::set<quint32> padsAt(const Wire &wire, bool sink)
    {
        std::set<quint32> pads;
        for (const LinkId &link : wire.links)
            pads.insert((sink ? link.sink : link.source).index);
        return pads;
    }

    bool endsAtHub(const Wire &wire, bool sink) const
    {
        return wire.isBundle() &&
               (m_sketch.cards.at(sink ? wire.to : wire.from).isGroup() || padsAt(wire, sink).size() > 1);
    }

    QPointF endOf(const Wire &wire, bool sink) const
    {
        const qsizetype card = sink ? wire.to : wire.from;
        if (endsAtHub(wire, sink))
            return m_hubs.at({card, sink});
        return padPoint(card, (sink ? wire.links.first().sink : wire.links.first().source).index);
    }

private:
    using Side = std::pair<qsizetype, bool>;

    void addTrunk(Side side, qsizetype links)
    {
        const auto [card, inbound] = side;
        const QSizeF size = m_sketch.graph.boxes.at(card).size;
        const QPointF edge(inbound ? 0 : size.width(), size.height() / 2);
        const QPointF hub = m_hubs[side] = edge + QPointF(inbound ? -trunkLength : trunkLength, 0);
        const Direction direction = m_sketch.style.direction;
        m_sketch.cards[card].trunks.append(
            {alongFlow(inbound ? hub : edge, direction), alongFlow(inbound ? edge : hub, direction), inbound, links});
    }

    QPointF padPoint(qsizetype card, quint32 index) const
    {
        const PadSpot *pad = m_sketch.cards.at(card).pad(index);
        return pad ? alongFlow(pad->point, m_sketch.style.direction) : QPointF();
    }

    UnplacedPicture &m_sketch;
    std::map<Side, QPointF> m_hubs;
};

QString wireKey(const Wire &wire)
{
    const auto [source, sink] = wire.links.first();
    const quint32 numbers[] = {source.entity, source.index, sink.entity, sink.index};
    return QString::fromLatin1(reinterpret_cast<const char *>(numbers), sizeof numbers);
}

void markCard(CardFace &face, const Conditions &conditions, const PictureStyle &style)
{
    face.dimmed = !conditions.activeEntities.isEmpty() && !conditions.activeEntities.contains(face.entities.first());
    for (const EntityId entity : std::as_const(face.entities)) {
        face.streaming |= conditions.streamingEntities.contains(entity);
        face.locked |= conditions.lockedEntities.contains(entity);
        face.carriesData |= conditions.dataEntities.contains(entity);
        if (const auto found = conditions.problems.constFind(entity); found != conditions.problems.cend())
            face.problem = std::min(face.problem.value_or(*found), *found);
        if (style.numbered)
            face.errorNumbers.append(conditions.entityErrors.value(entity));
    }
    face.locked &= !face.streaming;
    for (PadSpot &pad : face.pads)
        pad.live = conditions.livePads.contains({face.entities.first(), pad.index});
}

WireFace wireFaceOf(const Topology &topology, const Wire &wire, const Conditions &conditions, const PictureStyle &style)
{
    const Link &first = *topology.link(wire.links.first());
    WireFace face = faceOf(first, conditions.lockedPads);
    if (wire.isBundle())
        face = {.links = wire.links, .style = first.isEnabled() ? face.style : WireFace::Style::Bundle};
    for (const LinkId &link : wire.links)
        face.errorNumbers.append(conditions.linkErrors.value(link));
    face.failing = !face.errorNumbers.isEmpty();
    if (!style.numbered)
        face.errorNumbers.clear();
    if (first.isEnabled() && !wire.isBundle())
        face.streams = conditions.cameras.onLinks.value(first.id()).values();
    face.key = wireKey(wire);
    face.atGroup = wire.atGroup;
    face.switched = style.switches;
    face.direction = style.direction;
    face.from = wire.from;
    face.to = wire.to;
    return face;
}

void addAncillaries(UnplacedPicture &sketch, const Diagram &diagram)
{
    QSet<qsizetype> parents;
    for (const Wire &wire : diagram.ancillaries)
        parents.insert(wire.from);
    for (const Wire &wire : diagram.ancillaries) {
        Box &box = sketch.graph.boxes[wire.to];
        if (box.parent < 0 && sketch.cards[wire.to].pads.isEmpty() && !parents.contains(wire.to))
            box.parent = wire.from;
        sketch.wires.append({.key = u"ancillary:"_s + sketch.cards[wire.from].key + u'\n' + box.key,
                             .style = WireFace::Style::Ancillary,
                             .direction = sketch.style.direction,
                             .from = wire.from,
                             .to = wire.to});
    }
}

template <typename Predicate>
QRectF boundsOfCards(const Picture &picture, Predicate counts)
{
    QRectF bounds;
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        if (std::invoke(counts, picture.cards[card]))
            bounds |= extentOf(picture.cards[card]).translated(picture.positions[card]);
    }
    return bounds;
}

} // namespace

WireFace faceOf(const Link &link, const PadSet &streaming)
{
    using enum WireFace::Style;
    return {.links = {link.id()},
            .style = !link.isEnabled()    ? Disabled
                     : link.isImmutable() ? Immutable
                                          : Enabled,
            .dynamic = link.isDynamic(),
            .locked = lockOf(link, streaming) == LinkLock::Streaming};
}

UnplacedPicture unplacedPictureOf(const Topology &topology, const Report &report, const ViewOptions &view,
                                  const PictureStyle &style)
{
    const Diagram diagram = diagramOf(topology, view);
    Conditions conditions = conditionsOf(topology, diagram, report);
    if (!style.ownStreams.isEmpty()) {
        Topology others = topology;
        others.streams.removeIf([&](const Stream &stream) { return style.ownStreams.contains(stream.node); });
        conditions.lockedPads = lockedPads(others);
    }
    const bool down = style.direction == Direction::TopToBottom;
    UnplacedPicture sketch{.style = style, .omissions = describeOmissions(diagram), .cameraNodes = diagram.cameraNodes};
    if (style.numbered) {
        sketch.errors = conditions.errors;
        sketch.warnings = conditions.warnings;
    }
    if (down)
        sketch.graph.markerSize.transpose();
    for (const Card &card : diagram.cards) {
        CardFace face = card.isGroup() ? groupFaceOf(topology, card) : faceOf(topology, card, style, conditions);
        markCard(face, conditions, style);
        sketch.graph.boxes.append(
            {.key = card.key, .size = down ? face.size.transposed() : face.size, .family = card.family});
        sketch.cards.append(std::move(face));
    }
    const Hubs hubs(diagram, sketch);
    for (const Wire &wire : diagram.wires) {
        WireFace face = wireFaceOf(topology, wire, conditions, style);
        face.endsOnPad = !hubs.endsAtHub(wire, true);
        face.dimmed = !diagram.dataPath.isEmpty() && !diagram.dataPath.contains(wire.links.first());
        sketch.graph.edges.append({.from = wire.from,
                                   .start = hubs.endOf(wire, false),
                                   .to = wire.to,
                                   .end = hubs.endOf(wire, true),
                                   .weight = face.style == WireFace::Style::Immutable ? 3 : 2,
                                   .enabled = face.style >= WireFace::Style::Immutable,
                                   .bundle = wire.isBundle() && !wire.atGroup});
        sketch.wires.append(std::move(face));
    }
    addAncillaries(sketch, diagram);
    return sketch;
}

Picture pictureOf(const UnplacedPicture &sketch, const Placement &placement)
{
    const Direction direction = sketch.style.direction;
    Picture picture{sketch.cards,   {}, sketch.wires, sketch.omissions, placement.simplified, sketch.errors,
                    sketch.warnings};
    for (const QRectF &box : placement.boxes)
        picture.positions.append(alongFlow(box.topLeft(), direction));
    for (qsizetype i = 0; i < picture.wires.size(); ++i) {
        WireFace &wire = picture.wires[i];
        wire.track = i < placement.tracks.size()
                         ? placement.tracks[i]
                         : Track{ancillarySpline(placement.boxes[wire.from], placement.boxes[wire.to])};
        wire.track.spline = alongFlow(wire.track.spline, direction);
        wire.track.marker = alongFlow(wire.track.marker, direction);
    }
    return picture;
}

QRectF Picture::bounds() const
{
    QRectF bounds = boundsOfCards(*this, [](const CardFace &) { return true; });
    for (const WireFace &wire : wires)
        bounds |= lineExtentOf(wire) | markerExtentOf(wire);
    for (const Label &heading : headings)
        bounds |= heading.rect();
    return bounds;
}

QRectF Picture::activeBounds() const
{
    return boundsOfCards(*this, [](const CardFace &card) { return !card.dimmed; });
}

QRectF Picture::dataPathBounds() const
{
    return boundsOfCards(*this, &CardFace::carriesData);
}

QRectF Picture::cameraBounds() const
{
    return boundsOfCards(*this, &CardFace::isCamera);
}

QList<CameraNumber> Picture::camerasOn(const PickedWays &ways) const
{
    QList<CameraNumber> cameras;
    for (const CardFace &card : cards) {
        if (card.camera > 0 && ways.origins.contains(card.entities.first()))
            cameras.append(card.camera);
    }
    return cameras;
}

QRectF lineExtentOf(const WireFace &wire)
{
    return boundsOf(wire.track.spline).marginsAdded(QMarginsF(1, 1, 1, 1) * (wire.streams.size() > 1 ? 9 : 6));
}

QRectF markerExtentOf(const WireFace &wire, qreal magnification)
{
    if (wire.style == WireFace::Style::Ancillary)
        return {};
    QRectF extent(wire.track.marker - QPointF(24, 24), QSizeF(48, 37));
    if (wire.failing)
        extent |= badgeRectOf(wire, magnification).adjusted(-2, -2, 2, 2);
    for (const auto &[camera, rect] : cameraChipsOf(wire, magnification))
        extent |= rect.adjusted(-2, -2, 2, 2);
    return extent;
}

QRectF extentOf(const CardFace &card)
{
    QRectF extent(QPointF(), card.size);
    for (const Spline &feeder : card.feeders)
        extent |= QRectF(feeder.last(), QSizeF(1, 1));
    for (const Trunk &trunk : card.trunks)
        extent |= QRectF(trunk.inbound ? trunk.start : trunk.end, QSizeF(1, 1));
    return extent.adjusted(-cardOverhang, -cardOverhang, cardOverhang, cardOverhang);
}

} // namespace qmc
