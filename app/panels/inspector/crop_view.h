#pragma once

#include "core/graph/format.h"

#include <QWidget>

namespace qmc {

/// A crop within its bounds. Its edges and corners drag to resize it, and its inside to move it. A drag that begins
/// outside it draws a new one. The keyboard's way is the text field beside it.
class CropView : public QWidget
{
    Q_OBJECT

public:
    CropView();

    void setRects(const Rect &bounds, const Rect &crop);
    /// Where a point of the picture is drawn.
    QPointF pointOf(QPointF pixel) const { return toWidget().map(pixel); }

signals:
    void dragged(const qmc::Rect &crop);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    QTransform toWidget() const;
    /// All four for the inside, and none for the outside.
    Qt::Edges edgesAt(QPointF point) const;
    QRectF draggedTo(QPointF pixel) const;

    QRectF m_bounds;
    QRectF m_crop;
    QRectF m_cropAtPress;
    QPointF m_pressedPixel;
    Qt::Edges m_held;
};

} // namespace qmc
