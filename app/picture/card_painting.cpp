#include "app/picture/card_painting.h"

#include "core/graph/tr.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

constexpr qreal cardRadius = 7;
constexpr qreal padRadius = 4;
constexpr qreal smallestDetailedZoom = 0.25;

void paintHeader(QPainter &painter, const CardFace &card, const QColor &fill)
{
    const QRectF header = card.header;
    QPainterPath path;
    if (header.top() > 0) {
        path.addRect(header);
    } else {
        constexpr qreal arc = 2 * cardRadius;
        path.moveTo(header.bottomLeft());
        path.arcTo(0, 0, arc, arc, 180, -90);
        path.arcTo(header.right() - arc, 0, arc, arc, 90, -90);
        path.lineTo(header.bottomRight());
        path.closeSubpath();
    }
    painter.fillPath(path, fill);
}

void paintStreamingBadge(QPainter &painter, const CardFace &card, const Theme &theme)
{
    const QString text = Tr::tr("streaming");
    const qreal width = widthOf(text, TextStyle::Badge) + 12;
    const QRectF pill(card.size.width() - width - 12, -9, width, 14);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.streaming);
    painter.drawRoundedRect(pill, 7, 7);
    paintLabel(painter, {text, TextStyle::Badge, {pill.left() + 6, pill.center().y() - 0.5}}, theme.card);
}

void paintPads(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    painter.setPen(QPen(theme.muted, 1.2));
    for (const PadSpot &pad : card.pads) {
        painter.setBrush(pad.live ? theme.muted : theme.card);
        painter.drawEllipse(pad.point, padRadius - 0.5, padRadius - 0.5);
    }
    for (const quint32 index : emphasis.markedPads) {
        if (const PadSpot *pad = card.pad(index)) {
            painter.setPen(QPen(blend(theme.background, theme.accent, 0.35), 4));
            painter.setBrush(theme.accent);
            painter.drawEllipse(pad->point, padRadius + 2.5, padRadius + 2.5);
        }
    }
}

void strokeAll(QPainter &painter, const QList<Spline> &splines, const QPen &pen)
{
    for (const Spline &spline : splines)
        painter.strokePath(pathOf(spline), pen);
}

void paintPlayButton(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    const QRectF rect = playButtonRect(card, painter.worldTransform().m11());
    const bool stops = emphasis.button == Emphasis::Button::Stop;
    const bool filled = stops || emphasis.buttonHovered;
    const QColor colour = stops && emphasis.buttonHovered ? theme.error : theme.streaming;
    const qreal unit = rect.width() / 20;
    painter.setPen(QPen(colour, 1.2 * unit));
    painter.setBrush(filled ? colour : theme.card);
    painter.drawEllipse(rect);
    painter.setPen(Qt::NoPen);
    painter.setBrush(filled ? theme.card : colour);
    const QPolygonF symbol = stops ? QPolygonF(QRectF(-3.8, -3.8, 7.6, 7.6)) : QPolygonF({{-3, -5}, {5.5, 0}, {-3, 5}});
    painter.drawPolygon(QTransform::fromScale(unit, unit).map(symbol).translated(rect.center()));
}

} // namespace

QRectF playButtonRect(const CardFace &card, qreal zoom)
{
    const qreal radius = std::clamp<qreal>(8 / zoom, 10, 17);
    return {card.size.width() - 6, card.size.height() / 2 - radius, 2 * radius, 2 * radius};
}

void paintCard(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    const QRectF body(QPointF(), card.size);
    const Theme::Tint tint = theme.tint(card.role);
    const qreal zoom = painter.worldTransform().m11();
    if (emphasis.level == Emphasis::Level::Faded)
        painter.setOpacity(0.4);
    strokeAll(painter, card.feeders, QPen(theme.idleLink, 1));
    if (emphasis.differs) {
        painter.setPen(QPen(blend(theme.background, theme.difference, 0.6), 9));
        painter.drawRoundedRect(body, cardRadius, cardRadius);
    }

    // A line thinner than a pixel would fade away, and is slow to draw.
    QPen border(theme.border, zoom < 1 ? 0 : 1, card.placeholder ? Qt::DashLine : Qt::SolidLine);
    painter.setBrush(theme.card);
    if (card.isStack()) {
        painter.setPen(border);
        for (const qreal depth : {8, 4})
            painter.drawRoundedRect(body.adjusted(depth, depth, -depth, depth), cardRadius, cardRadius);
    }
    painter.setPen(Qt::NoPen);
    // On screen the border hides the fills' edges, and fills without smoothing are several times faster.
    painter.setRenderHint(QPainter::Antialiasing, !isOnScreen(painter));
    painter.drawRoundedRect(body, cardRadius, cardRadius);
    paintHeader(painter, card, tint.fill);
    painter.setRenderHint(QPainter::Antialiasing);
    if (emphasis.level == Emphasis::Level::Selected)
        border = QPen(theme.accent, std::max(2.0, 1.5 / zoom));
    else if (card.problem == Finding::Severity::Error)
        border = QPen(theme.error, 1.5);
    painter.setPen(border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(body, cardRadius, cardRadius);

    if (zoom >= smallestDetailedZoom || !isOnScreen(painter)) {
        painter.strokePath(roleIcon(card.role).translated(card.header.topLeft() + QPointF(8, 6)),
                           QPen(tint.ink, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        strokeAll(painter, card.routes, QPen(theme.accent, 1.5, Qt::SolidLine, Qt::RoundCap));
        paintPads(painter, card, theme, emphasis);
    }
    for (const Label &label : card.labels)
        paintLabel(painter, label, label.style == TextStyle::MutedDetail ? theme.muted : theme.text);
    if (card.streaming)
        paintStreamingBadge(painter, card, theme);
    if (card.problem)
        paintProblemBadge(painter, body.topRight() + QPointF(-1, 0), *card.problem, theme);
    painter.setOpacity(1);
    if (emphasis.button != Emphasis::Button::None)
        paintPlayButton(painter, card, theme, emphasis);
}

} // namespace qmc
