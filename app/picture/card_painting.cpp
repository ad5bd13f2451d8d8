#include "app/picture/painting.h"

#include "app/picture/overview.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

constexpr qreal cardRadius = 7;
constexpr qreal padRadius = 4;
constexpr qreal minZoomForPads = 0.25;

/// What a selection does not concern recedes like what is idle, so that it can still be read.
bool isPale(const CardFace &card, const Emphasis &emphasis)
{
    return emphasis.level == Emphasis::Level::Faded || (card.dimmed && !emphasis.picked);
}

/// Rounded at the corners that it shares with its card.
void paintHeader(QPainter &painter, const QRectF &header, QSizeF card, const QColor &fill)
{
    constexpr qreal arc = 2 * cardRadius;
    QPainterPath path;
    if (header.top() > 0) {
        path.addRect(header);
    } else if (header.height() < card.height()) {
        path.moveTo(header.bottomLeft());
        path.arcTo(0, 0, arc, arc, 180, -90);
        path.arcTo(header.right() - arc, 0, arc, arc, 90, -90);
        path.lineTo(header.bottomRight());
    } else {
        path.moveTo(header.topRight());
        path.arcTo(0, 0, arc, arc, 90, 90);
        path.arcTo(0, header.bottom() - arc, arc, arc, 180, 90);
        path.lineTo(header.bottomRight());
    }
    path.closeSubpath();
    painter.fillPath(path, fill);
}

void paintStreamBadge(QPainter &painter, const CardFace &card, const Theme &theme)
{
    const QString text = card.streaming ? Tr::tr("streaming") : Tr::tr("locked");
    const qreal width = widthOf(text, TextStyle::Badge) + 12;
    const QRectF pill(card.size.width() - width - 12, -cardOverhang, width, 12);
    painter.setPen(card.streaming ? QPen(Qt::NoPen) : QPen(theme.muted, 1));
    painter.setBrush(card.streaming ? theme.streaming : theme.card);
    painter.drawRoundedRect(pill, 6, 6);
    paintLabel(painter, {text, TextStyle::Badge, {pill.left() + 6, pill.center().y() - 0.5}},
               card.streaming ? theme.card : theme.muted);
}

void paintPads(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis, qreal radius)
{
    const QColor ink = isPale(card, emphasis) ? theme.idleLink : theme.muted;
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

void paintLabels(QPainter &painter, const QList<Label> &labels, bool pale, const Theme &theme)
{
    for (const Label &label : labels)
        paintLabel(painter, label, pale || label.style == TextStyle::MutedDetail ? theme.muted : theme.text);
}

QColor cameraColourOn(const Theme &theme, const Emphasis &emphasis, CameraNumber camera)
{
    const bool recedes = emphasis.level == Emphasis::Level::Faded || emphasis.passesOver(camera);
    return recedes ? blend(theme.card, theme.camera(camera - 1), fadedShare) : theme.camera(camera - 1);
}

void paintRoutes(QPainter &painter, const QList<RouteLine> &routes, bool pale, const Theme &theme,
                 const Emphasis &emphasis)
{
    for (const RouteLine &route : routes) {
        QPen pen(pale || route.idle ? theme.idleLink : theme.accent, 1.5, Qt::SolidLine, Qt::RoundCap);
        if (route.camera > 0) {
            pen.setColor(cameraColourOn(theme, emphasis, route.camera));
            pen.setWidthF(emphasis.picked && !emphasis.passesOver(route.camera) ? 3.2 : 2.2);
        }
        painter.strokePath(pathOf(route.spline), pen);
    }
}

/// Where the routes of several cameras meet on a card, each ends in its camera's number.
void paintRouteNumbers(QPainter &painter, const CardFace &card, const Theme &theme)
{
    const auto first = std::ranges::find_if(card.routes, &RouteLine::camera);
    const auto isOther = [&](const RouteLine &route) { return route.camera > 0 && route.camera != first->camera; };
    if (std::ranges::none_of(card.routes, isOther))
        return;
    for (const RouteLine &route : card.routes) {
        if (route.camera == 0)
            continue;
        const qreal width = cameraChipWidth(route.camera);
        const QPointF back = card.direction == Direction::LeftToRight ? QPointF(width, 0) : QPointF(6, 10);
        paintCameraChip(painter, route.spline.last() - back, route.camera, theme.camera(route.camera - 1), theme);
    }
}

void paintDetails(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis)
{
    const bool pale = isPale(card, emphasis);
    if (card.camera > 0) {
        const QPointF anchor = card.iconCorner + QPointF(9 - cameraChipWidth(card.camera) / 2, 8);
        paintCameraChip(painter, anchor, card.camera, theme.camera(card.camera - 1), theme);
    } else {
        paintIcon(painter, card.role, card.iconCorner, theme.tint(card.role, pale).ink);
    }
    for (const MemberSpot &member : card.members) {
        if (emphasis.selectedMember == member.entity)
            painter.fillRect(member.area.adjusted(2, 0, -2, 0), blend(theme.card, theme.accent, 0.2));
        paintIcon(painter, member.role, member.area.topLeft() + QPointF(8, 3), theme.tint(member.role, pale).ink);
    }
    paintRoutes(painter, card.routes, pale, theme, emphasis);
    paintRouteNumbers(painter, card, theme);
    paintPads(painter, card, theme, emphasis, padRadius);
    paintLabels(painter, card.labels, pale, theme);
}

void paintOverview(QPainter &painter, const CardFace &card, const Overview &overview, const Theme &theme,
                   const Emphasis &emphasis)
{
    const QTransform base = painter.worldTransform();
    const bool pale = isPale(card, emphasis);
    if (base.m11() >= minZoomForPads)
        paintPads(painter, card, theme, emphasis, padRadius * std::clamp<qreal>(0.7 / base.m11(), 1, 1.45));
    painter.scale(overview.magnification, overview.magnification);
    paintRoutes(painter, overview.routes, pale, theme, emphasis);
    for (const Overview::Chip &chip : overview.chips)
        paintCameraChip(painter, chip.anchor, chip.camera, theme.camera(chip.camera - 1), theme);
    paintLabels(painter, overview.labels, pale, theme);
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
    const bool pale = isPale(card, emphasis);
    const Theme::Tint tint = theme.tint(card.role, pale);
    const qreal zoom = painter.worldTransform().m11();
    const bool detailed = zoom >= detailedZoom() || !isOnScreen(painter);
    const Overview overview = detailed ? Overview() : overviewOf(card, zoom);
    const QRectF body(QPointF(), card.size + QSizeF(0, overview.apron));
    const QRectF header = detailed ? card.header
                                   : QRectF(overview.header.topLeft() * overview.magnification,
                                            overview.header.size() * overview.magnification);
    strokeAll(painter, card.feeders, QPen(theme.idleLink, 1));
    paintTrunks(painter, card, theme);
    if (emphasis.differs) {
        painter.setPen(QPen(blend(theme.background, theme.difference, 0.6), 9));
        painter.drawRoundedRect(body, cardRadius, cardRadius);
    }

    // A line thinner than a pixel would fade away, and is slow to draw.
    const QColor edge = pale ? blend(theme.background, theme.border, 0.8) : blend(theme.border, tint.ink, 0.4);
    QPen border = zoom < 1 ? hairline(edge, painter) : QPen(edge, 1);
    border.setStyle(card.placeholder ? Qt::DashLine : Qt::SolidLine);
    painter.setBrush(theme.card);
    if (card.isStack()) {
        painter.setPen(border);
        for (const qreal depth : {8, 4})
            painter.drawRoundedRect(body.adjusted(depth, depth, -depth, depth), cardRadius, cardRadius);
    }
    painter.setPen(Qt::NoPen);
    // On screen the border hides the fills' edges, and fills without smoothing are several times faster.
    painter.setRenderHint(QPainter::Antialiasing, !isOnScreen(painter));
    painter.setBrush(header.isNull() ? tint.fill : theme.card);
    painter.drawRoundedRect(body, cardRadius, cardRadius);
    if (!header.isNull())
        paintHeader(painter, header, card.size, tint.fill);
    painter.setRenderHint(QPainter::Antialiasing);
    if (emphasis.level == Emphasis::Level::Selected)
        border = QPen(theme.accent, std::max(2.0, 1.5 / zoom));
    else if (card.problem == Finding::Severity::Error)
        border = QPen(theme.error, 1.5);
    else if (emphasis.picked)
        border = QPen(pickedColourOf(emphasis, theme), isOnScreen(painter) ? std::max(2.0, 1.5 / zoom) : 2);
    painter.setPen(border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(body, cardRadius, cardRadius);

    if (detailed)
        paintDetails(painter, card, theme, emphasis);
    else
        paintOverview(painter, card, overview, theme, emphasis);
    if (card.streaming || card.locked)
        paintStreamBadge(painter, card, theme);
    if (!card.errorNumbers.isEmpty())
        paintErrorNumbers(painter, body.topRight() + QPointF(-1, 0), card.errorNumbers, theme);
    else if (card.problem)
        paintProblemBadge(painter, body.topRight() + QPointF(-1, 0), *card.problem, theme);
    if (emphasis.button != Emphasis::Button::None)
        paintPlayButton(painter, card, theme, emphasis);
}

} // namespace qmc
