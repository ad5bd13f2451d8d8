#pragma once

#include <QList>
#include <QRectF>

namespace qmc {

/// Cubic Bézier segments: a start, then two control points and an end for each.
using Spline = QList<QPointF>;

/// Through these points, level at each of them.
Spline smoothSpline(const QList<QPointF> &points);
/// Straight between these points, with rounded corners.
Spline roundedSpline(const QList<QPointF> &corners);

qsizetype segmentCount(const Spline &spline);
QPointF pointOn(const Spline &spline, qsizetype segment, qreal t);
QList<QPointF> flatten(const Spline &spline);
QRectF boundsOf(const Spline &spline);

bool crosses(const Spline &spline, const QRectF &rect);
qreal distanceTo(const QList<QPointF> &polyline, QPointF point);

} // namespace qmc
