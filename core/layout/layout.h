#pragma once

#include "core/layout/spline.h"

#include <QHash>
#include <QString>

#include <chrono>

namespace qmc {

// Data flows along x here. For top to bottom, the caller swaps x and y on the way in and out.

struct Box {
    QString key;
    QSizeF size;
    qsizetype parent = -1; ///< The box that it hangs under, as a lens does under its sensor.

    bool operator==(const Box &) const = default;
};

struct Edge {
    qsizetype from = 0;
    QPointF start; ///< From the box's corner.
    qsizetype to = 0;
    QPointF end;
    int weight = 1; ///< How much it matters that the edge is straight.

    bool operator==(const Edge &) const = default;
};

/// Holds nothing that depends on a link's state or a format, so that neither moves a card.
struct LayoutGraph {
    QList<Box> boxes;
    QList<Edge> edges;
    QSizeF markerSize{28, 16};

    bool operator==(const LayoutGraph &) const = default;
};

struct Track {
    Spline spline;
    bool sharesEnd = false; ///< It runs together with others towards its end, rather than from its start.
    QPointF marker;         ///< Where its switch goes.
    bool crowded = false;   ///< There was no room for the switch.

    bool operator==(const Track &) const = default;
};

struct Placement {
    QList<QRectF> boxes;
    QList<Track> tracks;     ///< One per edge.
    bool simplified = false; ///< Graphviz was too slow or failed.
};

/// Of boxes, by their keys.
using Positions = QHash<QString, QPointF>;

/// Columns from left to right, ordered and aligned by Graphviz unless it takes longer than `patience`.
Placement layOut(const LayoutGraph &graph, std::chrono::milliseconds patience);

} // namespace qmc
