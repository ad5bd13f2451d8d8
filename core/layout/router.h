#pragma once

#include "core/layout/layout.h"

#include <QSet>

namespace qmc {

/// Edges leave and meet a pad level for this long, which leaves room for the arrowhead.
constexpr qreal stubLength = 10;

/// From a source pad to a sink pad, whatever lies between.
Spline directSpline(QPointF start, QPointF end);

/// The line from a sensor to its lens or flash.
Spline ancillarySpline(const QRectF &from, const QRectF &to);

/// Finds ways around boxes that are wherever the user put them.
class Router
{
public:
    explicit Router(const QList<QRectF> &boxes);

    bool isClear(const Spline &spline) const;
    /// The direct way when the boxes leave no other.
    Spline route(QPointF start, QPointF end);

private:
    QList<qreal> lanesBetween(QPointF start, QPointF end) const;

    QList<QRectF> m_boxes;
    QSet<int> m_usedLanes;
    qsizetype m_testsLeft;
};

/// How far a box is indented under the one that it hangs from.
constexpr qreal hangingIndent = 28;

} // namespace qmc
