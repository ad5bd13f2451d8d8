#include "app/widgets/repaint_blocker.h"

#include <QEvent>

#include <QtMath>
#include <cstring>
#include <utility>

namespace qmc {
namespace {

constexpr int tile = 2;
/// X spends as many bytes on announcing a rectangle as on the pixels of a gap this wide.
constexpr int maxMergedGap = 4;

bool differs(const QImage &before, const QImage &after, const QRect &area)
{
    const qreal ratio = after.devicePixelRatio();
    const QRect pixels =
        QRectF(QPointF(area.topLeft()) * ratio, QSizeF(area.size()) * ratio).toAlignedRect() & after.rect();
    const qsizetype offset = qsizetype{4} * pixels.left();
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        if (std::memcmp(before.constScanLine(y) + offset, after.constScanLine(y) + offset,
                        size_t{4} * pixels.width()) != 0)
            return true;
    }
    return false;
}

} // namespace

RepaintBlocker::RepaintBlocker(QWidget &widget) : QObject(&widget), m_widget(widget)
{
    constexpr int settleMs = 30;
    m_settled.setSingleShot(true);
    m_settled.setInterval(settleMs);
    connect(&m_settled, &QTimer::timeout, this, &RepaintBlocker::end);
    widget.installEventFilter(this);
}

void RepaintBlocker::begin()
{
    if (!m_widget.isVisible())
        return;
    if (!m_settled.isActive()) {
        m_onScreen = m_widget.grab().toImage();
        m_widget.setUpdatesEnabled(false);
        if (QWidget *parent = m_widget.parentWidget())
            parent->installEventFilter(this);
    }
    m_settled.start();
}

void RepaintBlocker::prolong()
{
    if (m_settled.isActive())
        m_settled.start();
}

bool RepaintBlocker::eventFilter(QObject *watched, QEvent *event)
{
    const bool paintedOver = watched != &m_widget && event->type() == QEvent::Paint;
    if (paintedOver || event->type() == QEvent::Show || event->type() == QEvent::Resize)
        repaintWhole();
    return false;
}

void RepaintBlocker::end()
{
    const QImage before = std::exchange(m_onScreen, {});
    // This is setUpdatesEnabled(true) without its repaint of everything.
    const QWidgetList widgets = m_widget.findChildren<QWidget *>() + QWidgetList{&m_widget};
    for (QWidget *widget : widgets) {
        widget->setAttribute(Qt::WA_ForceUpdatesDisabled, false);
        widget->setAttribute(Qt::WA_UpdatesDisabled, false);
    }
    const QImage after = before.isNull() ? QImage() : m_widget.grab().toImage();
    const bool comparable = !before.isNull() && before.size() == after.size() && after.depth() == 32;
    const QRegion changed = comparable ? differingRegion(before, after) : QRegion(m_widget.rect());
    // An update leaves out a widget's opaque children.
    for (QWidget *widget : widgets)
        widget->update(changed.translated(-widget->mapTo(&m_widget, QPoint())));
}

QRegion differingRegion(const QImage &before, const QImage &after)
{
    const QSizeF size = after.deviceIndependentSize();
    QRegion region;
    for (int top = 0; top < size.height(); top += tile) {
        if (!differs(before, after, {0, top, qCeil(size.width()), tile}))
            continue;
        QRect run;
        for (int left = 0; left < size.width(); left += tile) {
            const QRect square(left, top, tile, tile);
            if (!differs(before, after, square))
                continue;
            if (left - run.right() - 1 > maxMergedGap)
                region += std::exchange(run, {});
            run |= square;
        }
        region += run;
    }
    return region;
}

} // namespace qmc
