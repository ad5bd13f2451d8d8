#include "app/preview/frame_view.h"

#include "app/widgets/appearance.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

#include <cmath>

namespace qmc {
namespace {

constexpr qreal keyPanStep = 60;
constexpr int messageMargin = 12;
constexpr int noteMargin = 6;
constexpr qreal zoomPerStep = 1.25;
constexpr qreal maxFrameZoom = 32;
constexpr int veilAlpha = 150;

/// No gap opens beside a picture that is larger than the view, and a smaller one stays in the middle.
QPointF boundedPan(QPointF pan, QSizeF picture, QSizeF view)
{
    const QSizeF slack = ((picture - view) / 2).expandedTo({0, 0});
    return {std::clamp(pan.x(), -slack.width(), slack.width()), std::clamp(pan.y(), -slack.height(), slack.height())};
}

} // namespace

FrameView::FrameView()
{
    setAccessibleName(Tr::tr("Picture"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
}

void FrameView::showImage(const QImage &image, QSize frameSize)
{
    const bool samePlace = !m_image.isNull() && frameSize == m_frameSize;
    m_image = image;
    m_frameSize = frameSize;
    m_message.clear();
    update(samePlace ? pictureRect().toAlignedRect() : rect());
}

void FrameView::showMessage(const QString &message)
{
    if (m_image.isNull() && message == m_message)
        return;
    m_image = {};
    m_message = message;
    setAccessibleDescription(message);
    update();
}

void FrameView::setStillReason(const QString &reason)
{
    if (std::exchange(m_stillReason, reason) != reason)
        update();
}

void FrameView::setZoom(std::optional<qreal> zoom)
{
    if (std::exchange(m_zoom, zoom) == zoom)
        return;
    if (!zoom)
        m_pan = {};
    setCursor(zoom ? Qt::CrossCursor : Qt::ArrowCursor);
    update();
    emit targetSizeChanged();
}

void FrameView::zoomBy(qreal steps, QPointF anchor)
{
    const QRectF before = pictureRect();
    if (m_image.isNull() || before.isEmpty())
        return;
    const qreal zoomPerWidth = devicePixelRatio() / m_frameSize.width();
    const qreal fitted = QSizeF(m_frameSize).scaled(size(), Qt::KeepAspectRatio).width() * zoomPerWidth;
    const qreal current = m_zoom.value_or(fitted);
    qreal zoom = std::min(current * std::pow(zoomPerStep, steps), std::max(maxFrameZoom, current));
    // It rests at 1:1 on its way past.
    if ((current - 1) * (zoom - 1) < 0)
        zoom = 1;
    // What is under the anchor stays there.
    m_pan = anchor + ((before.center() - anchor) * (zoom / current)) - QRectF(rect()).center();
    setZoom(zoom > fitted ? std::optional(zoom) : std::nullopt);
    m_pan = boundedPan(m_pan, pictureRect().size(), size());
    emit used();
    emit pointerMoved();
}

std::optional<QSize> FrameView::room() const
{
    if (m_zoom >= 1)
        return std::nullopt;
    return (m_zoom ? m_frameSize * *m_zoom : size() * devicePixelRatio()).expandedTo({1, 1});
}

QRectF FrameView::pictureRect() const
{
    const qreal ratio = devicePixelRatio();
    const QSizeF shown =
        m_zoom ? QSizeF(m_frameSize) * *m_zoom / ratio : QSizeF(m_frameSize).scaled(size(), Qt::KeepAspectRatio);
    const QSizeF margin = (QSizeF(size()) - shown) / 2;
    const QPointF corner = QPointF(margin.width(), margin.height()) + boundedPan(m_pan, shown, size());
    // On whole screen pixels, or 1:1 would be blurred.
    return {QPointF((corner * ratio).toPoint()) / ratio, shown};
}

std::optional<QPoint> FrameView::pixelUnderPointer() const
{
    const QRectF picture = pictureRect();
    if (m_image.isNull() || !m_pointer || picture.isEmpty())
        return std::nullopt;
    const QPointF point = (*m_pointer - picture.topLeft()) * (m_frameSize.width() / picture.width());
    const QPoint pixel(int(std::floor(point.x())), int(std::floor(point.y())));
    return QRect({}, m_frameSize).contains(pixel) ? std::optional(pixel) : std::nullopt;
}

void FrameView::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    QPainter painter(this);
    if (m_image.isNull()) {
        painter.fillRect(rect(), palette().base());
        painter.setPen(theme.muted);
        painter.drawText(rect().adjusted(messageMargin, 0, -messageMargin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_message);
        return;
    }
    // Neither black nor white, so that the edges of such a picture can be seen.
    painter.fillRect(rect(), blend(theme.background, theme.border, 0.45));
    const QRectF picture = pictureRect();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, picture.width() * devicePixelRatio() < m_image.width() - 1);
    painter.drawImage(picture, m_image);
    if (!m_stillReason.isEmpty()) {
        QColor veil = theme.background;
        veil.setAlpha(m_pointer ? 0 : veilAlpha);
        painter.fillRect(picture, veil);
        paintNote(painter, m_stillReason, m_pointer ? Qt::AlignTop | Qt::AlignLeft : Qt::AlignCenter);
    }
    if (m_zoom)
        paintNote(painter, Tr::tr("%1%").arg(qRound(*m_zoom * 100)), Qt::AlignBottom | Qt::AlignRight);
}

void FrameView::paintNote(QPainter &painter, const QString &text, Qt::Alignment alignment) const
{
    const QRect visible = pictureRect().toRect() & rect();
    const QRect note =
        QStyle::alignedRect(Qt::LeftToRight, alignment, fontMetrics().size(0, text) + QSize(3 * noteMargin, noteMargin),
                            visible.adjusted(noteMargin, noteMargin, -noteMargin, -noteMargin));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(currentTheme().card);
    painter.drawRoundedRect(note, note.height() / 2.0, note.height() / 2.0);
    painter.setPen(currentTheme().text);
    painter.drawText(note, Qt::AlignCenter, text);
}

void FrameView::resizeEvent(QResizeEvent * /*event*/)
{
    emit targetSizeChanged();
}

void FrameView::mousePressEvent(QMouseEvent *event)
{
    setPointer(event->position());
    emit used();
}

void FrameView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_pointer && event->buttons().testFlag(Qt::LeftButton))
        panBy(event->position() - *m_pointer);
    setPointer(event->position());
}

void FrameView::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    emit doubleClicked();
}

void FrameView::wheelEvent(QWheelEvent *event)
{
    if (event->angleDelta().y() != 0)
        zoomBy(event->angleDelta().y() / qreal{QWheelEvent::DefaultDeltasPerStep}, event->position());
}

void FrameView::focusInEvent(QFocusEvent *event)
{
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        emit used();
}

void FrameView::leaveEvent(QEvent * /*event*/)
{
    setPointer(std::nullopt);
}

void FrameView::setPointer(std::optional<QPointF> pointer)
{
    if (std::exchange(m_pointer, pointer).has_value() != pointer.has_value() && !m_stillReason.isEmpty())
        update();
    emit pointerMoved();
}

void FrameView::keyPressEvent(QKeyEvent *event)
{
    const auto towards = [event](Qt::Key forth, Qt::Key back) {
        return event->key() == forth ? keyPanStep : event->key() == back ? -keyPanStep : 0;
    };
    if (const QPointF step(towards(Qt::Key_Left, Qt::Key_Right), towards(Qt::Key_Up, Qt::Key_Down)); !step.isNull())
        panBy(step);
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        zoomBy(event->key() == Qt::Key_Plus ? 1 : -1, QRectF(rect()).center());
    else
        QWidget::keyPressEvent(event);
}

void FrameView::panBy(QPointF distance)
{
    const QPointF pan = boundedPan(m_pan + distance, pictureRect().size(), size());
    if (std::exchange(m_pan, pan) != pan)
        update();
}

} // namespace qmc
