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
/// What is left of the view when the preview opens below it, and what a banner takes above.
constexpr qreal shareAbovePanels = 0.55;
constexpr qreal bannerRoom = 40;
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
    // Around the middle of what is in view of the graph, which may lie well above the view's own.
    const QRectF shown = visibleRect() & m_content;
    zoomBy(factor, shown.isEmpty() ? viewport()->rect().center() : mapFromScene(shown.center()));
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
    m_framing = {};
    scrollBy(pixels);
}

void Viewport::scrollBy(QPoint pixels)
{
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() - pixels.y());
}

void Viewport::lookAt(QPointF centre)
{
    m_framing = {};
    centerOn(centre);
}

void Viewport::fit(const Framing &framing)
{
    m_framing = framing;
    m_content = framing.whole;
    m_unseen = true;
    refit();
}

qreal Viewport::zoomToFit(const QRectF &bounds) const
{
    const QSizeF room = viewport()->size().shrunkBy({fitMargin, fitMargin, fitMargin, fitMargin});
    return std::clamp<qreal>(std::min(room.width() / bounds.width(), room.height() / bounds.height()), minZoom, 1);
}

void Viewport::refit()
{
    const auto &[whole, part, leastZoom, goodZoom] = m_framing;
    if (whole.isEmpty())
        return;
    qreal wanted = zoomToFit(whole);
    QPointF centre = whole.center();
    if (wanted < goodZoom && !part.isEmpty()) {
        wanted = std::max(wanted, std::clamp(zoomToFit(part), leastZoom, goodZoom));
        const QSizeF half = QSizeF(viewport()->size() - 2 * QSize(fitMargin, fitMargin)) / (2 * wanted);
        // The part's middle, or its start if it is too long, but no empty room while some of the graph is out of view.
        const auto along = [](qreal first, qreal last, qreal partFirst, qreal partLast, qreal reach) {
            const qreal middle = std::min((partFirst + partLast) / 2, partFirst + reach);
            return last - first <= 2 * reach ? (first + last) / 2
                                             : std::max(first + reach, std::min(middle, last - reach));
        };
        centre = {along(whole.left(), whole.right(), part.left(), part.right(), half.width()),
                  along(whole.top(), whole.bottom(), part.top(), part.bottom(), half.height())};
    }
    // The graph will not move when a panel opens, so spare height goes below it.
    if (const qreal spare = viewport()->height() - wanted * whole.height(); spare > 2 * bannerRoom) {
        const qreal above = std::max(bannerRoom, (spare - (1 - shareAbovePanels) * viewport()->height()) / 2);
        centre.ry() += (spare / 2 - above) / wanted;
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
    keepPlaceInWindow();
    m_unseen |= std::exchange(m_windowSize, window()->size()) != window()->size();
    if (m_unseen)
        refit();
    emit viewChanged();
}

void Viewport::keepPlaceInWindow()
{
    const QPoint origin = mapTo(window(), QPoint());
    if (const QPoint shift = std::exchange(m_origin, origin) - origin; !m_unseen || m_framing.whole.isEmpty())
        scrollBy(shift);
}

bool Viewport::event(QEvent *event)
{
    if (event->type() == QEvent::Move)
        keepPlaceInWindow();
    return QGraphicsView::event(event);
}

void Viewport::paintEvent(QPaintEvent *event)
{
    m_unseen = false;
    m_origin = mapTo(window(), QPoint());
    m_windowSize = window()->size();
    QGraphicsView::paintEvent(event);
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
    // On a pixmap, cards are painted as they are on screen.
    QPixmap pixmap(viewport()->size() * devicePixelRatioF());
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    pixmap.fill(Qt::black);
    QPainter painter(&pixmap);
    painter.setRenderHints(renderHints());
    render(&painter, viewport()->rect(), viewport()->rect());
    painter.end();
    return pixmap.toImage().convertToFormat(QImage::Format_RGB32);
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
