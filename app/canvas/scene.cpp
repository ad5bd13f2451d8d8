#include "app/canvas/scene.h"

#include "app/picture/overview.h"
#include "app/picture/wire_marks.h"

namespace qmc {
namespace {

enum SceneLayer { LineLayer = 0, MarkerLayer = 10, CardLayer = 20, DragLayer = 30 };

/// Far more than any graph, so that panning and zooming never meet an edge.
constexpr qreal sceneHalfExtent = 1e6;
constexpr qsizetype maxItemsRemovedSingly = 500;

void paintLineIfVisible(QPainter &painter, const WireFace &wire, const Theme &theme, const Emphasis &emphasis)
{
    // A long curve is often out of sight although its bounding box is not.
    const QRectF visibleArea = painter.worldTransform().inverted().mapRect(QRectF(painter.viewport()));
    if (crosses(wire.track.spline, visibleArea.adjusted(-cardOverhang, -cardOverhang, cardOverhang, cardOverhang)))
        paintWireLine(painter, wire, theme, emphasis);
}

QRectF extentWithButton(const CardFace &card)
{
    const QRectF extent = extentOf(card).adjusted(0, 0, 0, card.carriesData ? compactApron - cardOverhang / 2 : 0);
    return card.captures ? extent | playButtonRect(card, 0.01).adjusted(-2, -2, 2, 2) : extent;
}

QRectF markerExtentAtAnyZoom(const WireFace &wire)
{
    return markerExtentOf(wire, maxMarkMagnification);
}

/// Often only a pad's dot has changed.
QList<QRectF> cardDamage(const CardFace &before, const CardFace &after)
{
    CardFace withNewDots = before;
    QList<QRectF> dots;
    for (PadSpot &pad : withNewDots.pads) {
        if (const PadSpot *now = after.pad(pad.index); now && std::exchange(pad.live, now->live) != now->live)
            dots.append({pad.point - QPointF(cardOverhang, cardOverhang), 2 * QSizeF(cardOverhang, cardOverhang)});
    }
    return withNewDots == after ? dots : QList{extentWithButton(after)};
}

/// Items are kept and given new faces, so that what did not change is not repainted.
template <typename Item>
void resizeItems(QGraphicsScene &scene, QList<Item *> &items, qsizetype count, typename Item::Paint paint,
                 typename Item::Damage damage, const Theme *const &theme)
{
    while (items.size() > count)
        delete items.takeLast();
    while (items.size() < count) {
        items.append(new Item(paint, damage, theme));
        scene.addItem(items.last());
    }
}

template <typename Face>
Emphasis emphasisAmong(const QList<FaceItem<Face> *> &items, const Face &face)
{
    const auto found = std::ranges::find(items, face.key, [](const FaceItem<Face> *item) { return item->face().key; });
    return found == items.end() ? Emphasis() : (*found)->emphasis();
}

} // namespace

Scene::Scene(QObject *parent)
    : QGraphicsScene(-sceneHalfExtent, -sceneHalfExtent, 2 * sceneHalfExtent, 2 * sceneHalfExtent, parent)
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
    // Removing items one by one takes quadratic time; clearing the scene is linear.
    if (m_lines.size() - picture.wires.size() > maxItemsRemovedSingly) {
        removeItem(m_dragLine);
        clear();
        addItem(m_dragLine);
        m_cards.clear();
        m_lines.clear();
        m_markers.clear();
    }
    resizeItems(*this, m_cards, picture.cards.size(), paintCard, cardDamage, m_theme);
    resizeItems(*this, m_lines, picture.wires.size(), paintLineIfVisible, nullptr, m_theme);
    resizeItems(*this, m_markers, picture.wires.size(), paintWireMarker, nullptr, m_theme);
    for (qsizetype i = 0; i < picture.cards.size(); ++i) {
        m_cards[i]->setFace(picture.cards[i], extentWithButton, CardLayer);
        m_cards[i]->setPos(picture.positions[i]);
    }
    for (qsizetype i = 0; i < picture.wires.size(); ++i) {
        const WireFace &wire = picture.wires[i];
        m_lines[i]->setFace(wire, lineExtentOf, LineLayer + static_cast<int>(wire.style));
        m_markers[i]->setFace(wire, markerExtentAtAnyZoom, MarkerLayer + static_cast<int>(wire.style));
    }
    setHighlights(highlights);
    emit pictureSet(picture);
}

void Scene::setHighlights(const Highlights &highlights)
{
    for (CardItem *card : std::as_const(m_cards))
        card->setEmphasis(highlights.of(card->face()));
    for (qsizetype i = 0; i < m_lines.size(); ++i) {
        const Emphasis emphasis = highlights.of(m_lines[i]->face());
        m_lines[i]->setEmphasis(emphasis);
        m_markers[i]->setEmphasis(emphasis);
    }
}

Emphasis Scene::emphasisOf(const CardFace &card) const
{
    return emphasisAmong(m_cards, card);
}

Emphasis Scene::emphasisOf(const WireFace &wire) const
{
    return emphasisAmong(m_lines, wire);
}

void Scene::setDragLine(const Spline &spline)
{
    m_dragLine->setPath(spline.isEmpty() ? QPainterPath() : pathOf(spline));
}

} // namespace qmc
