#include "app/picture/picture.h"

#include "core/check/link_rules.h"
#include "core/graph/tr.h"
#include "core/layout/router.h"

#include <algorithm>
#include <map>
#include <set>

namespace qmc {
namespace {

constexpr qreal hubDistance = 30;

/// Where several pads of a card's side take part in bundles, they feed one hub off the card, and the bundles go on
/// from there.
class Hubs
{
public:
    Hubs(const Diagram &diagram, Sketch &sketch) : m_sketch(sketch)
    {
        std::map<Side, std::set<quint32>> padsOf;
        for (const Wire &wire : diagram.wires) {
            for (const bool sink : {false, true}) {
                if (const std::set<quint32> pads = padsAt(wire, sink); pads.size() > 1)
                    padsOf[{sink ? wire.to : wire.from, sink}].insert(pads.begin(), pads.end());
            }
        }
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

    QPointF endOf(const Wire &wire, bool sink) const
    {
        const qsizetype card = sink ? wire.to : wire.from;
        if (wire.isBundle() && padsAt(wire, sink).size() > 1)
            return m_hubs.at({card, sink});
        return padPoint(card, (sink ? wire.links.first().sink : wire.links.first().source).index);
    }

private:
    using Side = std::pair<qsizetype, bool>;

    QPointF padPoint(qsizetype card, quint32 index) const
    {
        const PadSpot *pad = m_sketch.cards.at(card).pad(index);
        return pad ? alongFlow(pad->point, m_sketch.style.direction) : QPointF();
    }

    Sketch &m_sketch;
    std::map<Side, QPointF> m_hubs;
};

QString wireKey(const Wire &wire)
{
    const auto [source, sink] = wire.links.first();
    const quint32 numbers[] = {source.entity, source.index, sink.entity, sink.index};
    return QString::fromLatin1(reinterpret_cast<const char *>(numbers), sizeof numbers);
}

struct Conditions {
    PadSet streamingPads;
    PadSet livePads;
    QSet<EntityId> streamingEntities;
    QSet<LinkId> failingLinks;
    QHash<EntityId, Finding::Severity> problems;
};

Conditions conditionsOf(const Topology &topology, const Report &report)
{
    Conditions conditions{topology.streamingPads()};
    for (const PadId &pad : std::as_const(conditions.streamingPads))
        conditions.streamingEntities.insert(pad.entity);
    for (const Link &link : topology.links) {
        if (link.isEnabled())
            conditions.livePads << link.source << link.sink;
    }
    for (const Finding &finding : report.findings) {
        if (finding.link && finding.severity == Finding::Severity::Error) {
            conditions.failingLinks.insert(*finding.link);
            continue;
        }
        for (const EntityId entity : finding.entities)
            conditions.problems[entity] =
                std::min(conditions.problems.value(entity, finding.severity), finding.severity);
    }
    return conditions;
}

void markCard(CardFace &face, const Conditions &conditions)
{
    for (const EntityId entity : std::as_const(face.entities)) {
        face.streaming |= conditions.streamingEntities.contains(entity);
        if (const auto found = conditions.problems.constFind(entity); found != conditions.problems.cend())
            face.problem = std::min(face.problem.value_or(*found), *found);
    }
    for (PadSpot &pad : face.pads)
        pad.live = conditions.livePads.contains({face.entities.first(), pad.index});
}

WireFace wireFaceOf(const Topology &topology, const Wire &wire, const Conditions &conditions, Direction direction)
{
    WireFace face{.links = wire.links, .style = WireFace::Style::Bundle};
    if (wire.isBundle()) {
        face.endsOnPad = Hubs::padsAt(wire, true).size() == 1;
    } else {
        face = faceOf(*topology.link(wire.links.first()), conditions.streamingPads);
        face.failing = conditions.failingLinks.contains(wire.links.first());
    }
    face.key = wireKey(wire);
    face.direction = direction;
    face.from = wire.from;
    face.to = wire.to;
    return face;
}

void addAncillaries(Sketch &sketch, const Diagram &diagram)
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

Sketch sketchOf(const Topology &topology, const Report &report, const ViewOptions &view, const PictureStyle &style)
{
    const Diagram diagram = diagramOf(topology, view);
    const Conditions conditions = conditionsOf(topology, report);
    const PadSet mislabelled = mislabelledPads(topology);
    const bool down = style.direction == Direction::TopToBottom;
    Sketch sketch{.style = style, .omissions = describeOmissions(diagram)};
    if (down)
        sketch.graph.markerSize.transpose();
    for (const Card &card : diagram.cards) {
        CardFace face = faceOf(topology, card, style, mislabelled);
        markCard(face, conditions);
        sketch.graph.boxes.append({card.key, down ? face.size.transposed() : face.size});
        sketch.cards.append(std::move(face));
    }
    const Hubs hubs(diagram, sketch);
    for (const Wire &wire : diagram.wires) {
        sketch.wires.append(wireFaceOf(topology, wire, conditions, style.direction));
        const int weight = sketch.wires.last().style == WireFace::Style::Immutable ? 3 : 2;
        sketch.graph.edges.append({wire.from, hubs.endOf(wire, false), wire.to, hubs.endOf(wire, true), weight});
    }
    addAncillaries(sketch, diagram);
    return sketch;
}

Picture pictureOf(const Sketch &sketch, const Placement &placement)
{
    const Direction direction = sketch.style.direction;
    Picture picture{sketch.cards, {}, sketch.wires, sketch.omissions, placement.simplified};
    for (const QRectF &box : placement.boxes)
        picture.positions.append(alongFlow(box.topLeft(), direction));
    for (qsizetype i = 0; i < picture.wires.size(); ++i) {
        WireFace &wire = picture.wires[i];
        wire.track = i < placement.tracks.size()
                         ? placement.tracks[i]
                         : Track{tetherSpline(placement.boxes[wire.from], placement.boxes[wire.to])};
        wire.track.spline = alongFlow(wire.track.spline, direction);
        wire.track.marker = alongFlow(wire.track.marker, direction);
    }
    return picture;
}

QRectF Picture::bounds() const
{
    QRectF bounds;
    for (qsizetype card = 0; card < cards.size(); ++card)
        bounds |= extentOf(cards[card]).translated(positions[card]);
    for (const WireFace &wire : wires)
        bounds |= lineExtentOf(wire) | markerExtentOf(wire);
    return bounds;
}

QRectF lineExtentOf(const WireFace &wire)
{
    return boundsOf(wire.track.spline).adjusted(-6, -6, 6, 6);
}

QRectF markerExtentOf(const WireFace &wire)
{
    return wire.style == WireFace::Style::Ancillary ? QRectF()
                                                    : QRectF(wire.track.marker - QPointF(24, 22), QSizeF(48, 32));
}

QRectF extentOf(const CardFace &card)
{
    QRectF extent(QPointF(), card.size);
    for (const Spline &feeder : card.feeders)
        extent |= QRectF(feeder.last(), QSizeF(1, 1));
    return extent.adjusted(-cardOverhang, -cardOverhang, cardOverhang, cardOverhang);
}

} // namespace qmc
