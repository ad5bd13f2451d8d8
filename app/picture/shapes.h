#pragma once

#include "app/picture/theme.h"
#include "core/check/check.h"
#include "core/layout/spline.h"

#include <QPainterPath>

class QPainter;

namespace qmc {

QPainterPath pathOf(const Spline &spline);

void paintProblemBadge(QPainter &painter, QPointF centre, Finding::Severity severity, const Theme &theme);

} // namespace qmc
