#include "app/widgets/banner_slot.h"

#include <QEvent>

#include <utility>

namespace qmc {

BannerSlot::BannerSlot(Banner &banner) : QWidget(banner.parentWidget()), m_banner(banner)
{
    // A fixed height would push the window off the screen: before the first layout, the text is very narrow and tall.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    banner.installEventFilter(this);
    connect(&banner, &Banner::messageChanged, this, [this] {
        place();
        if (m_banner.statusKind() == StatusKind::Warning)
            makeRoom();
    });
}

void BannerSlot::makeRoom()
{
    if (const int room = m_banner.isHidden() ? 0 : m_banner.height(); std::exchange(m_room, room) != room)
        updateGeometry();
}

void BannerSlot::place()
{
    m_banner.setGeometry(x(), y(), width(), m_banner.heightForWidth(width()));
    if (m_room > 0)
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
