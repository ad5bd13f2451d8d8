#include "app/picture/shapes.h"

#include "app/picture/label.h"

#include <QPainter>

namespace qmc {
namespace {

constexpr qreal lensWidth = 4;

} // namespace

QPainterPath pathOf(const Spline &spline)
{
    QPainterPath path(spline.first());
    for (qsizetype i = 1; i + 2 < spline.size(); i += 3) {
        const QPointF span = spline[i + 2] - spline[i - 1];
        if (qFuzzyIsNull(span.x()) || qFuzzyIsNull(span.y()))
            path.lineTo(spline[i + 2]);
        else
            path.cubicTo(spline[i], spline[i + 1], spline[i + 2]);
    }
    return path;
}

QPen hairline(const QColor &colour, const QPainter &painter)
{
    // Qt measures a cosmetic pen in the screen's pixels, whatever the scale factor.
    QPen pen(colour, isOnScreen(painter) ? painter.device()->devicePixelRatioF() : 1);
    pen.setCosmetic(isOnScreen(painter));
    return pen;
}

qreal cameraChipWidth(int number)
{
    return widthOf(QString::number(number), TextStyle::Badge) + 6 + lensWidth;
}

void paintCameraChip(QPainter &painter, QPointF anchor, int number, const QColor &colour, const Theme &theme)
{
    const QRectF body(anchor.x(), anchor.y() - cameraChipHeight / 2, cameraChipWidth(number) - lensWidth,
                      cameraChipHeight);
    const QPolygonF lens({{-0.5, -1}, {lensWidth, -4}, {lensWidth, 4}, {-0.5, 1}});
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(body, 2.5, 2.5);
    painter.drawPolygon(lens.translated(body.right(), anchor.y()));
    paintLabel(painter, {QString::number(number), TextStyle::Badge, anchor + QPointF(3.2, 0)}, theme.card);
}

void paintCount(QPainter &painter, QPointF centre, qsizetype count, const QColor &frame, const QColor &ink,
                const Theme &theme)
{
    const QString text = QString::number(count);
    const qreal width = widthOf(text, TextStyle::Badge);
    painter.setPen(QPen(frame, 1));
    painter.setBrush(theme.card);
    painter.drawRoundedRect(QRectF(centre.x() - width / 2 - 5, centre.y() - 7, width + 10, 14), 3, 3);
    paintLabel(painter, {text, TextStyle::Badge, centre - QPointF(width / 2, 0)}, ink);
}

void paintErrorNumbers(QPainter &painter, QPointF centre, const QList<int> &numbers, const Theme &theme)
{
    constexpr qreal radius = 9;
    centre.rx() -= 2 * radius * qreal(numbers.size() - 1);
    for (const int number : numbers) {
        const QString text = QString::number(number);
        painter.setPen(QPen(theme.card, 1.2));
        painter.setBrush(theme.error);
        painter.drawEllipse(centre, radius, radius);
        paintLabel(painter, {text, TextStyle::Index, centre - QPointF(widthOf(text, TextStyle::Index) / 2 - 0.4, 0)},
                   theme.card);
        centre.rx() += 2 * radius;
    }
}

void paintProblemBadge(QPainter &painter, QPointF centre, Finding::Severity severity, const Theme &theme)
{
    painter.setPen(QPen(theme.background, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (severity == Finding::Severity::Error) {
        painter.setBrush(theme.error);
        painter.drawEllipse(centre, 7.5, 7.5);
    } else {
        painter.setBrush(theme.warning);
        painter.drawPolygon(QPolygonF({{0, -9}, {9, 7}, {-9, 7}}).translated(centre));
    }
    painter.setPen(QPen(theme.card, 1.9, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(centre + QPointF(0, -3.4), centre + QPointF(0, 0.6));
    painter.drawLine(centre + QPointF(0, 3.6), centre + QPointF(0, 3.7));
}

} // namespace qmc
