#include "app/picture/shapes.h"

#include <QPainter>

namespace qmc {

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
