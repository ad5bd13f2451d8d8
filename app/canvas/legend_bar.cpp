#include "app/canvas/legend_bar.h"

#include <QPainter>

namespace qmc {
namespace {

constexpr int legendInset = 12;

} // namespace

LegendBar::LegendBar(const Scene &scene, QWidget *parent) : QWidget(parent), m_scene(scene)
{
    setAccessibleName(Tr::tr("Legend"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&scene, &Scene::pictureSet, this, &LegendBar::follow);
}

void LegendBar::follow(const Picture &picture)
{
    const Legend::Kinds kinds = Legend::kindsIn(picture);
    if (kinds == m_kinds)
        return;
    const int room = width() - 2 * legendInset;
    update(Legend(room, kinds).differenceFrom(Legend(room, m_kinds)).translated(legendInset, 0));
    const int before = heightForWidth(width());
    m_kinds = kinds;
    if (heightForWidth(width()) != before)
        updateGeometry();
}

int LegendBar::heightForWidth(int width) const
{
    return qRound(std::max(Legend(width - 2 * legendInset, m_kinds).size().height(), Legend::rowHeight())) + 2;
}

void LegendBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_scene.theme().background);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(legendInset, 0.5);
    Legend(width() - 2 * legendInset, m_kinds).paint(painter, m_scene.theme());
}

} // namespace qmc
