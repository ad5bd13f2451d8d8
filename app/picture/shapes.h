#pragma once

#include "app/picture/theme.h"
#include "core/check/check.h"
#include "core/layout/spline.h"

#include <QPainterPath>
#include <QPen>

class QPainter;

namespace qmc {

QPainterPath pathOf(const Spline &spline);

/// One point wide on screen at any zoom, which is many times faster than a scaled line.
QPen hairline(const QColor &colour, const QPainter &painter);

constexpr qreal cameraChipHeight = 12;
qreal cameraChipWidth(int number);
/// A camera's number in the outline of a camera, which tells it from an error's number also without colour. `anchor`
/// is its left end, at half its height.
void paintCameraChip(QPainter &painter, QPointF anchor, int number, const QColor &colour, const Theme &theme);

/// A count in a small frame, as on a bundle.
void paintCount(QPainter &painter, QPointF centre, qsizetype count, const QColor &frame, const QColor &ink,
                const Theme &theme);

/// A row of numbered errors, whose last lies on `centre`.
void paintErrorNumbers(QPainter &painter, QPointF centre, const QList<int> &numbers, const Theme &theme);
void paintProblemBadge(QPainter &painter, QPointF centre, Finding::Severity severity, const Theme &theme);

} // namespace qmc
