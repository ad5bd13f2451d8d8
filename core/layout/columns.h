#pragma once

#include "core/layout/layers.h"

namespace qmc {

/// Where the columns stand, and the ways of the edges through them. Columns that are too long together are wrapped
/// like words, into bands; an edge then turns back under its band to reach the start of the next.
class Columns
{
public:
    /// `sizes` has each box's size together with what hangs under it, and `tops` the top of each slot.
    Columns(const LayoutGraph &graph, const Layers &layers, const QList<QSizeF> &sizes, const QList<qreal> &tops);

    /// As wide as its column.
    QRectF rectOf(qsizetype slot) const;
    /// For an edge that runs forward: level past each column, and curved in the channels between them.
    Spline splineOf(qsizetype edge, QPointF start, QPointF end) const;
    QList<qsizetype> turns() const;

private:
    struct Column {
        qreal left = 0;
        qreal width = 0;
        qreal overhang = 0; ///< How far before it edges end.
        qreal drop = 0;     ///< How far its band lies below where the slots' tops say.
        QList<qreal> exits; ///< The levels at which edges leave it, from the top.
        bool endsBand = false;
        qreal bandBottom = 0;
    };

    void space(const QList<QSizeF> &sizes);
    /// The levels of an edge in the columns that it leaves.
    QList<qreal> levelsOf(qsizetype edge) const;
    qsizetype columnOf(qsizetype box) const { return m_layers.places[m_layers.slotOf[box]].column; }
    /// The last column of each band.
    QList<qsizetype> cutsFor(qreal length) const;
    void wrap();
    Spline turnAfter(qsizetype column, qreal exit, QPointF from, qreal toLevel) const;

    const LayoutGraph &m_graph;
    const Layers &m_layers;
    const QList<qreal> &m_tops;
    QList<Column> m_columns;
};

} // namespace qmc
