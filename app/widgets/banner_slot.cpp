#include "app/widgets/banner_slot.h"

#include <QEvent>

namespace qmc {

BannerSlot::BannerSlot(Banner &banner) : QWidget(banner.parentWidget()), m_banner(banner)
{
    setFixedHeight(0);
    banner.installEventFilter(this);
    connect(&banner, &Banner::messageChanged, this, [this] {
        place();
        if (m_banner.mood() == Mood::Warning)
            makeRoom();
    });
}

void BannerSlot::makeRoom()
{
    setFixedHeight(m_banner.isHidden() ? 0 : m_banner.height());
}

void BannerSlot::place()
{
    m_banner.setGeometry(x(), y(), width(), m_banner.heightForWidth(width()));
    if (maximumHeight() > 0)
        makeRoom();
}

bool BannerSlot::event(QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
        place();
    return QWidget::event(event);
}

bool BannerSlot::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::HideToParent)
        makeRoom();
    return false;
}

} // namespace qmc
