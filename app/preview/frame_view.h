#pragma once

#include <QImage>
#include <QWidget>

#include <optional>

namespace qmc {

/// The picture, fitted or zoomed with the wheel or the + and - keys. Dragging and the arrow keys then pan it.
class FrameView : public QWidget
{
    Q_OBJECT

public:
    FrameView();

    /// `frameSize` is the true size, of which the image may be a reduction.
    void showImage(const QImage &image, QSize frameSize);
    void showMessage(const QString &message);
    const QImage &image() const { return m_image; }
    QString message() const { return m_message; }

    /// Veils a picture that is not live, and says why. Under the pointer the veil lifts, so that it can be measured.
    void setStillReason(const QString &reason);
    QString stillReason() const { return m_stillReason; }

    /// In screen pixels for each of the frame's; none to fit the picture.
    void setZoom(std::optional<qreal> zoom);
    std::optional<qreal> zoom() const { return m_zoom; }
    /// The screen pixels that the picture covers; none if it needs every one of the frame's.
    std::optional<QSize> room() const;
    /// Where the picture is, in the widget.
    QRectF pictureRect() const;
    std::optional<QPoint> pixelUnderPointer() const;

signals:
    void targetSizeChanged();
    void pointerMoved();
    void doubleClicked();
    /// It was clicked or zoomed, or the keyboard has moved to it.
    void used();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void panBy(QPointF distance);
    void zoomBy(qreal steps, QPointF anchor);
    void setPointer(std::optional<QPointF> pointer);
    void paintNote(QPainter &painter, const QString &text, Qt::Alignment alignment) const;

    QImage m_image;
    QSize m_frameSize;
    QString m_message;
    QString m_stillReason;
    std::optional<qreal> m_zoom;
    QPointF m_pan; ///< Of the picture's centre from the widget's.
    std::optional<QPointF> m_pointer;
};

} // namespace qmc
