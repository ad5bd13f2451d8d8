// What the canvas does with keys.

#include "app/canvas/canvas.h"

#include <QKeyEvent>

namespace qmc {
namespace {

constexpr int keyPanStep = 60;
constexpr int keyMoveStep = 10;

} // namespace

void Canvas::moveSelectedCard(QPoint direction)
{
    if (const Hit hit = hitFor(picture(), m_selection.current()); hit.card)
        m_presenter.dragCard(QString(hit.card->key), hit.cardPosition + direction * keyMoveStep);
}

void Canvas::keyReleaseEvent(QKeyEvent *event)
{
    // A key that is held down moves the card in one undo step.
    if (!event->isAutoRepeat() && !m_gesture)
        m_presenter.dropCard();
}

void Canvas::keyPressEvent(QKeyEvent *event)
{
    static const QHash<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const QPoint direction = arrows.value(event->key());
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const Selection selection = m_selection.current();
    const auto moveTo = [this](const Selection &next) {
        m_pointer.reset();
        m_selection.select(next);
        showPart(m_selection.current());
    };
    if (!direction.isNull() && event->modifiers().testFlag(Qt::ControlModifier)) {
        panBy(-direction * keyPanStep);
    } else if (!direction.isNull()) {
        shift ? moveSelectedCard(direction) : moveTo(cardTowards(picture(), selection, direction));
    } else if (event->key() == Qt::Key_L && m_navigatedEntity) {
        moveTo(nextLinkOf(m_document.topology(), *m_navigatedEntity, selection, shift));
    } else if (event->key() == Qt::Key_P && m_navigatedEntity) {
        moveTo(nextPadOf(m_document.topology(), *m_navigatedEntity, selection, shift));
    } else if (event->key() == Qt::Key_Space || event->key() == Qt::Key_Return) {
        if (event->isAutoRepeat() || event->modifiers() != Qt::NoModifier)
            return;
        activateSelection();
    } else if (event->key() == Qt::Key_Escape && (m_gesture || selection != Selection())) {
        m_gesture ? cancelGesture() : m_selection.select({});
    } else {
        event->ignore();
    }
}

} // namespace qmc
