#include "app/picture/overview.h"

#include <algorithm>

namespace qmc {
namespace {

/// Any name fits its card at this size: the lowest card holds two such lines, and is wider than half of one.
constexpr qreal maxNameSize = 24;
constexpr qreal lineSpacing = 1.08;
constexpr qreal textMargin = 3;
constexpr qreal indexInset = 5;

bool placeName(QList<Label> &labels, const QString &name, const QRectF &room, bool anywhere)
{
    const QStringList lines =
        wrapped(name, TextStyle::Name, room.width(), anywhere ? Breaks::InNameOrWord : Breaks::InName);
    const qreal pitch = lineSpacing * pixelSizeOf(TextStyle::Name);
    if (!anywhere && (widthOf(lines, TextStyle::Name) > room.width() || pitch * qreal(lines.size()) > room.height()))
        return false;
    qreal middle = room.center().y() - pitch * qreal(lines.size() - 1) / 2;
    for (const QString &line : lines) {
        labels.append({line, TextStyle::Name, {room.center().x() - widthOf(line, TextStyle::Name) / 2, middle}});
        middle += pitch;
    }
    return true;
}

} // namespace

QList<Label> indexLabels(const CardFace &card, qreal magnification, QRectF &room)
{
    const auto sinks = std::ranges::count_if(card.pads, &PadSpot::sink);
    QList<Label> labels;
    if (sinks < 2 && card.pads.size() - sinks < 2)
        return labels;
    const qreal height = pixelSizeOf(TextStyle::MutedDetail);
    for (const PadSpot &pad : card.pads) {
        const QString text = QString::number(pad.index);
        const qreal width = widthOf(text, TextStyle::MutedDetail);
        const QPointF point = pad.point / magnification;
        const bool onSide = pad.point.x() <= 0 || pad.point.x() >= card.size.width();
        const qreal inward = (pad.sink ? 1 : -1) * (indexInset + (onSide ? width : height) / 2);
        labels.append({text, TextStyle::MutedDetail,
                       point - QPointF(width / 2, 0) + (onSide ? QPointF(inward, 0) : QPointF(0, inward))});
        const QRectF taken = labels.last().rect().adjusted(-2, 0, 2, 0);
        if (onSide)
            pad.sink ? room.setLeft(std::max(room.left(), taken.right()))
                     : room.setRight(std::min(room.right(), taken.left()));
        else
            pad.sink ? room.setTop(taken.bottom()) : room.setBottom(taken.top());
    }
    return labels;
}

qreal detailedZoom()
{
    return readableDetailSize / pixelSizeOf(TextStyle::Detail);
}

qreal readableZoom()
{
    return readableNameSize / maxNameSize;
}

Overview overviewOf(const CardFace &card, qreal zoom)
{
    if (std::optional<Overview> compact = compactCardOf(card, zoom))
        return *std::move(compact);
    const qreal magnification = std::min(readableNameSize / zoom, maxNameSize) / pixelSizeOf(TextStyle::Name);
    const QRectF whole = QRectF(QPointF(), card.size / magnification).adjusted(textMargin, 0, -textMargin, 0);
    QRectF besideIndexes = whole;
    Overview overview{.magnification = magnification, .labels = indexLabels(card, magnification, besideIndexes)};
    for (const QString &summary : card.summaries) {
        if (placeName(overview.labels, summary, besideIndexes, false))
            return overview;
    }
    overview.labels.clear();
    if (!placeName(overview.labels, card.summaries.last(), whole, false))
        placeName(overview.labels, card.summaries.last(), whole, true);
    return overview;
}

} // namespace qmc
