#pragma once

#include "app/picture/card_face.h"
#include "app/picture/theme.h"

class QPainter;

namespace qmc {

/// While the view is zoomed out, the card under the pointer is shown in full beside itself.
class CardPopup
{
public:
    CardPopup() = default;
    /// `cardOnScreen` and `view` are in the viewport's pixels.
    CardPopup(CardFace card, const QRect &cardOnScreen, const QRect &view);

    /// Null when nothing is shown.
    QRect rect() const { return m_rect; }
    const CardFace &card() const { return m_card; }
    void paint(QPainter &painter, const Theme &theme) const;

    bool operator==(const CardPopup &) const = default;

private:
    CardFace m_card;
    QRect m_rect;
    qreal m_scale = 1;
};

} // namespace qmc
