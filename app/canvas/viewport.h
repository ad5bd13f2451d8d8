#pragma once

#include <QGraphicsView>
#include <QTimer>

#include <functional>

namespace qmc {

/// Zooms and pans, repainting as little as it can.
class Viewport : public QGraphicsView
{
    Q_OBJECT

public:
    explicit Viewport(QWidget *parent = nullptr);

    qreal zoom() const { return transform().m11(); }
    QRectF visibleRect() const;

    /// The scene's point under `anchor` stays there.
    void zoomBy(qreal factor, QPointF anchor);
    void zoomBy(qreal factor);
    void panBy(QPoint pixels);
    void lookAt(QPointF centre);
    /// Shows all of it, and goes on doing so when the window is resized, until the user zooms or pans.
    void fit(const QRectF &bounds);
    /// As fit(), unless names would be too small to read: then it shows `part`, or as much of that as can be read.
    void fitReadably(const QRectF &bounds, const QRectF &part);
    /// Pans to it unless it is in view, and zooms in if it would be unreadable.
    void bringIntoView(const QRectF &rect);

    /// Over a slow link, the steps of one turn of the wheel become one repaint, and only changed pixels are repainted.
    void setForwarded(bool on);

signals:
    void viewChanged();

protected:
    QPointF scenePointAt(QPointF position) const { return viewportTransform().inverted().map(position); }

    /// Items are to be changed through this alone, as it may take the place of their own updates.
    void changeItems(const std::function<void()> &change);

    void wheelEvent(QWheelEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool event(QEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    void applyPendingZoom();
    void scrollBy(QPoint pixels);
    qreal zoomToFit(const QRectF &bounds) const;
    void refit();
    QImage rendered();

    QRectF m_fitted;
    QRectF m_fittedPart; ///< Empty if all of m_fitted is to be shown, however small.
    qreal m_pendingZoom = 1;
    QPointF m_zoomAnchor;
    QTimer m_zoomTimer;
    int m_bottomEdge = 0;
    bool m_shifted = false; ///< The top edge has just moved.
    bool m_clicked = false; ///< Since the graph was fitted.
    bool m_forwarded = false;
};

} // namespace qmc
