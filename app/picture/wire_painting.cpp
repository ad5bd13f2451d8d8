#include "app/picture/wire_painting.h"

#include <QPainter>

namespace qmc {
namespace {

using Style = WireFace::Style;
using Level = Emphasis::Level;

constexpr qreal padClearance = 4;
constexpr qreal arrowLength = 7;
constexpr qreal smallestMarkerZoom = 0.3;

bool isTooSmall(const QPainter &painter)
{
    return isOnScreen(painter) && painter.worldTransform().m11() < smallestMarkerZoom;
}

bool isRaised(const Emphasis &emphasis)
{
    return emphasis.level != Level::Normal && emphasis.level != Level::Faded;
}

QColor fadedBy(const Emphasis &emphasis, const QColor &colour, const Theme &theme)
{
    return emphasis.level == Level::Faded ? blend(theme.background, colour, 0.22) : colour;
}

QColor colourOf(const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    QColor colour = isRaised(emphasis) ? theme.text : theme.idleLink;
    if (wire.failing)
        colour = theme.error;
    else if (wire.style == Style::Enabled)
        colour = theme.accent;
    else if (wire.style == Style::Immutable)
        colour = theme.fixedLink;
    return fadedBy(emphasis, colour, theme);
}

QPen penOf(const WireFace &wire, const QColor &colour, bool onScreen)
{
    QPen pen(colour, 1, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    switch (wire.style) {
    case Style::Enabled:
        pen.setWidthF(2.4);
        break;
    case Style::Immutable:
        pen.setWidthF(2);
        break;
    case Style::Bundle:
        pen.setWidthF(2);
        pen.setDashPattern({3, 1.5});
        break;
    case Style::Ancillary:
        pen.setWidthF(1.8);
        pen.setCapStyle(Qt::RoundCap);
        pen.setDashPattern({0.1, 2.2});
        break;
    case Style::Disabled:
        // One pixel wide at any zoom, which is many times faster.
        pen.setCosmetic(onScreen);
        pen.setDashPattern({4, 3});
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
    const qreal spread = wire.style == Style::Disabled ? 2.8 : 4;
    constexpr qreal base = padClearance + arrowLength;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({beforeEnd(wire, padClearance), beforeEnd(wire, base, -spread), beforeEnd(wire, base, spread)}));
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

void paintCount(QPainter &painter, const WireFace &wire, const QColor &colour, const Theme &theme,
                const Emphasis &emphasis)
{
    const QString count = QString::number(wire.links.size());
    const qreal width = widthOf(count, TextStyle::Badge);
    const QPointF centre = wire.track.marker;
    painter.setPen(QPen(colour, 1));
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(centre.x() - width / 2 - 5, centre.y() - 7, width + 10, 14), 3, 3);
    paintLabel(painter, {count, TextStyle::Badge, centre - QPointF(width / 2, 0)},
               fadedBy(emphasis, theme.muted, theme));
}

void paintSwitch(QPainter &painter, const WireFace &wire, QColor colour, const Theme &theme)
{
    const bool on = wire.style == Style::Enabled;
    const QPointF centre = wire.track.marker;
    const QPointF toKnob(on ? 5.5 : -5.5, 0);
    if (wire.locked)
        colour = blend(theme.background, theme.idleLink, 0.75);
    const QColor ink = on ? theme.card : colour;
    painter.setPen(on ? QPen(Qt::NoPen) : QPen(colour, painter.worldTransform().m11() < 1 ? 0 : 1));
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
        painter.strokePath(path,
                           QPen(blend(theme.background, colour, share), 9, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    };
    if (emphasis.level == Level::Leaving)
        halo(theme.warning, 0.4);
    else if (emphasis.level == Level::Hovered)
        halo(theme.accent, 0.28);
    else if (emphasis.differs)
        halo(theme.difference, 0.5);
    const QColor colour = colourOf(wire, theme, emphasis);
    // A bundle is wide, but must not outweigh what is enabled.
    const bool pale = wire.style == Style::Bundle && !isRaised(emphasis);
    painter.strokePath(path, penOf(wire, pale ? blend(theme.background, colour, 0.7) : colour, isOnScreen(painter)));
    if (hasArrow && !isTooSmall(painter))
        paintArrowhead(painter, wire, colour);
}

void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    const bool pointedAt = emphasis.level == Level::Hovered;
    const bool tooSmall = wire.style == Style::Disabled && isTooSmall(painter);
    if (!pointedAt && (!wire.showsMarker() || tooSmall))
        return;
    const QColor colour = colourOf(wire, theme, emphasis);
    if (wire.style == Style::Immutable)
        paintPadlock(painter, wire.track.marker, colour, theme);
    else if (wire.style == Style::Bundle)
        paintCount(painter, wire, colour, theme, emphasis);
    else
        paintSwitch(painter, wire, colour, theme);
    if (wire.failing)
        paintProblemBadge(painter, wire.track.marker + QPointF(11, -12), Finding::Severity::Error, theme);
}

} // namespace qmc
