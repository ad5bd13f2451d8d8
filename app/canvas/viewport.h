#pragma once

#include <QGraphicsView>
#include <QTimer>

#include <functional>

namespace qmc {

/// What a view is to show: the whole, if that takes no less than `goodZoom`. Otherwise as much around the part as
/// `goodZoom` allows, or the part alone, or its start at `minZoom`.
struct Framing {
    QRectF whole;
    QRectF part;
    qreal minZoom = 0;
    qreal goodZoom = 0;
};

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
    /// Fits again whenever the window is resized, until the user zooms or pans. When a panel or a banner takes room or
    /// gives it back, all that is shown keeps its place in the window.
    void fit(const Framing &framing);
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
    void paintEvent(QPaintEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    void applyPendingZoom();
    void scrollBy(QPoint pixels);
    qreal zoomToFit(const QRectF &bounds) const;
    void refit();
    void keepPlaceInWindow();
    QImage rendered();

    Framing m_framing; ///< Empty once the user has zoomed or panned.
    QRectF m_content;
    qreal m_pendingZoom = 1;
    QPointF m_zoomAnchor;
    QTimer m_zoomTimer;
    QPoint m_origin; ///< In the window.
    QSize m_windowSize;
    bool m_unseen = false; ///< Not painted since it was fitted or the window was resized, so it may still move.
    bool m_forwarded = false;
};

} // namespace qmc
