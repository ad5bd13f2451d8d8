#include "app/picture/card_face.h"

#include "core/graph/describe.h"
#include "core/graph/payload.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qmc {
namespace {

constexpr qreal devnodeHeight = 20;
constexpr qreal bareRowHeight = 20;
constexpr qreal formatRowHeight = 30;
/// Room for all common codes, so that a format which changes leaves the card as it is. A longer one widens it.
constexpr qreal formatWidth = 86;
constexpr qreal routeGutter = 44;
constexpr qreal titleLineHeight = 16;
constexpr qreal narrowTitleWidth = 76;

/// One stream of one pad.
struct Cell {
    const Pad *pad = nullptr;
    quint32 stream = 0;
    bool firstOfPad = true;
    QString code;
    QString size;
    bool hasFormat = false; ///< Space for a format is reserved even while there is none to show.

    qreal textWidth() const
    {
        return std::max(widthOf(code, TextStyle::Detail), widthOf(size, TextStyle::MutedDetail));
    }
};

struct Side {
    QList<Cell> cells;
    qreal textWidth = 0;
};

struct Sides {
    Side sinks;
    Side sources;
    bool hasFormats = false;
    qreal indexWidth = 0;
};

QString sizeLine(const Format &format, bool nameStream)
{
    const QString size = describeSize(format.width, format.height);
    // Metadata of a fixed layout has no size, while an image of 0×0 is worth seeing.
    const bool isSizeless = isMetadata(format) && sizeOf(format) == Size();
    if ((format.isUnset() || isSizeless) && !nameStream)
        return {};
    if (nameStream)
        return Tr::tr("%1 · s%2", "size, stream number").arg(size, QString::number(format.stream));
    if (!format.interval || format.interval->numerator == 0 || format.interval->denominator == 0)
        return size;
    const qreal rate = qreal(format.interval->denominator) / format.interval->numerator;
    return size + u" @"_s + QString::number(rate, 'g', 4);
}

QList<Cell> cellsOf(const Entity &entity, const Pad &pad, bool idle)
{
    if (entity.video && entity.video->format) {
        const NodeFormat &format = *entity.video->format;
        return {{&pad, 0, true, displayable(format.pixelFormat.trimmed()),
                 format.width > 0 ? describeSize(format.width, format.height) : QString(), true}};
    }
    QList<Cell> cells;
    for (const Format &format : pad.formats) {
        cells.append({&pad, format.stream, cells.isEmpty(),
                      idle && !format.hasKnownCode() ? QString() : displayable(format.code),
                      sizeLine(format, pad.formats.size() > 1 || format.stream > 0), true});
    }
    return cells.isEmpty() ? QList<Cell>{{&pad}} : cells;
}

/// `usedPads` are those that are not idle.
Sides sidesOf(const Entity &entity, const PictureStyle &style, const QSet<quint32> &usedPads)
{
    // Formats then line up with the name and the device node.
    Sides sides{.indexWidth = nameInset - sidePadding};
    for (const Pad &pad : entity.pads) {
        sides.indexWidth = std::max(sides.indexWidth, widthOf(QString::number(pad.index), TextStyle::Index) + 5);
        const bool idle = !usedPads.contains(pad.index);
        const bool withFormats = style.formats && (!idle || style.detail < CardDetail::NoIdleFormats);
        Side &side = pad.isSink() ? sides.sinks : sides.sources;
        for (const Cell &cell : withFormats ? cellsOf(entity, pad, idle) : QList<Cell>{{&pad}}) {
            side.cells.append(cell);
            side.textWidth = std::max(side.textWidth, cell.textWidth());
            sides.hasFormats |= cell.hasFormat;
        }
    }
    return sides;
}

/// The index goes at the cell's left end, or for a source on the card's right edge, at its right end.
void fillCell(CardFace &face, const Sides &sides, const Cell &cell, const QRectF &area, QPointF padPoint, bool mirrored)
{
    const auto put = [&](const QString &text, TextStyle style, qreal inset, qreal y) {
        if (text.isEmpty())
            return;
        const qreal x = mirrored ? area.right() - inset - widthOf(text, style) : area.left() + inset;
        face.labels.append({text, style, {x, y}});
    };
    const qreal middle = area.center().y();
    if (cell.firstOfPad) {
        put(QString::number(cell.pad->index), TextStyle::Index, 0, middle);
        face.pads.append({cell.pad->index, cell.pad->isSink(), padPoint, area});
    } else {
        face.pads.last().area |= area;
    }
    put(cell.code, cell.code == u"unknown" ? TextStyle::MutedDetail : TextStyle::Detail, sides.indexWidth,
        cell.size.isEmpty() ? middle : middle - 6.5);
    put(cell.size, TextStyle::MutedDetail, sides.indexWidth, cell.code.isEmpty() ? middle : middle + 6.5);
}

using CellPoints = QHash<std::pair<quint32, quint32>, QPointF>;

void addRoutes(CardFace &face, const Entity &entity, const CellPoints &points, Direction direction)
{
    const auto pointOf = [&](quint32 pad, quint32 stream) {
        const auto found = points.constFind({pad, stream});
        return found != points.cend() ? found : points.constFind({pad, 0});
    };
    for (const Route &route : entity.routes) {
        const auto from = pointOf(route.sinkPad, route.sinkStream);
        const auto to = pointOf(route.sourcePad, route.sourceStream);
        if (route.isActive() && from != points.cend() && to != points.cend())
            face.routes.append(alongFlow(smoothSpline(alongFlow({*from, *to}, direction)), direction));
    }
}

struct Captions {
    QStringList title; ///< Its lines.
    QString subtitle;

    qreal width() const
    {
        return nameInset + std::max(widthOf(title, TextStyle::Name), widthOf(subtitle, TextStyle::MutedDetail)) +
               sidePadding;
    }

    qreal titleHeight() const { return headerHeight + titleLineHeight * qreal(title.size() - 1); }
};

void addHeader(CardFace &face, const Captions &captions, qreal top)
{
    face.header = {0, top, face.size.width(), captions.titleHeight()};
    qreal middle = top + headerHeight / 2;
    for (const QString &line : captions.title) {
        face.labels.append({line, TextStyle::Name, {nameInset, middle}});
        middle += titleLineHeight;
    }
    if (!captions.subtitle.isEmpty()) {
        face.labels.append(
            {captions.subtitle, TextStyle::MutedDetail, {nameInset, face.header.bottom() + 2 + devnodeHeight / 2}});
    }
}

void arrangeAcross(CardFace &face, const Entity &entity, const Sides &sides, const Captions &captions, qreal reserved)
{
    const bool twoSided = !sides.sinks.cells.isEmpty() && !sides.sources.cells.isEmpty();
    const int sideCount = twoSided ? 2 : 1;
    const qreal gutter = !twoSided ? 0 : entity.routes.isEmpty() ? 8 : routeGutter;
    const qreal needed = sides.sinks.textWidth + sides.sources.textWidth;
    const qreal texts = sides.hasFormats ? std::max(sideCount * reserved, needed) : 0;
    const qsizetype rows = std::max(sides.sinks.cells.size(), sides.sources.cells.size());
    const qreal rowHeight = sides.hasFormats ? formatRowHeight : bareRowHeight;
    // A lone pad without a format fits beside the device node.
    const bool sharesLine = rows == 1 && !twoSided && !sides.hasFormats && sides.indexWidth <= nameInset - sidePadding;
    const qreal width = std::max(captions.width() + (sharesLine && sides.sinks.cells.isEmpty() ? sides.indexWidth : 0),
                                 sideCount * sides.indexWidth + texts + gutter + 2 * sidePadding);
    const qreal top = captions.titleHeight() + 2 + (captions.subtitle.isEmpty() || sharesLine ? 0 : devnodeHeight);
    face.size = {width, std::max(top + rows * rowHeight + 4, captions.titleHeight() + devnodeHeight + 6)};
    addHeader(face, captions, 0);

    CellPoints routeEnds;
    for (const bool sink : {true, false}) {
        const Side &side = sink ? sides.sinks : sides.sources;
        const qreal cellWidth = sides.indexWidth + side.textWidth + std::floor((texts - needed) / sideCount);
        qreal y = top;
        for (const Cell &cell : side.cells) {
            const QRectF area(sink ? sidePadding : width - sidePadding - cellWidth, y, cellWidth, rowHeight);
            fillCell(face, sides, cell, area, {sink ? 0 : width, area.center().y()}, !sink);
            routeEnds.insert({cell.pad->index, cell.stream},
                             {sink ? area.right() + 3 : area.left() - 3, area.center().y()});
            y += rowHeight;
        }
    }
    addRoutes(face, entity, routeEnds, Direction::LeftToRight);
}

void arrangeDown(CardFace &face, const Entity &entity, const Sides &sides, const Captions &captions, qreal reserved)
{
    const auto pitchOf = [&](const Cell &cell) {
        const qreal pitch = cell.hasFormat ? sides.indexWidth + std::max(reserved + 22, cell.textWidth() + 12) : 32;
        return 2 * std::ceil(pitch / 2);
    };
    const auto lengthOf = [&](const Side &side) {
        return std::accumulate(side.cells.begin(), side.cells.end(), qreal(0),
                               [&](qreal sum, const Cell &cell) { return sum + pitchOf(cell); });
    };
    const auto heightOf = [](const Side &side) {
        return (std::ranges::any_of(side.cells, &Cell::hasFormat) ? formatRowHeight : bareRowHeight) + 6;
    };
    const qreal cells = std::max(lengthOf(sides.sinks), lengthOf(sides.sources));
    const qreal width = 2 * std::ceil(std::max(captions.width(), cells + sidePadding) / 2);
    const qreal headerTop = sides.sinks.cells.isEmpty() ? 0 : heightOf(sides.sinks);
    const qreal bodyTop = headerTop + captions.titleHeight() + (captions.subtitle.isEmpty() ? 0 : devnodeHeight + 2);
    const qreal sourceTop = bodyTop + (entity.routes.isEmpty() ? 0 : 26);
    face.size = {width, std::max(sourceTop + (sides.sources.cells.isEmpty() ? 4 : heightOf(sides.sources)),
                                 headerHeight + devnodeHeight + 6)};
    addHeader(face, captions, headerTop);

    CellPoints routeEnds;
    for (const bool sink : {true, false}) {
        const Side &side = sink ? sides.sinks : sides.sources;
        qreal left = (width - lengthOf(side)) / 2;
        for (const Cell &cell : side.cells) {
            const qreal middle = left + pitchOf(cell) / 2;
            const qreal used = cell.textWidth() > 0 ? sides.indexWidth + cell.textWidth()
                                                    : widthOf(QString::number(cell.pad->index), TextStyle::Index);
            const QRectF area(std::round(middle - used / 2), sink ? 5 : sourceTop, used, heightOf(side) - 6);
            fillCell(face, sides, cell, area, {middle, sink ? 0 : face.size.height()}, false);
            routeEnds.insert({cell.pad->index, cell.stream}, {middle, sink ? bodyTop : sourceTop - 2});
            left += pitchOf(cell);
        }
    }
    addRoutes(face, entity, routeEnds, Direction::TopToBottom);
}

Captions captionsOf(const Entity &entity, const Card &card, const PictureStyle &style, bool idle)
{
    Captions captions{{displayable(card.title)}, displayable(entity.devnode)};
    if (card.isStack())
        captions.subtitle = Tr::tr("%n idle entity(s)", nullptr, int(card.entities.size()));
    else if (entity.placeholder)
        captions.subtitle = Tr::tr("not in the dump");
    else if (style.detail >= (idle ? CardDetail::NoUnlinkedPads : CardDetail::NarrowCards) &&
             entity.kind != Entity::Kind::Node)
        captions.subtitle.clear();
    if (style.detail >= (idle ? CardDetail::NarrowIdleCards : CardDetail::NarrowCards)) {
        const QString title = captions.title.first();
        const qreal width = std::max(narrowTitleWidth, 0.45 * widthOf(title, TextStyle::Name));
        captions.title = wrapped(title, TextStyle::Name, width, Breaks::InName);
    }
    return captions;
}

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
                  .summaries = {displayable(card.title)},
                  .placeholder = entity.placeholder,
                  .captures = !card.isStack() && isCaptureNode(entity)};
    PictureStyle padStyle = style;
    if (card.isStack()) {
        face.summaries.prepend(u"%1 (%2)"_s.arg(face.summaries.first(), QString::number(card.entities.size())));
        entity.routes.clear();
        padStyle.formats = false;
    }
    // A page never changes, so it keeps no room for another format.
    (style.direction == Direction::LeftToRight ? arrangeAcross : arrangeDown)(
        face, entity, sidesOf(entity, padStyle, usedPads), captionsOf(entity, card, style, idle),
        style.detail == CardDetail::Full ? formatWidth : 0);
    std::ranges::sort(face.pads, {}, &PadSpot::index);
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
