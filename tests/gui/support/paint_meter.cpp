#include "tests/gui/support/paint_meter.h"

#include <QCoreApplication>
#include <QPaintEvent>

#include <utility>

namespace qmc::test {

PaintMeter::PaintMeter(QWidget &window, const QWidget *ignored) : m_window(window), m_ignored(ignored)
{
    QCoreApplication::instance()->installEventFilter(this);
}

qint64 PaintMeter::bytes()
{
    endRound();
    return m_bytes;
}

bool PaintMeter::eventFilter(QObject *watched, QEvent *event)
{
    // Only what is painted for an update reaches the screen; a grab() paints too.
    if (event->type() == QEvent::UpdateRequest && watched == &m_window) {
        m_isUpdating = true;
        watched->event(event);
        m_isUpdating = false;
        endRound();
        return true;
    }
    const auto *widget = qobject_cast<QWidget *>(watched);
    if (m_isUpdating && event->type() == QEvent::Paint && widget && widget->window() == &m_window)
        m_round += static_cast<QPaintEvent *>(event)->region().translated(widget->mapTo(&m_window, QPoint()));
    return false;
}

void PaintMeter::endRound()
{
    if (m_ignored)
        m_round -= QRect(m_ignored->mapTo(&m_window, QPoint()), m_ignored->size());
    for (const QRect &rect : std::exchange(m_round, {}))
        m_bytes += qint64{4} * rect.width() * rect.height();
}

} // namespace qmc::test
