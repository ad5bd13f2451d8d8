#include "app/canvas/viewport.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <cmath>

namespace qmc {
namespace {

constexpr qreal leastZoom = 0.01;
constexpr qreal mostZoom = 4;
constexpr qreal readableZoom = 0.7;
constexpr qreal leastReadableZoom = 0.45;
constexpr qreal zoomPerNotch = 1.2;
constexpr int fitMargin = 10;
constexpr int zoomPauseMs = 120;

} // namespace

Viewport::Viewport(QWidget *parent) : QGraphicsView(parent)
{
    setFrameShape(NoFrame);
    setRenderHint(QPainter::Antialiasing);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    // Only an opaque widget can be scrolled by copying, which the X server then does on its side of the network.
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    m_zoomTimer.setSingleShot(true);
    m_zoomTimer.setInterval(zoomPauseMs);
    connect(&m_zoomTimer, &QTimer::timeout, this, &Viewport::applyPendingZoom);
}

QRectF Viewport::visibleRect() const
{
    return mapToScene(viewport()->rect()).boundingRect();
}

void Viewport::zoomBy(qreal factor, QPointF anchor)
{
    m_pendingZoom *= factor;
    m_zoomAnchor = anchor;
    m_coalescing ? m_zoomTimer.start() : applyPendingZoom();
}

void Viewport::zoomBy(qreal factor)
{
    zoomBy(factor, viewport()->rect().center());
}

void Viewport::applyPendingZoom()
{
    const QPointF fixed = scenePointAt(m_zoomAnchor);
    const qreal wanted = std::clamp(zoom() * std::exchange(m_pendingZoom, 1), leastZoom, mostZoom);
    setTransform(QTransform::fromScale(wanted, wanted));
    panBy((m_zoomAnchor - viewportTransform().map(fixed)).toPoint());
    emit viewChanged();
}

void Viewport::panBy(QPoint pixels)
{
    m_fitted = {};
    scrollBy(pixels);
}

void Viewport::scrollBy(QPoint pixels)
{
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
}

void Viewport::lookAt(QPointF centre)
{
    m_fitted = {};
    centerOn(centre);
}

void Viewport::fit(const QRectF &bounds)
{
    if (bounds.isEmpty())
        return;
    const QSizeF room = viewport()->size().shrunkBy({fitMargin, fitMargin, fitMargin, fitMargin});
    const qreal wanted =
        std::clamp<qreal>(std::min(room.width() / bounds.width(), room.height() / bounds.height()), leastZoom, 1);
    setTransform(QTransform::fromScale(wanted, wanted));
    centerOn(bounds.center());
    m_fitted = bounds;
    emit viewChanged();
}

void Viewport::bringIntoView(const QRectF &rect)
{
    if (zoom() >= leastReadableZoom && visibleRect().contains(rect))
        return;
    if (zoom() < readableZoom)
        setTransform(QTransform::fromScale(readableZoom, readableZoom));
    lookAt(rect.center());
    emit viewChanged();
}

void Viewport::wheelEvent(QWheelEvent *event)
{
    if (event->angleDelta().y() != 0)
        zoomBy(std::pow(zoomPerNotch, event->angleDelta().y() / 120.0), event->position());
    event->accept();
}

void Viewport::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    // A banner that comes or goes must not move the graph under the pointer.
    if (!std::exchange(m_shifted, false))
        fit(m_fitted);
    emit viewChanged();
}

bool Viewport::event(QEvent *event)
{
    if (event->type() == QEvent::Move && isVisible()) {
        const auto *move = static_cast<QMoveEvent *>(event);
        m_shifted = move->oldPos().y() != move->pos().y();
        scrollBy({0, move->oldPos().y() - move->pos().y()});
    }
    return QGraphicsView::event(event);
}

void Viewport::scrollContentsBy(int dx, int dy)
{
    QGraphicsView::scrollContentsBy(dx, dy);
    emit viewChanged();
}

} // namespace qmc
