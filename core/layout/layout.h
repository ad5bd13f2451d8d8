#pragma once

#include "core/layout/spline.h"

#include <QHash>
#include <QString>

#include <chrono>
#include <limits>

namespace qmc {

// Data flows along x here. For top to bottom, the caller swaps x and y on the way in and out.

struct Box {
    QString key;
    QSizeF size;
    qsizetype parent = -1; ///< The box that it hangs under, as a lens does under its sensor.
    QString family;        ///< Boxes of one family should stand in the order in which they are listed.

    bool operator==(const Box &) const = default;
};

struct Edge {
    qsizetype from = 0;
    QPointF start; ///< From the box's corner.
    qsizetype to = 0;
    QPointF end;
    int weight = 1;       ///< How much it matters that the edge is straight.
    bool enabled = false; ///< The order of a family gives way where it would make two of these cross.
    bool bundle = false;
};

struct Spacing {
    qreal minChannelWidth = 68;
    qreal maxChannelWidth = 320;
    /// Columns that would reach further along x start again in a band below.
    qreal maxBandLength = std::numeric_limits<qreal>::infinity();

    bool operator==(const Spacing &) const = default;
};

struct LayoutGraph {
    QList<Box> boxes;
    QList<Edge> edges;
    QSizeF markerSize{28, 16};
    Spacing spacing;
};

/// Whether a placement of one fits the other. A link's state plays no part, so that changing it moves no card.
bool haveSameShape(const LayoutGraph &a, const LayoutGraph &b);

struct Track {
    Spline spline;
    bool sharesEnd = false; ///< It runs together with others towards its end, rather than from its start.
    QPointF marker;         ///< Where its switch goes.
    bool crowded = false;   ///< There was no place where the switch would clearly belong to this track.

    bool operator==(const Track &) const = default;
};

struct Placement {
    QList<QRectF> boxes;
    QList<Track> tracks;     ///< One per edge.
    bool simplified = false; ///< Graphviz was too slow or failed.
    QList<qsizetype> turns;  ///< For each band but the last, how many lines lead on to the start of the next.
};

/// Of boxes, by their keys.
using Positions = QHash<QString, QPointF>;

/// Columns from left to right, ordered and aligned by Graphviz unless it takes longer than `timeout`.
Placement layOut(const LayoutGraph &graph, std::chrono::milliseconds timeout);

/// Boxes go where `positions` says, and the others beside their neighbours. Tracks of `previous` that still fit stay.
Placement adjustLayout(const LayoutGraph &graph, const Positions &positions, const Placement &previous);

/// Where the box is, or if it overlaps another, the nearest free place above or below.
QPointF freePlaceFor(const Placement &placement, qsizetype box);

Positions positionsOf(const LayoutGraph &graph, const Placement &placement);

/// Gives each track's switch a place of its own, where there is one.
void placeMarkers(const LayoutGraph &graph, Placement &placement);

} // namespace qmc
