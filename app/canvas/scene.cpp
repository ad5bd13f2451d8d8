#include "app/canvas/scene.h"

namespace qmc {
namespace {

enum SceneLayer { LineLayer = 0, MarkerLayer = 10, CardLayer = 20, DragLayer = 30 };

/// Far more than any graph, so that panning and zooming never meet an edge.
constexpr qreal sceneReach = 1e6;
constexpr qsizetype mostItemsRemovedSingly = 500;

void paintLineQuickly(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    paintWireLine(painter, wire, theme, emphasis, true);
}

/// Keeps the items whose faces are still there, so that what did not change is not repainted.
template <typename Face, typename Place>
void syncItems(QGraphicsScene &scene, QHash<QString, FaceItem<Face> *> &items, const QList<Face> &faces,
               typename FaceItem<Face>::Paint paint, const Theme *const &theme, Place place)
{
    QHash<QString, FaceItem<Face> *> unused = std::exchange(items, {});
    for (qsizetype i = 0; i < faces.size(); ++i) {
        if (items.contains(faces[i].key))
            continue;
        FaceItem<Face> *item = unused.take(faces[i].key);
        if (!item) {
            item = new FaceItem<Face>(paint, theme);
            scene.addItem(item);
        }
        items.insert(faces[i].key, item);
        place(*item, i);
    }
    qDeleteAll(unused);
}

} // namespace

Scene::Scene(QObject *parent) : QGraphicsScene(-sceneReach, -sceneReach, 2 * sceneReach, 2 * sceneReach, parent)
{
    setItemIndexMethod(NoIndex);
    m_dragLine = addPath({});
    m_dragLine->setZValue(DragLayer);
    setTheme(*m_theme);
}

void Scene::setTheme(const Theme &theme)
{
    m_theme = &theme;
    m_dragLine->setPen(QPen(theme.accent, 2, Qt::SolidLine, Qt::RoundCap));
    setBackgroundBrush(theme.background);
}

void Scene::setPicture(const Picture &picture, const Highlights &highlights)
{
    // Items leave a scene one by one in quadratic time, and all together in linear.
    if (m_lines.size() - picture.wires.size() > mostItemsRemovedSingly) {
        removeItem(m_dragLine);
        clear();
        addItem(m_dragLine);
        m_cards.clear();
        m_lines.clear();
        m_markers.clear();
    }
    syncItems(*this, m_cards, picture.cards, paintCard, m_theme, [&](CardItem &item, qsizetype i) {
        item.setFace(picture.cards[i], extentOf(picture.cards[i]));
        item.setPos(picture.positions[i]);
        item.setZValue(CardLayer);
    });
    syncItems(*this, m_lines, picture.wires, paintLineQuickly, m_theme, [&](WireItem &item, qsizetype i) {
        item.setFace(picture.wires[i], lineExtentOf(picture.wires[i]));
        item.setZValue(LineLayer + static_cast<int>(picture.wires[i].style));
    });
    syncItems(*this, m_markers, picture.wires, paintWireMarker, m_theme, [&](WireItem &item, qsizetype i) {
        item.setFace(picture.wires[i], markerExtentOf(picture.wires[i]));
        item.setZValue(MarkerLayer + static_cast<int>(picture.wires[i].style));
    });
    setHighlights(picture, highlights);
}

void Scene::setHighlights(const Picture &picture, const Highlights &highlights)
{
    for (const CardFace &card : picture.cards)
        m_cards.value(card.key)->setEmphasis(highlights.of(card));
    for (const WireFace &wire : picture.wires) {
        const Emphasis emphasis = highlights.of(wire);
        m_lines.value(wire.key)->setEmphasis(emphasis);
        m_markers.value(wire.key)->setEmphasis(emphasis);
    }
}

void Scene::setDragLine(const Spline &spline)
{
    m_dragLine->setPath(spline.isEmpty() ? QPainterPath() : pathOf(spline));
}

} // namespace qmc
