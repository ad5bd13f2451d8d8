#pragma once

#include "app/canvas/canvas.h"

namespace qmc {

/// The whole of a large graph, with a frame around what the canvas shows. It hides itself for a small one.
class Minimap : public QWidget
{
public:
    Minimap(Canvas &canvas, Presenter &presenter, QWidget *parent);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    QTransform fromScene() const;

    Canvas &m_canvas;
    QRectF m_bounds;
};

} // namespace qmc
