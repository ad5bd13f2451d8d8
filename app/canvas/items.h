#pragma once

#include "app/picture/painting.h"

#include <QGraphicsItem>
#include <QGraphicsScene>

namespace qmc {

/// Paints one face, and repaints only when the face or its emphasis really changes.
template <typename Face>
class FaceItem : public QGraphicsItem
{
public:
    using Paint = void (*)(QPainter &, const Face &, const Theme &, const Emphasis &);
    /// Where two faces of the same extent can look different; null for anywhere. Each pixel counts on a forwarded
    /// display.
    using Damage = QList<QRectF> (*)(const Face &before, const Face &after);

    FaceItem(Paint paint, Damage damage, const Theme *const &theme) : m_paint(paint), m_damage(damage), m_theme(theme)
    {
    }

    void setFace(const Face &face, QRectF (*extentOf)(const Face &), int layer)
    {
        if (face == m_face)
            return;
        if (const QRectF extent = extentOf(face); extent != m_extent) {
            prepareGeometryChange();
            m_extent = extent;
        } else {
            for (const QRectF &part : m_damage ? m_damage(m_face, face) : QList{m_extent})
                scene()->update(part.translated(pos()));
        }
        m_face = face;
        setZValue(layer);
    }

    void setEmphasis(const Emphasis &emphasis)
    {
        if (std::exchange(m_emphasis, emphasis) != emphasis)
            update();
    }

    const Face &face() const { return m_face; }
    const Emphasis &emphasis() const { return m_emphasis; }
    QRectF boundingRect() const override { return m_extent; }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/, QWidget * /*widget*/) override
    {
        m_paint(*painter, m_face, *m_theme, m_emphasis);
    }

private:
    Paint m_paint;
    Damage m_damage;
    const Theme *const &m_theme;
    Face m_face;
    QRectF m_extent;
    Emphasis m_emphasis;
};

using CardItem = FaceItem<CardFace>;
using WireItem = FaceItem<WireFace>;

} // namespace qmc
