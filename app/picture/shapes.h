#pragma once

#include "app/picture/theme.h"
#include "core/check/check.h"
#include "core/layout/spline.h"

#include <QPainterPath>

class QPainter;

namespace qmc {

QPainterPath pathOf(const Spline &spline);

/// A count in a small frame, as on a bundle.
void paintCount(QPainter &painter, QPointF centre, qsizetype count, const QColor &frame, const QColor &ink,
                const Theme &theme);

/// A row of numbered errors, whose last lies on `centre`.
void paintErrorNumbers(QPainter &painter, QPointF centre, const QList<int> &numbers, const Theme &theme);
void paintProblemBadge(QPainter &painter, QPointF centre, Finding::Severity severity, const Theme &theme);

} // namespace qmc
