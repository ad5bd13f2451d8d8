#include "app/picture/card_face.h"

#include "core/graph/describe.h"
#include "core/graph/tr.h"

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

constexpr qreal sidePadding = 10;
constexpr qreal nameInset = 30;
constexpr qreal devnodeHeight = 20;
constexpr qreal bareRowHeight = 20;
constexpr qreal formatRowHeight = 30;
/// Fixed, so that a format which changes leaves the card as it is. Longer codes are set smaller.
constexpr qreal formatWidth = 86;
constexpr qreal routeGutter = 44;

/// One stream of one pad.
struct Cell {
    const Pad *pad = nullptr;
    quint32 stream = 0;
    bool firstOfPad = true;
    QString code;
    QString size;
};

struct Sides {
    QList<Cell> sinks;
    QList<Cell> sources;
    bool hasFormats = false;
    qreal indexWidth = 0;
    qreal textWidth = 0;

    qreal cellWidth() const { return indexWidth + (hasFormats ? textWidth : 0); }
};

QString sizeLine(const Format &format, bool nameStream)
{
    const QString size = describeSize(format.width, format.height);
    if (format.isUnset() && !nameStream)
        return {};
    if (nameStream)
        return Tr::tr("%1 · s%2", "size, stream number").arg(size, QString::number(format.stream));
    if (!format.interval || format.interval->numerator == 0 || format.interval->denominator == 0)
        return size;
    const qreal rate = qreal(format.interval->denominator) / format.interval->numerator;
    return size + u" @"_s + QString::number(rate, 'g', 4);
}

QList<Cell> cellsOf(const Entity &entity, const Pad &pad, bool withFormats)
{
    QList<Cell> cells;
    if (withFormats && entity.video && entity.video->format) {
        const NodeFormat &format = *entity.video->format;
        cells.append({&pad, 0, true, displayable(format.pixelFormat.trimmed()),
                      format.width > 0 ? describeSize(format.width, format.height) : QString()});
    } else if (withFormats) {
        for (const Format &format : pad.formats) {
            cells.append({&pad, format.stream, cells.isEmpty(), displayable(format.code),
                          sizeLine(format, pad.formats.size() > 1 || format.stream > 0)});
        }
    }
    return cells.isEmpty() ? QList<Cell>{{&pad}} : cells;
}

Sides sidesOf(const Entity &entity, bool withFormats)
{
    // Formats then line up with the name and the device node.
    Sides sides{.indexWidth = nameInset - sidePadding, .textWidth = formatWidth};
    for (const Pad &pad : entity.pads) {
        sides.indexWidth = std::max(sides.indexWidth, widthOf(QString::number(pad.index), TextStyle::Index) + 5);
        for (const Cell &cell : cellsOf(entity, pad, withFormats)) {
            (pad.isSink() ? sides.sinks : sides.sources).append(cell);
            sides.hasFormats |= !cell.code.isEmpty();
            sides.textWidth =
                std::max({sides.textWidth, widthOf(cell.code, TextStyle::Tiny), widthOf(cell.size, TextStyle::Tiny)});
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
        if (style != TextStyle::Index && widthOf(text, style) > sides.textWidth)
            style = TextStyle::Tiny;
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
    put(cell.size, TextStyle::MutedDetail, sides.indexWidth, middle + 6.5);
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

void addHeader(CardFace &face, const QString &title, qreal top)
{
    face.header = {0, top, face.size.width(), headerHeight};
    face.labels.append({title, TextStyle::Name, {nameInset, top + headerHeight / 2}});
}

struct Captions {
    QString title;
    QString subtitle;

    qreal width() const
    {
        return std::max(nameInset + widthOf(title, TextStyle::Name),
                        nameInset + widthOf(subtitle, TextStyle::MutedDetail)) +
               sidePadding + 2;
    }
};

void arrangeAcross(CardFace &face, const Entity &entity, const Sides &sides, const Captions &captions)
{
    const bool twoSided = !sides.sinks.isEmpty() && !sides.sources.isEmpty();
    const qreal gutter = entity.routes.isEmpty() ? 8 : routeGutter;
    const qreal cells = twoSided ? 2 * sides.cellWidth() + gutter : sides.cellWidth();
    const qsizetype rows = std::max(sides.sinks.size(), sides.sources.size());
    const qreal rowHeight = sides.hasFormats ? formatRowHeight : bareRowHeight;
    // A lone pad without a format fits beside the device node.
    const bool sharesLine = rows == 1 && !twoSided && !sides.hasFormats && sides.indexWidth <= nameInset - sidePadding;
    const qreal width = std::max(captions.width() + (sharesLine && sides.sinks.isEmpty() ? sides.indexWidth : 0),
                                 cells + 2 * sidePadding);
    const qreal top = headerHeight + 2 + (captions.subtitle.isEmpty() || sharesLine ? 0 : devnodeHeight);
    face.size = {width, std::max(top + rows * rowHeight + 4, headerHeight + devnodeHeight + 6)};
    addHeader(face, captions.title, 0);
    if (!captions.subtitle.isEmpty())
        face.labels.append(
            {captions.subtitle, TextStyle::MutedDetail, {nameInset, headerHeight + 2 + devnodeHeight / 2}});

    CellPoints routeEnds;
    for (const bool sink : {true, false}) {
        qreal y = top;
        for (const Cell &cell : sink ? sides.sinks : sides.sources) {
            const QRectF area(sink ? sidePadding : width - sidePadding - sides.cellWidth(), y, sides.cellWidth(),
                              rowHeight);
            fillCell(face, sides, cell, area, {sink ? 0 : width, area.center().y()}, !sink);
            routeEnds.insert({cell.pad->index, cell.stream},
                             {sink ? area.right() + 3 : area.left() - 3, area.center().y()});
            y += rowHeight;
        }
    }
    addRoutes(face, entity, routeEnds, Direction::LeftToRight);
}

void arrangeDown(CardFace &face, const Entity &entity, const Sides &sides, const Captions &captions)
{
    const qreal pitch = sides.hasFormats ? sides.cellWidth() + 22 : 32;
    const qreal rowHeight = (sides.hasFormats ? formatRowHeight : bareRowHeight) + 6;
    const qreal width =
        2 *
        std::ceil(std::max(captions.width(), std::max(sides.sinks.size(), sides.sources.size()) * pitch + sidePadding) /
                  2);
    const qreal headerTop = sides.sinks.isEmpty() ? 0 : rowHeight;
    const qreal bodyTop = headerTop + headerHeight + (captions.subtitle.isEmpty() ? 0 : devnodeHeight + 2);
    const qreal sourceTop = bodyTop + (entity.routes.isEmpty() ? 0 : 26);
    face.size = {width, sourceTop + (sides.sources.isEmpty() ? 4 : rowHeight)};
    addHeader(face, captions.title, headerTop);
    if (!captions.subtitle.isEmpty())
        face.labels.append({captions.subtitle, TextStyle::MutedDetail, {nameInset, bodyTop - devnodeHeight / 2}});

    CellPoints routeEnds;
    for (const bool sink : {true, false}) {
        const QList<Cell> &cells = sink ? sides.sinks : sides.sources;
        qreal middle = std::round((width - (cells.size() - 1) * pitch) / 2);
        for (const Cell &cell : cells) {
            const qreal text = std::max(widthOf(cell.code, TextStyle::Detail), widthOf(cell.size, TextStyle::Detail));
            const qreal used = cell.code.isEmpty() ? widthOf(QString::number(cell.pad->index), TextStyle::Index)
                                                   : sides.indexWidth + std::min(sides.textWidth, text);
            const QRectF area(std::round(middle - used / 2), sink ? 5 : sourceTop, used, rowHeight - 6);
            fillCell(face, sides, cell, area, {middle, sink ? 0 : face.size.height()}, false);
            routeEnds.insert({cell.pad->index, cell.stream}, {middle, sink ? bodyTop : sourceTop - 2});
            middle += pitch;
        }
    }
    addRoutes(face, entity, routeEnds, Direction::TopToBottom);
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

PadSet mislabelledPads(const Topology &topology)
{
    PadSet against;
    PadSet along;
    for (const Link &link : topology.links) {
        (topology.pad(link.source)->isSink() ? against : along).insert(link.source);
        (topology.pad(link.sink)->isSink() ? along : against).insert(link.sink);
    }
    return against.subtract(along);
}

CardFace faceOf(const Topology &topology, const Card &card, const PictureStyle &style, const PadSet &mislabelled)
{
    Entity entity = *topology.entity(card.entities.first());
    for (Pad &pad : entity.pads) {
        if (mislabelled.contains({entity.id, pad.index}))
            pad.flags = pad.isSink() ? Pad::Source : Pad::Sink;
    }
    Captions captions{displayable(card.title), displayable(entity.devnode)};
    if (card.isStack()) {
        captions.subtitle = Tr::tr("%n idle entity(s)", nullptr, int(card.entities.size()));
        entity.routes.clear();
    } else if (entity.placeholder) {
        captions.subtitle = Tr::tr("not in the dump");
    }
    CardFace face{
        .key = card.key, .entities = card.entities, .role = roleOf(entity), .placeholder = entity.placeholder};
    face.captures = !card.isStack() && isCaptureNode(entity);
    const Sides sides = sidesOf(entity, style.formats && !card.isStack());
    (style.direction == Direction::LeftToRight ? arrangeAcross : arrangeDown)(face, entity, sides, captions);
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
