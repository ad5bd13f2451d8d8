#include "app/panels/inspector/crop_view.h"

#include "app/widgets/appearance.h"
#include "core/graph/describe.h"

#include <QMouseEvent>
#include <QPainter>

namespace qmc {
namespace {

constexpr qreal gripReach = 6;
constexpr qreal gripSize = 5;
constexpr int cropViewLines = 7;
constexpr Qt::Edges allEdges = Qt::LeftEdge | Qt::TopEdge | Qt::RightEdge | Qt::BottomEdge;

QRectF rectFOf(const Rect &rect)
{
    return {qreal(rect.left), qreal(rect.top), qreal(rect.width), qreal(rect.height)};
}

/// An odd number would change a Bayer order, or split a pair of YUV pixels.
qint32 nearestEven(qreal value)
{
    return qRound(value / 2) * 2;
}

Qt::CursorShape cursorFor(Qt::Edges edges)
{
    const bool across = edges.testAnyFlags(Qt::LeftEdge | Qt::RightEdge);
    const bool down = edges.testAnyFlags(Qt::TopEdge | Qt::BottomEdge);
    if (edges == allEdges)
        return Qt::SizeAllCursor;
    if (across && down)
        return edges.testFlag(Qt::LeftEdge) == edges.testFlag(Qt::TopEdge) ? Qt::SizeFDiagCursor : Qt::SizeBDiagCursor;
    return across ? Qt::SizeHorCursor : down ? Qt::SizeVerCursor : Qt::CrossCursor;
}

} // namespace

CropView::CropView()
{
    setAccessibleName(Tr::tr("Crop within its bounds"));
    setMouseTracking(true);
    setFixedHeight(fontMetrics().height() * cropViewLines);
}

void CropView::setRects(const Rect &bounds, const Rect &crop)
{
    if (m_bounds == rectFOf(bounds) && m_crop == rectFOf(crop))
        return;
    m_bounds = rectFOf(bounds);
    m_crop = rectFOf(crop);
    setToolTip(Tr::tr("Drag the crop within %1.").arg(describe(bounds)));
    update();
}

QTransform CropView::toWidget() const
{
    const QRectF room = QRectF(rect()).adjusted(gripSize, gripSize, -gripSize, -gripSize);
    const qreal scale =
        m_bounds.isEmpty() ? 1 : std::min(room.width() / m_bounds.width(), room.height() / m_bounds.height());
    return QTransform::fromTranslate(room.center().x(), room.center().y())
        .scale(scale, scale)
        .translate(-m_bounds.center().x(), -m_bounds.center().y());
}

Qt::Edges CropView::edgesAt(QPointF point) const
{
    const QRectF crop = toWidget().mapRect(m_crop);
    if (!crop.adjusted(-gripReach, -gripReach, gripReach, gripReach).contains(point))
        return {};
    // A small crop keeps an inside to move it by.
    const qreal across = std::min(gripReach, crop.width() / 4);
    const qreal down = std::min(gripReach, crop.height() / 4);
    Qt::Edges edges;
    edges.setFlag(Qt::LeftEdge, point.x() < crop.left() + across);
    edges.setFlag(Qt::RightEdge, point.x() > crop.right() - across);
    edges.setFlag(Qt::TopEdge, point.y() < crop.top() + down);
    edges.setFlag(Qt::BottomEdge, point.y() > crop.bottom() - down);
    // The whole picture cannot move.
    return edges || m_crop == m_bounds ? edges : allEdges;
}

QRectF CropView::draggedTo(QPointF pixel) const
{
    const QPointF way = pixel - m_pressedPixel;
    QRectF crop = m_cropAtPress;
    if (m_held == allEdges) {
        crop.moveTo(std::max(m_bounds.left(), std::min(crop.left() + way.x(), m_bounds.right() - crop.width())),
                    std::max(m_bounds.top(), std::min(crop.top() + way.y(), m_bounds.bottom() - crop.height())));
    } else if (m_held) {
        const auto by = [this](Qt::Edge edge, qreal distance) { return m_held.testFlag(edge) ? distance : 0; };
        crop.adjust(by(Qt::LeftEdge, way.x()), by(Qt::TopEdge, way.y()), by(Qt::RightEdge, way.x()),
                    by(Qt::BottomEdge, way.y()));
    } else {
        crop = {m_pressedPixel, pixel};
    }
    return crop.normalized().intersected(m_bounds);
}

void CropView::mousePressEvent(QMouseEvent *event)
{
    m_held = edgesAt(event->position());
    m_cropAtPress = m_crop;
    m_pressedPixel = toWidget().inverted().map(event->position());
}

void CropView::mouseMoveEvent(QMouseEvent *event)
{
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        setCursor(cursorFor(edgesAt(event->position())));
        return;
    }
    const QRectF exact = draggedTo(toWidget().inverted().map(event->position()));
    const qint32 left = std::max(nearestEven(exact.left()), qint32(m_bounds.left()));
    const qint32 top = std::max(nearestEven(exact.top()), qint32(m_bounds.top()));
    const qint32 width = std::min(nearestEven(exact.width()), qint32(m_bounds.right()) - left);
    const qint32 height = std::min(nearestEven(exact.height()), qint32(m_bounds.bottom()) - top);
    if (width > 0 && height > 0)
        emit dragged({left, top, quint32(width), quint32(height)});
}

void CropView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    const QColor ink = isEnabled() ? theme.accent : theme.muted;
    const QRectF crop = toWidget().mapRect(m_crop);
    QPainter painter(this);
    painter.setPen(theme.border);
    painter.setBrush(blend(theme.card, theme.muted, 0.18));
    painter.drawRect(toWidget().mapRect(m_bounds));
    painter.setPen(ink);
    painter.setBrush(blend(theme.card, ink, 0.12));
    painter.drawRect(crop);
    for (const QPointF corner : {crop.topLeft(), crop.topRight(), crop.bottomLeft(), crop.bottomRight()})
        painter.fillRect(QRectF(corner - QPointF(gripSize - 1, gripSize - 1) / 2, QSizeF(gripSize, gripSize)), ink);
}

} // namespace qmc
