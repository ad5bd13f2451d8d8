#include "app/preview/frame_view.h"

#include "app/widgets/appearance.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace qmc {
namespace {

constexpr qreal keyPanStep = 60;
constexpr int messageMargin = 24;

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

void FrameView::setFitting(bool fitting)
{
    m_fitting = fitting;
    m_pan = {};
    setCursor(fitting ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
    emit targetSizeChanged();
}

std::optional<QSize> FrameView::room() const
{
    return m_fitting ? std::optional((size() * devicePixelRatio()).expandedTo({1, 1})) : std::nullopt;
}

QRectF FrameView::pictureRect() const
{
    const qreal ratio = devicePixelRatio();
    const QSizeF shown =
        m_fitting ? QSizeF(m_frameSize).scaled(size(), Qt::KeepAspectRatio) : QSizeF(m_frameSize) / ratio;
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
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          m_fitting && picture.width() * devicePixelRatio() < m_image.width());
    painter.drawImage(picture, m_image);
}

void FrameView::resizeEvent(QResizeEvent * /*event*/)
{
    emit targetSizeChanged();
}

void FrameView::mousePressEvent(QMouseEvent *event)
{
    m_pointer = event->position();
}

void FrameView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_pointer && event->buttons().testFlag(Qt::LeftButton))
        panBy(event->position() - *m_pointer);
    m_pointer = event->position();
    emit pointerMoved();
}

void FrameView::mouseDoubleClickEvent(QMouseEvent * /*event*/)
{
    emit doubleClicked();
}

void FrameView::leaveEvent(QEvent * /*event*/)
{
    m_pointer.reset();
    emit pointerMoved();
}

void FrameView::keyPressEvent(QKeyEvent *event)
{
    const auto towards = [event](Qt::Key forth, Qt::Key back) {
        return event->key() == forth ? keyPanStep : event->key() == back ? -keyPanStep : 0;
    };
    if (const QPointF step(towards(Qt::Key_Left, Qt::Key_Right), towards(Qt::Key_Up, Qt::Key_Down)); !step.isNull())
        panBy(step);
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
