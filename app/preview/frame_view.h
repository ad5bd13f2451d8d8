#pragma once

#include <QImage>
#include <QWidget>

#include <optional>

namespace qmc {

/// The picture, fitted or at one screen pixel for each of the frame's. Dragging and the arrow keys then pan it.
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

    void setFitting(bool fitting);
    /// The screen pixels that the picture is fitted into, if it is.
    std::optional<QSize> room() const;
    /// Where the picture is, in the widget.
    QRectF pictureRect() const;
    std::optional<QPoint> pixelUnderPointer() const;

signals:
    void targetSizeChanged();
    void pointerMoved();
    void doubleClicked();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void panBy(QPointF distance);

    QImage m_image;
    QSize m_frameSize;
    QString m_message;
    bool m_fitting = true;
    QPointF m_pan; ///< Of the picture's centre from the widget's.
    std::optional<QPointF> m_pointer;
};

} // namespace qmc
