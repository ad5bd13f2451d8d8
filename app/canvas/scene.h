#pragma once

#include "app/canvas/highlights.h"
#include "app/canvas/items.h"

#include <QGraphicsScene>

namespace qmc {

/// One item for each card, line and switch of a picture.
class Scene : public QGraphicsScene
{
    Q_OBJECT

public:
    explicit Scene(QObject *parent = nullptr);

    const Theme &theme() const { return *m_theme; }
    void setTheme(const Theme &theme);
    void setPicture(const Picture &picture, const Highlights &highlights);
    void setHighlights(const Highlights &highlights);
    /// The line from a pad to the pointer; empty for none.
    void setDragLine(const Spline &spline);

    Emphasis emphasisOf(const CardFace &card) const;
    Emphasis emphasisOf(const WireFace &wire) const;

signals:
    void pictureSet(const qmc::Picture &picture);

private:
    const Theme *m_theme = &Theme::of(Theme::Kind::Light);
    QList<CardItem *> m_cards;
    QList<WireItem *> m_lines;
    QList<WireItem *> m_markers;
    QGraphicsPathItem *m_dragLine;
};

} // namespace qmc
