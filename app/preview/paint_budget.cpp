#include "app/preview/paint_budget.h"

#include <QPaintEvent>
#include <QWidget>

namespace qmc {
namespace {

/// The documented limit is 2 MB/s. The rest is left for the protocol and the other widgets.
constexpr qint64 forwardedBytesPerSecond = 1'700'000;
constexpr int bytesPerScreenPixel = 4;

} // namespace

PaintBudget::PaintBudget(QObject *parent) : QObject(parent)
{
    m_pause.setSingleShot(true);
    m_pause.setTimerType(Qt::PreciseTimer);
    connect(&m_pause, &QTimer::timeout, this, &PaintBudget::renewed);
}

void PaintBudget::watch(QWidget &widget)
{
    widget.installEventFilter(this);
}

bool PaintBudget::eventFilter(QObject *watched, QEvent *event)
{
    if (!m_isLimited || event->type() != QEvent::Paint)
        return false;
    const qreal ratio = static_cast<QWidget *>(watched)->devicePixelRatio();
    qint64 bytes = 0;
    for (const QRect &rect : static_cast<QPaintEvent *>(event)->region())
        bytes += qint64(ratio * ratio * rect.width() * rect.height()) * bytesPerScreenPixel;
    const std::chrono::nanoseconds cost(bytes * std::nano::den / forwardedBytesPerSecond);
    m_sent.setRemainingTime(m_sent.remainingTimeAsDuration() + cost, Qt::PreciseTimer);
    m_pause.start(int(m_sent.remainingTime()));
    return false;
}

} // namespace qmc
