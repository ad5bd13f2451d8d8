#pragma once

#include "app/picture/picture.h"
#include "app/picture/theme.h"

#include <QPainterPath>

class QPainter;

namespace qmc {

/// What the window adds to a face. An exported picture has none of it.
struct Emphasis {
    enum class Level { Normal, Faded, Selected, Hovered, Leaving };

    Level level = Level::Normal;
    bool differs = false;
    QList<quint32> markedPads;

    bool operator==(const Emphasis &) const = default;
};

QPainterPath pathOf(const Spline &spline);

void paintCard(QPainter &painter, const CardFace &card, const Theme &theme, const Emphasis &emphasis = {});

void paintWireLine(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});
void paintWireMarker(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis = {});

void paintProblemBadge(QPainter &painter, QPointF centre, Finding::Severity severity, const Theme &theme);

void paintPicture(QPainter &painter, const Picture &picture, const Theme &theme);

} // namespace qmc
