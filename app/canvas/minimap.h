#pragma once

#include "app/canvas/canvas.h"

namespace qmc {

/// The whole graph, with a frame around what the canvas shows. It hides itself while that is everything.
class Minimap : public QWidget
{
    Q_OBJECT

public:
    Minimap(Canvas &canvas, Presenter &presenter, QWidget *parent);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    void syncWithView();
    QTransform fromScene() const;

    Canvas &m_canvas;
    QRectF m_bounds;
    bool m_dragged = false;
};

} // namespace qmc
