#pragma once

#include "app/picture/painting.h"

#include <QGraphicsItem>

namespace qmc {

/// Paints one face, and repaints only when the face or its emphasis really changes.
template <typename Face>
class FaceItem : public QGraphicsItem
{
public:
    using Paint = void (*)(QPainter &, const Face &, const Theme &, const Emphasis &);

    FaceItem(Paint paint, const Theme *const &theme) : m_paint(paint), m_theme(theme) {}

    void setFace(const Face &face, QRectF (*extentOf)(const Face &), int layer)
    {
        if (face == m_face)
            return;
        prepareGeometryChange();
        m_face = face;
        m_extent = extentOf(face);
        setZValue(layer);
        update();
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
    const Theme *const &m_theme;
    Face m_face;
    QRectF m_extent;
    Emphasis m_emphasis;
};

using CardItem = FaceItem<CardFace>;
using WireItem = FaceItem<WireFace>;

} // namespace qmc
