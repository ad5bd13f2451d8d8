#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

using Style = WireFace::Style;
using Level = Emphasis::Level;

constexpr qreal padClearance = 4;
constexpr qreal arrowLength = 7;
constexpr qreal minMarkerZoom = 0.3;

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
        // One pixel wide at any zoom, which is many times faster.
        pen.setCosmetic(onScreen);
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
    const qreal spread = wire.style < Style::Immutable ? 2.8 : wire.dimmed ? 3.5 : 4.8;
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
    if (!wire.errorNumbers.isEmpty() && !wire.switched) {
        const QPointF centring(9 * qreal(wire.errorNumbers.size() - 1), 0);
        paintErrorNumbers(painter, wire.track.marker + centring, wire.errorNumbers, theme);
        return;
    }
    const QColor colour = colourOf(wire, theme, emphasis);
    if (wire.isBundle())
        paintCount(painter, wire.track.marker, wire.links.size(), colour, fadedBy(emphasis, theme.muted, theme), theme);
    else if (wire.style == Style::Immutable)
        paintPadlock(painter, wire.track.marker, colour, theme);
    else if (wire.switched)
        paintSwitch(painter, wire, colour, theme);
    else
        paintSign(painter, wire, colour, theme);
    const QPointF badge = wire.track.marker + QPointF(11, -13);
    if (!wire.errorNumbers.isEmpty())
        paintErrorNumbers(painter, badge, wire.errorNumbers, theme);
    else if (wire.failing)
        paintProblemBadge(painter, badge, Finding::Severity::Error, theme);
}

} // namespace qmc
