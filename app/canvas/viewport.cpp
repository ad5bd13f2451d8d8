#include "app/canvas/viewport.h"

#include "app/picture/overview.h"
#include "app/widgets/repaint_blocker.h"

#include <QCoreApplication>
#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>
#include <utility>

namespace qmc {
namespace {

constexpr qreal minZoom = 0.01;
constexpr qreal maxZoom = 4;
constexpr qreal zoomPerNotch = 1.2;
constexpr int fitMargin = 6;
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
    m_forwarded ? m_zoomTimer.start() : applyPendingZoom();
}

void Viewport::zoomBy(qreal factor)
{
    zoomBy(factor, viewport()->rect().center());
}

void Viewport::applyPendingZoom()
{
    const QPointF fixed = scenePointAt(m_zoomAnchor);
    const qreal wanted = std::clamp(zoom() * std::exchange(m_pendingZoom, 1), minZoom, maxZoom);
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
    fitReadably(bounds, {});
}

void Viewport::fitReadably(const QRectF &bounds, const QRectF &part)
{
    m_fitted = bounds;
    m_fittedPart = part;
    m_clicked = false;
    refit();
}

qreal Viewport::zoomToFit(const QRectF &bounds) const
{
    const QSizeF room = viewport()->size().shrunkBy({fitMargin, fitMargin, fitMargin, fitMargin});
    return std::clamp<qreal>(std::min(room.width() / bounds.width(), room.height() / bounds.height()), minZoom, 1);
}

void Viewport::refit()
{
    if (m_fitted.isEmpty())
        return;
    qreal wanted = zoomToFit(m_fitted);
    QPointF centre = m_fitted.center();
    if (wanted < readableZoom() && !m_fittedPart.isEmpty()) {
        wanted = std::clamp(zoomToFit(m_fittedPart), readableZoom(), detailedZoom());
        const QSizeF half = QSizeF(viewport()->size() - 2 * QSize(fitMargin, fitMargin)) / (2 * wanted);
        // The part's middle, or its start if it is too long, but no empty room while some of the graph is out of view.
        const auto along = [](qreal first, qreal last, qreal partFirst, qreal partLast, qreal reach) {
            const qreal middle = std::min((partFirst + partLast) / 2, partFirst + reach);
            return last - first <= 2 * reach ? (first + last) / 2
                                             : std::max(first + reach, std::min(middle, last - reach));
        };
        centre = {along(m_fitted.left(), m_fitted.right(), m_fittedPart.left(), m_fittedPart.right(), half.width()),
                  along(m_fitted.top(), m_fitted.bottom(), m_fittedPart.top(), m_fittedPart.bottom(), half.height())};
    }
    setTransform(QTransform::fromScale(wanted, wanted));
    centerOn(centre);
    emit viewChanged();
}

void Viewport::bringIntoView(const QRectF &rect)
{
    if (zoom() >= readableZoom() && visibleRect().contains(rect))
        return;
    if (zoom() < readableZoom())
        setTransform(QTransform::fromScale(detailedZoom(), detailedZoom()));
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
    // A banner that comes or goes must not move the graph under the pointer, nor hide one that has just opened.
    if (!std::exchange(m_shifted, false) || (!m_clicked && !visibleRect().contains(m_fitted)))
        refit();
    emit viewChanged();
}

bool Viewport::event(QEvent *event)
{
    if (event->type() == QEvent::Move && isVisible()) {
        // A banner moves the top edge alone. If the bottom moves too, the whole window is being laid out.
        const auto *move = static_cast<QMoveEvent *>(event);
        m_shifted = move->oldPos().y() != move->pos().y() && geometry().bottom() == m_bottomEdge;
        if (m_shifted)
            scrollBy({0, move->oldPos().y() - move->pos().y()});
    }
    if (event->type() == QEvent::Move || event->type() == QEvent::Resize)
        m_bottomEdge = geometry().bottom();
    return QGraphicsView::event(event);
}

bool Viewport::viewportEvent(QEvent *event)
{
    m_clicked |= event->type() == QEvent::MouseButtonPress;
    return QGraphicsView::viewportEvent(event);
}

void Viewport::scrollContentsBy(int dx, int dy)
{
    QGraphicsView::scrollContentsBy(dx, dy);
    emit viewChanged();
}

void Viewport::setForwarded(bool on)
{
    if (std::exchange(m_forwarded, on) != on)
        viewport()->update();
}

QImage Viewport::rendered()
{
    QImage image(viewport()->size() * devicePixelRatioF(), QImage::Format_RGB32);
    image.setDevicePixelRatio(devicePixelRatioF());
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.setRenderHints(renderHints());
    render(&painter, viewport()->rect(), viewport()->rect());
    return image;
}

/// An item's own update covers its bounding box, which for a link is mostly empty. Drawing the view twice here costs
/// less than sending that.
void Viewport::changeItems(const std::function<void()> &change)
{
    if (!m_forwarded || !isVisible() || !updatesEnabled()) {
        change();
        return;
    }
    const auto settle = [this] { QCoreApplication::sendPostedEvents(scene(), QEvent::MetaCall); };
    settle();
    const QImage before = rendered();
    const ViewportUpdateMode mode = viewportUpdateMode();
    setViewportUpdateMode(NoViewportUpdate);
    change();
    settle();
    setViewportUpdateMode(mode);
    viewport()->update(differingRegion(before, rendered()));
}

} // namespace qmc
