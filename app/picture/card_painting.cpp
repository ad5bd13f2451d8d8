#include "app/picture/painting.h"

#include "app/picture/overview.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

constexpr qreal cardRadius = 7;
constexpr qreal padRadius = 4;
constexpr qreal minZoomForPads = 0.25;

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

void paintPads(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis, qreal radius)
{
    const QColor ink = card.dimmed ? theme.idleLink : theme.muted;
    painter.setPen(QPen(ink, 0.3 * radius));
    for (const PadSpot &pad : card.pads) {
        painter.setBrush(pad.live ? ink : theme.card);
        painter.drawEllipse(pad.point, radius - 0.5, radius - 0.5);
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

void paintTrunks(QPainter &painter, const CardFace &card, const Theme &theme)
{
    for (const Trunk &trunk : card.trunks) {
        const QPointF along = QLineF(trunk.start, trunk.end).unitVector().p2() - trunk.start;
        const QPointF base = trunk.inbound ? trunk.end - 10 * along : trunk.end;
        QPen pen(blend(theme.background, theme.idleLink, 0.8), 3, Qt::SolidLine, Qt::FlatCap);
        pen.setDashPattern({2, 1});
        painter.setPen(pen);
        painter.drawLine(trunk.start, base);
        if (trunk.inbound) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.idleLink);
            painter.drawPolygon(
                QPolygonF({trunk.end - along, base + 5 * along.transposed(), base - 5 * along.transposed()}));
        }
        paintCount(painter, (trunk.start + base) / 2, trunk.links, theme.idleLink, theme.muted, theme);
    }
}

void paintIcon(QPainter &painter, Role role, QPointF corner, const QColor &ink)
{
    painter.strokePath(roleIcon(role).translated(corner), QPen(ink, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void paintLabels(QPainter &painter, const QList<Label> &labels, const CardFace &card, const Theme &theme)
{
    for (const Label &label : labels)
        paintLabel(painter, label, card.dimmed || label.style == TextStyle::MutedDetail ? theme.muted : theme.text);
}

void paintDetails(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    paintIcon(painter, card.role, card.header.topLeft() + QPointF(8, 6), theme.tint(card.role, card.dimmed).ink);
    for (const MemberSpot &member : card.members) {
        if (emphasis.selectedMember == member.entity)
            painter.fillRect(member.area.adjusted(2, 0, -2, 0), blend(theme.card, theme.accent, 0.2));
        paintIcon(painter, member.role, member.area.topLeft() + QPointF(8, 3),
                  theme.tint(member.role, card.dimmed).ink);
    }
    strokeAll(painter, card.routes,
              QPen(card.dimmed ? theme.idleLink : theme.accent, 1.5, Qt::SolidLine, Qt::RoundCap));
    paintPads(painter, card, theme, emphasis, padRadius);
    paintLabels(painter, card.labels, card, theme);
}

void paintOverview(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    const QTransform base = painter.worldTransform();
    const Overview overview = overviewOf(card, base.m11());
    if (base.m11() >= minZoomForPads)
        paintPads(painter, card, theme, emphasis, 0.85 * padRadius * overview.magnification);
    painter.scale(overview.magnification, overview.magnification);
    paintLabels(painter, overview.labels, card, theme);
    painter.setWorldTransform(base);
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
    const Theme::Tint tint = theme.tint(card.role, card.dimmed);
    const qreal zoom = painter.worldTransform().m11();
    const bool detailed = zoom >= detailedZoom() || !isOnScreen(painter);
    if (emphasis.level == Emphasis::Level::Faded)
        painter.setOpacity(0.4);
    strokeAll(painter, card.feeders, QPen(theme.idleLink, 1));
    paintTrunks(painter, card, theme);
    if (emphasis.differs) {
        painter.setPen(QPen(blend(theme.background, theme.difference, 0.6), 9));
        painter.drawRoundedRect(body, cardRadius, cardRadius);
    }

    // A line thinner than a pixel would fade away, and is slow to draw.
    QPen border(card.dimmed ? blend(theme.background, theme.border, 0.8) : blend(theme.border, tint.ink, 0.4),
                zoom < 1 && isOnScreen(painter) ? 0 : 1, card.placeholder ? Qt::DashLine : Qt::SolidLine);
    painter.setBrush(theme.card);
    if (card.isStack()) {
        painter.setPen(border);
        for (const qreal depth : {8, 4})
            painter.drawRoundedRect(body.adjusted(depth, depth, -depth, depth), cardRadius, cardRadius);
    }
    painter.setPen(Qt::NoPen);
    // On screen the border hides the fills' edges, and fills without smoothing are several times faster.
    painter.setRenderHint(QPainter::Antialiasing, !isOnScreen(painter));
    painter.setBrush(detailed ? theme.card : tint.fill);
    painter.drawRoundedRect(body, cardRadius, cardRadius);
    if (detailed)
        paintHeader(painter, card, tint.fill);
    painter.setRenderHint(QPainter::Antialiasing);
    if (emphasis.level == Emphasis::Level::Selected)
        border = QPen(theme.accent, std::max(2.0, 1.5 / zoom));
    else if (card.problem == Finding::Severity::Error)
        border = QPen(theme.error, 1.5);
    painter.setPen(border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(body, cardRadius, cardRadius);

    (detailed ? paintDetails : paintOverview)(painter, card, theme, emphasis);
    if (card.streaming)
        paintStreamingBadge(painter, card, theme);
    if (!card.errorNumbers.isEmpty())
        paintErrorNumbers(painter, body.topRight() + QPointF(-1, 0), card.errorNumbers, theme);
    else if (card.problem)
        paintProblemBadge(painter, body.topRight() + QPointF(-1, 0), *card.problem, theme);
    painter.setOpacity(1);
    if (emphasis.button != Emphasis::Button::None)
        paintPlayButton(painter, card, theme, emphasis);
}

} // namespace qmc
