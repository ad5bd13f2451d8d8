#pragma once

#include "app/canvas/highlights.h"
#include "app/canvas/items.h"

#include <QGraphicsScene>

namespace qmc {

/// One item for each card, line and switch of a picture.
class Scene : public QGraphicsScene
{
public:
    explicit Scene(QObject *parent = nullptr);

    const Theme &theme() const { return *m_theme; }
    void setTheme(const Theme &theme);
    void setPicture(const Picture &picture, const Highlights &highlights);
    void setHighlights(const Picture &picture, const Highlights &highlights);
    /// The line from a pad to the pointer; empty for none.
    void setDragLine(const Spline &spline);

    Emphasis emphasisOf(const CardFace &card) const { return m_cards.value(card.key)->emphasis(); }
    Emphasis emphasisOf(const WireFace &wire) const { return m_lines.value(wire.key)->emphasis(); }

private:
    const Theme *m_theme = &Theme::of(Theme::Kind::Light);
    QHash<QString, CardItem *> m_cards;
    QHash<QString, WireItem *> m_lines;
    QHash<QString, WireItem *> m_markers;
    QGraphicsPathItem *m_dragLine;
};

} // namespace qmc
