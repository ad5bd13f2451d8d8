#include "app/picture/card_face.h"

#include "app/picture/card_contents.h"
#include "core/graph/payload.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qmc {
namespace {

constexpr qreal devnodeHeight = 20;
constexpr qreal bareRowHeight = 20;
constexpr qreal formatRowHeight = 30;
constexpr qreal noteHeight = 14;
/// Room for all common codes, so that a format which changes leaves the card as it is. A longer one widens it.
constexpr qreal formatWidth = 86;
/// The same for a crop, and for what a camera says when its card is compact.
constexpr qreal noteWidth = 140;
constexpr qreal routeGutter = 44;
constexpr qreal routeBand = 36;
/// From top to bottom: between a pad's index and its format, and between that and the next pad.
constexpr qreal indexGap = 5;
constexpr qreal cellGap = 16;

/// Puts an entity's captions, cells, routes and notes on its card.
class Arranger
{
public:
    Arranger(CardFace &face, const Entity &entity, const Conditions &conditions, Sides sides, Captions captions)
        : m_face(face), m_entity(entity), m_conditions(conditions), m_sides(std::move(sides)),
          m_captions(std::move(captions))
    {
    }

    /// With `reserving`, other formats and a crop will fit the same card.
    void arrange(Direction direction, const SizeNotes &notes, bool reserving)
    {
        m_reserved = reserving ? formatWidth : 0;
        m_notes = notes.lines;
        if (reserving && notes.canCrop && m_notes.isEmpty())
            m_notes.append(Tr::tr("no crop"));
        if (!m_notes.isEmpty() || (reserving && m_face.isCamera && m_sides.hasFormats)) {
            m_notesWidth =
                nameInset + sidePadding + std::max(widthOf(m_notes, TextStyle::MutedDetail), reserving ? noteWidth : 0);
        }
        direction == Direction::LeftToRight ? arrangeAcross() : arrangeDown();
        addRoutes(direction);
        std::ranges::sort(m_face.pads, {}, &PadSpot::index);
    }

private:
    using PadStream = std::pair<quint32, quint32>;

    CameraNumber cameraOn(quint32 pad, quint32 stream) const
    {
        return m_conditions.cameras.onPads.value({{m_entity.id, pad}, stream});
    }

    /// The index goes at the cell's left end, or for a source on the card's right edge, at its right end.
    void fillCell(const Cell &cell, const QRectF &area, QPointF padPoint, qreal indexWidth, bool mirrored)
    {
        const auto put = [&](const QString &text, TextStyle style, qreal inset, qreal y) {
            if (text.isEmpty())
                return;
            const qreal x = mirrored ? area.right() - inset - widthOf(text, style) : area.left() + inset;
            m_face.labels.append({text, style, {x, y}});
        };
        const qreal middle = area.center().y();
        if (cell.firstOfPad) {
            put(QString::number(cell.pad->index), TextStyle::Index, 0, middle);
            m_face.pads.append({cell.pad->index, cell.pad->isSink(), padPoint, area});
        } else {
            m_face.pads.last().area |= area;
        }
        const Format *format = cell.pad->format(cell.stream);
        put(cell.code, format && !format->hasKnownCode() ? TextStyle::MutedDetail : TextStyle::Detail, indexWidth,
            cell.size.isEmpty() ? middle : middle - 6.5);
        put(cell.size, TextStyle::MutedDetail, indexWidth, cell.code.isEmpty() ? middle : middle + 6.5);
        if ((!cell.pad->isSink() || m_sides.sources.cells.isEmpty()) && !(cell.code.isEmpty() && cell.size.isEmpty())) {
            m_face.outputs.append(
                {cell.code, sizeAndRateOf(m_entity, cell), middle, cameraOn(cell.pad->index, cell.stream),
                 m_conditions.livePads.contains({m_entity.id, cell.pad->index}) && !(format && isMetadata(*format))});
        }
    }

    void addRoutes(Direction direction)
    {
        const auto endOf = [&](quint32 pad, quint32 stream) {
            const auto found = m_routeEnds.constFind({pad, stream});
            return found != m_routeEnds.cend() ? found : m_routeEnds.constFind({pad, 0});
        };
        for (const Route &route : m_entity.routes) {
            const auto from = endOf(route.sinkPad, route.sinkStream);
            const auto to = endOf(route.sourcePad, route.sourceStream);
            if (!route.isActive() || from == m_routeEnds.cend() || to == m_routeEnds.cend())
                continue;
            // A camera's own routes start at pads that no link feeds.
            const CameraNumber camera = cameraOn(route.sourcePad, route.sourceStream);
            const bool carries = camera == m_face.camera || camera == cameraOn(route.sinkPad, route.sinkStream);
            m_face.routes.append({alongFlow(smoothSpline(alongFlow({*from, *to}, direction)), direction),
                                  carries ? camera : 0,
                                  m_conditions.cameras.areNumbered() && (!carries || camera <= 0)});
        }
    }

    void addCaptions(qreal top)
    {
        qreal middle = top + headerHeight / 2;
        m_face.iconCorner = {8, top + 6};
        for (const QString &line : std::as_const(m_captions.title)) {
            m_face.labels.append({line, TextStyle::Name, {nameInset, middle}});
            middle += titleLineHeight;
        }
        if (!m_captions.subtitle.isEmpty()) {
            m_face.labels.append({m_captions.subtitle,
                                  TextStyle::MutedDetail,
                                  {nameInset, top + m_captions.titleHeight() + 2 + devnodeHeight / 2}});
        }
    }

    qreal notesHeight() const { return noteHeight * qreal(m_notes.size()); }

    void addNotes(qreal top)
    {
        for (const QString &note : std::as_const(m_notes)) {
            m_face.labels.append({note, TextStyle::MutedDetail, {nameInset, top + noteHeight / 2}});
            top += noteHeight;
        }
    }

    void arrangeAcross()
    {
        const Side &sinks = m_sides.sinks;
        const Side &sources = m_sides.sources;
        const qreal indexWidth = m_sides.indexWidth;
        const bool twoSided = !sinks.cells.isEmpty() && !sources.cells.isEmpty();
        const int sideCount = twoSided ? 2 : 1;
        const qreal gutter = !twoSided ? 0 : m_entity.routes.isEmpty() ? 8 : routeGutter;
        const qreal needed = sinks.textWidth + sources.textWidth;
        const qreal texts = m_sides.hasFormats ? std::max(sideCount * m_reserved, needed) : 0;
        const qsizetype rows = std::max(sinks.cells.size(), sources.cells.size());
        const qreal rowHeight = m_sides.hasFormats ? formatRowHeight : bareRowHeight;
        // A lone pad without a format fits beside the device node.
        const bool sharesLine = rows == 1 && !twoSided && !m_sides.hasFormats && indexWidth <= nameInset - sidePadding;
        const qreal width = std::max({m_captions.width() + (sharesLine && sinks.cells.isEmpty() ? indexWidth : 0),
                                      sideCount * indexWidth + texts + gutter + 2 * sidePadding, m_notesWidth});
        const qreal top =
            m_captions.titleHeight() + 2 + (m_captions.subtitle.isEmpty() || sharesLine ? 0 : devnodeHeight);
        const qreal bottom = std::max(top + qreal(rows) * rowHeight, m_captions.titleHeight() + devnodeHeight + 2);
        m_face.size = {width, bottom + notesHeight() + (m_notes.isEmpty() ? 4 : 6)};
        m_face.header = {0, 0, width, m_captions.titleHeight()};
        addCaptions(0);
        addNotes(bottom + 2);

        for (const bool sink : {true, false}) {
            const Side &side = sink ? sinks : sources;
            const qreal cellWidth = indexWidth + side.textWidth + std::floor((texts - needed) / sideCount);
            qreal y = top;
            for (const Cell &cell : side.cells) {
                const QRectF area(sink ? sidePadding : width - sidePadding - cellWidth, y, cellWidth, rowHeight);
                fillCell(cell, area, {sink ? 0 : width, area.center().y()}, indexWidth, !sink);
                m_routeEnds.insert({cell.pad->index, cell.stream},
                                   {sink ? area.right() + 3 : area.left() - 3, area.center().y()});
                y += rowHeight;
            }
        }
    }

    static qreal indexWidthOf(const Cell &cell) { return widthOf(QString::number(cell.pad->index), TextStyle::Index); }

    qreal pitchOf(const Cell &cell) const
    {
        const qreal text = cell.hasFormat ? indexGap + std::max(m_reserved, cell.textWidth()) : 8;
        return 2 * std::ceil((indexWidthOf(cell) + text + cellGap) / 2);
    }

    qreal lengthOf(const Side &side) const
    {
        return std::accumulate(side.cells.begin(), side.cells.end(), qreal(0),
                               [this](qreal sum, const Cell &cell) { return sum + pitchOf(cell); });
    }

    static qreal heightOf(const Side &side)
    {
        if (side.cells.isEmpty())
            return 0;
        return (std::ranges::any_of(side.cells, &Cell::hasFormat) ? formatRowHeight : bareRowHeight) + 6;
    }

    /// Each pad lies over or under its index, with its format close beside that. Routes must not cross the name, so a
    /// card that has any carries its header on the left.
    void arrangeDown()
    {
        const bool routed = !m_entity.routes.isEmpty();
        const qreal captionsWidth = std::max(m_captions.width(), m_notesWidth);
        const qreal captionsHeight = m_captions.titleHeight() + (m_captions.subtitle.isEmpty() ? 0 : devnodeHeight + 2);
        const qreal cells = std::max(lengthOf(m_sides.sinks), lengthOf(m_sides.sources)) + sidePadding;
        const qreal width = 2 * std::ceil((routed ? captionsWidth + cells : std::max(captionsWidth, cells)) / 2);
        const qreal sinksHeight = heightOf(m_sides.sinks);
        const qreal sourcesHeight = std::max<qreal>(heightOf(m_sides.sources), 4);
        const qreal captionsTop = routed ? 0 : sinksHeight;
        const qreal captionsBottom = captionsTop + captionsHeight + notesHeight();
        const qreal height = routed ? std::max(sinksHeight + routeBand + sourcesHeight, captionsBottom + 6)
                                    : std::max(captionsBottom + sourcesHeight, headerHeight + devnodeHeight + 6);
        m_face.size = {width, height};
        m_face.header =
            routed ? QRectF(0, 0, captionsWidth, height) : QRectF(0, captionsTop, width, m_captions.titleHeight());
        addCaptions(captionsTop);
        addNotes(captionsTop + captionsHeight);

        for (const bool sink : {true, false}) {
            const Side &side = sink ? m_sides.sinks : m_sides.sources;
            const qreal top = sink ? 5 : height - sourcesHeight;
            const bool bare = std::ranges::none_of(side.cells, &Cell::hasFormat);
            qreal left = routed ? captionsWidth + sidePadding + 2
                                : std::round((width - lengthOf(side) + cellGap + (bare ? 8 : 0)) / 2);
            for (const Cell &cell : side.cells) {
                const qreal index = indexWidthOf(cell);
                const qreal axis = std::round(left + index / 2);
                const QRectF area(left, top, index + indexGap + cell.textWidth(), heightOf(side) - 6);
                fillCell(cell, area, {axis, sink ? 0 : height}, index + indexGap, false);
                // Each further stream repeats its pad's index, for its route to start from.
                if (!cell.firstOfPad) {
                    m_face.labels.append(
                        {QString::number(cell.pad->index), TextStyle::MutedDetail, {left, area.center().y()}});
                }
                m_routeEnds.insert({cell.pad->index, cell.stream}, {axis, sink ? area.bottom() - 5 : area.top() + 5});
                left += pitchOf(cell);
            }
        }
    }

    CardFace &m_face;
    const Entity &m_entity;
    const Conditions &m_conditions;
    Sides m_sides;
    Captions m_captions;
    QStringList m_notes;
    qreal m_notesWidth = 0;
    qreal m_reserved = 0;
    QHash<PadStream, QPointF> m_routeEnds;
};

bool isCaptureNode(const Entity &entity)
{
    if (entity.video)
        return entity.video->queue == VideoNode::Queue::Capture || entity.video->queue == VideoNode::Queue::MetaCapture;
    return entity.isVideoNode() && !entity.devnode.isEmpty() && std::ranges::any_of(entity.pads, &Pad::isSink);
}

} // namespace

const PadSpot *CardFace::pad(quint32 index) const
{
    const auto found = std::ranges::lower_bound(pads, index, {}, &PadSpot::index);
    return found != pads.end() && found->index == index ? &*found : nullptr;
}

CardFace faceOf(const Topology &topology, const Card &card, const PictureStyle &style, const Conditions &conditions)
{
    Entity entity = *topology.entity(card.entities.first());
    const bool idle = !conditions.activeEntities.contains(entity.id);
    QSet<quint32> usedPads;
    for (Pad &pad : entity.pads) {
        if (conditions.mislabelledPads.contains({entity.id, pad.index}))
            pad.flags = pad.isSink() ? Pad::Source : Pad::Sink;
        if (!idle && conditions.livePads.contains({entity.id, pad.index}))
            usedPads.insert(pad.index);
    }
    for (const Route &route : std::as_const(entity.routes)) {
        if (route.isActive() && usedPads.contains(route.sourcePad))
            usedPads.insert(route.sinkPad);
    }
    PictureStyle padStyle = style;
    padStyle.formats &= !card.isStack();
    const bool withNotes = padStyle.formats && (!idle || style.detail < CardDetail::NoIdleFormats);
    const SizeNotes notes = withNotes ? sizeNotesOf(entity) : SizeNotes();
    if (style.detail >= CardDetail::NoUnlinkedPads) {
        entity.pads.removeIf([&](const Pad &pad) {
            return !usedPads.contains(pad.index) && std::ranges::none_of(card.entities, [&](EntityId member) {
                return conditions.linkedPads.contains({member, pad.index});
            });
        });
    }
    CardFace face{.key = card.key,
                  .entities = card.entities,
                  .kind = card.kind,
                  .role = roleOf(*topology.entity(entity.id)),
                  .direction = style.direction,
                  .summaries = {displayable(card.title)},
                  .crops = notes.crops,
                  .isCamera = conditions.cameras.areNumbered()
                                  ? conditions.cameras.atEnds.contains(entity.id) && !entity.isVideoNode()
                                  : conditions.cameras.cameras.contains(entity.id),
                  .placeholder = entity.placeholder,
                  .captures = !card.isStack() && isCaptureNode(entity)};
    if (card.isStack()) {
        face.summaries.prepend(u"%1 (%2)"_s.arg(face.summaries.first(), QString::number(card.entities.size())));
        entity.routes.clear();
    } else {
        face.devnode = displayable(entity.devnode);
        face.camera = conditions.cameras.atEnds.value(entity.id);
    }
    // A page never changes, so it keeps no room for another format.
    Arranger(face, entity, conditions, sidesOf(entity, padStyle, usedPads), captionsOf(entity, card, style, idle))
        .arrange(style.direction, notes, style.detail == CardDetail::Full);
    if (face.outputs.size() == 1)
        face.outputs.first().essential = true;
    return face;
}

Spline alongFlow(Spline spline, Direction direction)
{
    if (direction == Direction::TopToBottom) {
        for (QPointF &point : spline)
            point = point.transposed();
    }
    return spline;
}

} // namespace qmc
