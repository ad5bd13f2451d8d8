#pragma once

#include "core/layout/layout.h"

namespace qmc {

/// A graph in which every connection joins neighbouring columns: longer edges cross columns in lanes.
struct Layers {
    struct Slot {
        qsizetype column = 0;
        qreal height = 0;   ///< With the room that it needs around it.
        qsizetype part = 0; ///< The same for slots that edges connect.
        qsizetype box = -1; ///< -1 for a lane.
        QString family;
    };
    struct Hop {
        qsizetype from = 0;
        qreal fromOffset = 0; ///< From the slot's top.
        qsizetype to = 0;
        qreal toOffset = 0;
        int weight = 1;
    };
    struct Passage {
        bool forward = false; ///< Not so if it closes a cycle or starts on a sink's side; it has no lanes then.
        bool sharesEnd = false;
        QList<qsizetype> lanes;
    };

    static constexpr qreal boxMargin = 11;
    static constexpr qreal laneHeight = 14;

    qsizetype columnCount = 0;
    QList<Slot> places;
    QList<Hop> hops;
    QList<Hop> enabledHops;
    QList<Passage> passages; ///< One per edge.
    QList<qsizetype> slotOf; ///< Per box; -1 for one without edges.
};

/// `heights` has each box's height together with what hangs under it.
Layers layersOf(const LayoutGraph &graph, const QList<qreal> &heights);

} // namespace qmc
