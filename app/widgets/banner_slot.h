#pragma once

#include "app/widgets/banner.h"

namespace qmc {

/// The banner's place in a layout. Making room repaints all that is below, which is slow on a forwarded display, so
/// an answer to a click floats over it until makeRoom(). A warning, which stays, gets its room at once.
class BannerSlot : public QWidget
{
public:
    explicit BannerSlot(Banner &banner);

    void makeRoom();
    QSize sizeHint() const override { return {0, m_room}; }

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void place();

    Banner &m_banner;
    int m_room = 0;
};

} // namespace qmc
