#pragma once

#include <QImage>
#include <QRegion>
#include <QTimer>
#include <QWidget>

namespace qmc {

/// Keeps a widget from painting while a change settles, and then repaints only what looks different. That spares a
/// forwarded display.
class RepaintBlocker : public QObject
{
public:
    explicit RepaintBlocker(QWidget &widget);

    /// Call this before the change.
    void begin();
    void prolong();
    /// For when the screen was changed despite the hold.
    void repaintWhole() { m_onScreen = {}; }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void end();

    QWidget &m_widget;
    QTimer m_settled;
    /// Null once the screen may show something else.
    QImage m_onScreen;
};

/// Covers the pixels in which two 32-bit images of one size differ, and is cheap to send to a forwarded display.
/// It is in device-independent pixels.
QRegion differingRegion(const QImage &before, const QImage &after);

} // namespace qmc
