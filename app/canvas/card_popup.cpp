#include "app/canvas/card_popup.h"

#include "app/picture/overview.h"
#include "app/picture/painting.h"

#include <QPainter>

#include <algorithm>

namespace qmc {
namespace {

constexpr int popupFrameWidth = 11;
constexpr int popupGap = 4;

} // namespace

CardPopup::CardPopup(CardFace card, const QRect &cardOnScreen, const QRect &view) : m_card(std::move(card))
{
    m_card.feeders.clear();
    m_card.trunks.clear();
    m_card.dimmed = false;
    m_scale = std::clamp<qreal>((view.height() - 2 * popupFrameWidth) / m_card.size.height(), detailedZoom(), 1);
    m_rect.setSize((m_card.size * m_scale).toSize() + 2 * QSize(popupFrameWidth, popupFrameWidth));
    m_rect.moveCenter(cardOnScreen.center());
    // Above or below, it leaves the card's own links in sight.
    if (cardOnScreen.bottom() + popupGap + m_rect.height() <= view.bottom())
        m_rect.moveTop(cardOnScreen.bottom() + popupGap);
    else if (cardOnScreen.top() - popupGap - m_rect.height() >= view.top())
        m_rect.moveBottom(cardOnScreen.top() - popupGap);
    else if (cardOnScreen.center().x() < view.center().x())
        m_rect.moveLeft(cardOnScreen.right() + 4 * popupGap);
    else
        m_rect.moveRight(cardOnScreen.left() - 4 * popupGap);
    m_rect.moveLeft(std::max(view.left(), std::min(m_rect.left(), view.right() - m_rect.width())));
    m_rect.moveTop(std::max(view.top(), std::min(m_rect.top(), view.bottom() - m_rect.height())));
}

void CardPopup::paint(QPainter &painter, const Theme &theme) const
{
    if (m_rect.isNull())
        return;
    painter.setPen(theme.muted);
    painter.setBrush(theme.background);
    painter.drawRoundedRect(QRectF(m_rect).adjusted(0.5, 0.5, -0.5, -0.5), popupFrameWidth, popupFrameWidth);
    painter.translate(m_rect.topLeft() + QPointF(popupFrameWidth + 0.5, popupFrameWidth + 0.5));
    painter.scale(m_scale, m_scale);
    paintCard(painter, m_card, theme);
}

} // namespace qmc
