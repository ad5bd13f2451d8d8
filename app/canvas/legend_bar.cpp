#include "app/canvas/legend_bar.h"

#include "app/picture/legend.h"

#include <QPainter>

namespace qmc {
namespace {

constexpr int legendInset = 12;

} // namespace

LegendBar::LegendBar(const Scene &scene, QWidget *parent) : QWidget(parent), m_scene(scene)
{
    setAccessibleName(Tr::tr("Legend"));
    setAttribute(Qt::WA_OpaquePaintEvent);
}

int LegendBar::heightForWidth(int width) const
{
    return qRound(Legend(width - 2 * legendInset, nullptr).size().height()) + 2;
}

void LegendBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_scene.theme().background);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(legendInset, 0.5);
    Legend(width() - 2 * legendInset, nullptr).paint(painter, m_scene.theme());
}

} // namespace qmc
