#include "app/picture/painting.h"

#include "app/picture/wire_marks.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace qmc {
namespace {

using Style = WireFace::Style;
using Level = Emphasis::Level;

constexpr qreal padClearance = 4;
constexpr qreal arrowLength = 7;
constexpr qreal minMarkerZoom = 0.3;
/// The strands of a shared link together.
constexpr qreal maxStrandsWidth = 12;

bool isTooSmall(const QPainter &painter)
{
    return isOnScreen(painter) && painter.worldTransform().m11() < minMarkerZoom;
}

bool isRaised(const Emphasis &emphasis)
{
    return emphasis.level != Level::Normal && emphasis.level != Level::Faded;
}

QColor fadedBy(const Emphasis &emphasis, const QColor &colour, const Theme &theme)
{
    return emphasis.level == Level::Faded ? blend(theme.background, colour, fadedShare) : colour;
}

QColor streamColourOf(CameraNumber camera, const Theme &theme, const Emphasis &emphasis)
{
    const QColor colour = theme.camera(camera - 1);
    return emphasis.passesOver(camera) ? blend(theme.background, colour, fadedShare) : fadedBy(emphasis, colour, theme);
}

/// The colour of its state. A padlock keeps it, whatever runs on the line.
QColor colourOf(const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    QColor colour = isRaised(emphasis) ? theme.text : theme.idleLink;
    if (wire.failing)
        colour = theme.error;
    else if (wire.style == Style::Enabled)
        colour = theme.accent;
    else if (wire.style == Style::Immutable)
        colour = wire.dimmed ? theme.fixedLink : blend(theme.fixedLink, theme.text, 0.3);
    else if (!isRaised(emphasis) && wire.dimmed)
        colour = blend(theme.background, colour, 0.85);
    return fadedBy(emphasis, colour, theme);
}

QPen penOf(const WireFace &wire, const QColor &colour, const QPainter &painter)
{
    const bool onScreen = isOnScreen(painter);
    QPen pen(colour, 1, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    switch (wire.style) {
    case Style::Enabled:
    case Style::Immutable:
        pen.setWidthF(!wire.dimmed ? 3 : wire.style == Style::Enabled ? 1.8 : 1.3);
        // The path of the data stays bold when zoomed out.
        if (onScreen)
            pen.setWidthF(pen.widthF() * std::clamp<qreal>(0.75 / painter.worldTransform().m11(), 1, 2));
        break;
    case Style::Bundle:
        pen.setWidthF(wire.atGroup ? 1.4 : 2);
        pen.setDashPattern({3, 1.5});
        break;
    case Style::Ancillary:
        pen.setWidthF(1.8);
        pen.setCapStyle(Qt::RoundCap);
        pen.setDashPattern({0.1, 2.2});
        break;
    case Style::Disabled:
        pen = hairline(colour, painter);
        pen.setCapStyle(Qt::FlatCap);
        pen.setJoinStyle(Qt::RoundJoin);
        pen.setDashPattern(wire.dynamic && !wire.switched ? QList<qreal>{7, 2.5, 1.5, 2.5} : QList<qreal>{4, 3});
        break;
    }
    return pen;
}

/// A distance from the wire's end back along it, across its direction by `aside`.
QPointF beforeEnd(const WireFace &wire, qreal back, qreal aside = 0)
{
    const Spline &spline = wire.track.spline;
    const bool withFlow =
        spline.size() < 2 || alongFlow(spline.last() - spline[spline.size() - 2], wire.direction).x() >= 0;
    return spline.last() + alongFlow(QPointF(withFlow ? -back : back, aside), wire.direction);
}

void paintArrowhead(QPainter &painter, const WireFace &wire, const QColor &colour)
{
    const qreal spread = wire.style < Style::Immutable ? 2.8 : wire.dimmed ? 3.5 : wire.streams.size() > 1 ? 7 : 4.8;
    constexpr qreal base = padClearance + arrowLength;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({beforeEnd(wire, padClearance), beforeEnd(wire, base, -spread), beforeEnd(wire, base, spread)}));
}

/// A line for each stream, side by side.
void paintStrands(QPainter &painter, const WireFace &wire, const Spline &spline, const Theme &theme,
                  const Emphasis &emphasis)
{
    const QList<QPointF> points = flatten(spline);
    QList<QPointF> normals;
    for (qsizetype i = 0; i < points.size(); ++i) {
        const QPointF along = points[std::min(i + 1, points.size() - 1)] - points[std::max<qsizetype>(i - 1, 0)];
        normals.append(QPointF(-along.y(), along.x()) / std::max(std::hypot(along.x(), along.y()), 0.001));
    }
    const auto count = qreal(wire.streams.size());
    const qreal pitch = std::min<qreal>(4, maxStrandsWidth / count);
    // The first stream runs on top, or on the left.
    const bool reversed = wire.track.sharesEnd != (wire.direction == Direction::TopToBottom);
    for (qsizetype strand = 0; strand < wire.streams.size(); ++strand) {
        const qreal offset = (reversed ? -pitch : pitch) * (qreal(strand) - (count - 1) / 2);
        QPolygonF line;
        for (qsizetype i = 0; i < points.size(); ++i)
            line.append(points[i] + offset * normals[i]);
        painter.setPen(QPen(streamColourOf(wire.streams[strand], theme, emphasis), 0.72 * pitch, Qt::SolidLine,
                            Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(line);
    }
}

/// Paints around the origin, at a place and magnified.
template <typename Paint>
void paintMark(QPainter &painter, QPointF place, qreal magnification, const Paint &paint)
{
    const QTransform base = painter.worldTransform();
    painter.translate(place);
    painter.scale(magnification, magnification);
    paint();
    painter.setWorldTransform(base);
}

void paintPadlock(QPainter &painter, QPointF centre, const QColor &colour, const Theme &theme)
{
    painter.setPen(QPen(colour, 1));
    painter.setBrush(theme.card);
    painter.drawEllipse(centre, 8, 8);
    painter.setPen(QPen(colour, 1.3));
    painter.drawRoundedRect(QRectF(centre + QPointF(-2.2, -4.8), QSizeF(4.4, 7)), 2.2, 2.2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(QRectF(centre + QPointF(-3.8, -1.3), QSizeF(7.6, 5.6)), 1, 1);
}

/// Where a diagram has no switch: a diamond for an enabled dynamic link, a cross for one that a stream locks.
void paintSign(QPainter &painter, const WireFace &wire, const QColor &colour, const Theme &theme)
{
    const QPointF centre = wire.track.marker;
    if (wire.locked) {
        painter.setPen(QPen(colour, 1.3, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(theme.card);
        painter.drawEllipse(centre, 6, 6);
        painter.drawLine(centre + QPointF(-2.2, -2.2), centre + QPointF(2.2, 2.2));
        painter.drawLine(centre + QPointF(-2.2, 2.2), centre + QPointF(2.2, -2.2));
    } else if (wire.dynamic && wire.style == Style::Enabled) {
        painter.setPen(QPen(colour, 1.6));
        painter.setBrush(theme.card);
        painter.drawPolygon(QPolygonF({{-6, 0}, {0, -6}, {6, 0}, {0, 6}}).translated(centre));
    }
}

void paintSwitch(QPainter &painter, const WireFace &wire, QColor colour, const Theme &theme)
{
    const bool on = wire.style == Style::Enabled;
    const QPointF centre = wire.track.marker;
    const QPointF toKnob(on ? 5.5 : -5.5, 0);
    if (wire.locked)
        colour = blend(theme.background, theme.idleLink, 0.75);
    const QColor ink = on ? theme.card : colour;
    painter.setPen(on                                   ? QPen(Qt::NoPen)
                   : painter.worldTransform().m11() < 1 ? hairline(colour, painter)
                                                        : QPen(colour, 1));
    painter.setBrush(on ? colour : theme.card);
    painter.drawRoundedRect(QRectF(centre - QPointF(12, 6.5), QSizeF(24, 13)), 6.5, 6.5);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawEllipse(centre + toKnob, on ? 4.5 : 3.6, on ? 4.5 : 3.6);
    const QPointF spare = centre - 0.85 * toKnob;
    if (wire.dynamic) {
        painter.drawPolygon(QPolygonF({{1.3, -4.6}, {-2.7, 0.7}, {-0.3, 0.7}, {-1.3, 4.6}, {2.7, -0.9}, {0.3, -0.9}})
                                .translated(spare));
    } else if (wire.locked) {
        painter.setPen(QPen(ink, 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(spare + QPointF(-2.2, -2.2), spare + QPointF(2.2, 2.2));
        painter.drawLine(spare + QPointF(-2.2, 2.2), spare + QPointF(2.2, -2.2));
    }
}

} // namespace

void paintWireLine(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    const bool hasArrow = wire.endsOnPad && wire.style != Style::Ancillary;
    Spline spline = wire.track.spline;
    if (hasArrow && spline.size() > 3) {
        // A thick line would blunt the arrow's tip.
        spline.last() = beforeEnd(wire, padClearance + arrowLength - 1.5);
    }
    // Dashes must start where tracks run together, or they fill each other's gaps.
    if (wire.track.sharesEnd)
        std::ranges::reverse(spline);
    const QPainterPath path = pathOf(spline);

    const auto halo = [&](const QColor &colour, qreal share) {
        painter.strokePath(path, QPen(blend(theme.background, colour, share), wire.streams.size() > 1 ? 16 : 9,
                                      Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    };
    if (emphasis.level == Level::Leaving)
        halo(theme.warning, 0.4);
    else if (emphasis.level == Level::Hovered)
        halo(theme.accent, 0.28);
    else if (emphasis.differs)
        halo(theme.difference, 0.5);
    else if (emphasis.picked)
        halo(pickedColourOf(emphasis, theme), 0.25);
    // A failure is red, whichever camera it stops.
    const qsizetype strands = wire.failing ? 0 : wire.streams.size();
    const QColor colour = strands == 0   ? colourOf(wire, theme, emphasis)
                          : strands == 1 ? streamColourOf(wire.streams.first(), theme, emphasis)
                                         : fadedBy(emphasis, theme.muted, theme);
    // A bundle is wide, but must not outweigh what is enabled.
    const bool pale = wire.style == Style::Bundle && !isRaised(emphasis);
    if (strands > 1)
        paintStrands(painter, wire, spline, theme, emphasis);
    else
        painter.strokePath(path, penOf(wire, pale ? blend(theme.background, colour, 0.7) : colour, painter));
    if (hasArrow && !isTooSmall(painter))
        paintArrowhead(painter, wire, colour);
}

void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    const bool pointedAt = emphasis.level == Level::Hovered;
    const bool tooSmall = wire.style == Style::Disabled && isTooSmall(painter);
    if (wire.atGroup || (!pointedAt && (!wire.showsMarker() || tooSmall)))
        return;
    const qreal magnification = isOnScreen(painter) ? markMagnificationAt(painter.worldTransform().m11()) : 1;
    for (const auto &chip : cameraChipsOf(wire, magnification)) {
        paintMark(painter, {chip.second.left(), chip.second.center().y()}, magnification, [&] {
            // A margin parts it from the line.
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.kind == Theme::Kind::Light && !isOnScreen(painter) ? theme.card : theme.background);
            painter.drawRoundedRect(
                QRectF(-1, -cameraChipHeight / 2 - 1, cameraChipWidth(chip.first) + 2, cameraChipHeight + 2), 3, 3);
            paintCameraChip(painter, {}, chip.first, theme.camera(chip.first - 1), theme);
        });
    }
    if (!wire.errorNumbers.isEmpty() && !wire.switched) {
        const QPointF centring(9 * qreal(wire.errorNumbers.size() - 1), 0);
        paintErrorNumbers(painter, wire.track.marker + centring, wire.errorNumbers, theme);
        return;
    }
    const bool takesCameraColour = wire.style == Style::Enabled && !wire.failing && wire.streams.size() == 1;
    const QColor colour =
        takesCameraColour ? streamColourOf(wire.streams.first(), theme, emphasis) : colourOf(wire, theme, emphasis);
    if (wire.isBundle())
        paintCount(painter, wire.track.marker, wire.links.size(), colour, fadedBy(emphasis, theme.muted, theme), theme);
    else if (wire.style == Style::Immutable)
        paintPadlock(painter, wire.track.marker, colour, theme);
    else if (wire.switched)
        paintSwitch(painter, wire, colour, theme);
    else
        paintSign(painter, wire, colour, theme);
    const QPointF badge = badgeRectOf(wire, magnification).center();
    if (!wire.errorNumbers.isEmpty())
        paintErrorNumbers(painter, badge, wire.errorNumbers, theme);
    else if (wire.failing)
        paintMark(painter, badge, magnification,
                  [&] { paintProblemBadge(painter, {}, Finding::Severity::Error, theme); });
}

} // namespace qmc
