#include "app/canvas/canvas.h"

#include "app/canvas/hints.h"
#include "app/picture/overview.h"
#include "app/widgets/plain_text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace qmc {
namespace {

constexpr int dragThreshold = 4;
constexpr qsizetype maxWiresForFineUpdates = 150;

/// A camera or a node needs no popup then, which would cover its way.
bool showsAllWhenCompact(const CardFace &card, qreal zoom)
{
    return card.pads.size() == 1 && card.crops.isEmpty() && overviewOf(card, zoom).shows == Overview::Shows::Routes;
}

QRectF extentOfPart(const Picture &picture, const Selection &part)
{
    const Hit hit = hitFor(picture, part);
    return hit.card ? QRectF(hit.cardPosition, hit.card->size) : hit.wire ? markerExtentOf(*hit.wire) : QRectF();
}

} // namespace

Canvas::Canvas(Document &document, SelectionModel &selection, Comparison &comparison, Editor &editor,
               Presenter &presenter, QWidget *parent)
    : Viewport(parent), m_document(document), m_selection(selection), m_comparison(comparison), m_editor(editor),
      m_presenter(presenter)
{
    setScene(&m_scene);
    viewport()->setMouseTracking(true);
    setAccessibleName(Tr::tr("Graph"));
    setAccessibleDescription(Tr::tr("The link table, Ctrl+L, has the same information as text."));
    connect(&presenter, &Presenter::pictureChanged, this, &Canvas::updatePicture);
    connect(&presenter, &Presenter::rearranged, this, &Canvas::frame);
    connect(this, &Viewport::viewChanged, this, [this] {
        // A pan may have copied it to another place.
        if (!std::exchange(m_cardPopup, {}).rect().isNull())
            viewport()->update();
    });
    connect(&document, &Document::deviceReplaced, this, [this] {
        m_gesture.reset();
        m_pickedCamera.reset();
        m_scene.setDragLine({});
    });
    connect(&selection, &SelectionModel::changed, this, [this] {
        if (const std::optional<EntityId> entity = entityOf(m_selection.current()))
            m_navigatedEntity = entity;
        updateHighlights();
    });
    connect(&document, &Document::stateChanged, this, [this] {
        hover(m_pointer);
        if (picture().cards.isEmpty())
            viewport()->update();
    });
}

QRectF Canvas::pictureRect(bool onlyDataPath) const
{
    QRectF rect = onlyDataPath ? picture().dataPathBounds() : picture().bounds();
    for (qsizetype i = 0; i < picture().cards.size(); ++i) {
        const CardFace &card = picture().cards[i];
        if (m_buttons.on(card) != Emphasis::Button::None && (card.carriesData || !onlyDataPath))
            rect |= playButtonRect(card, readableZoom()).translated(picture().positions[i]);
    }
    return rect;
}

void Canvas::frame()
{
    const Selection opened = std::exchange(m_opened, {});
    const QRectF dataPath = pictureRect(true);
    Framing framing{pictureRect(), dataPath.isEmpty() ? picture().activeBounds() : dataPath, readableZoom(),
                    zoomForDataPath(picture().cards)};
    if (std::exchange(m_openedInPlace, false)) {
        // The cameras are what the user finds their way by, so they stay in view however small that makes them.
        framing.part = dataPath | picture().cameraBounds() | extentOfPart(picture(), opened);
        framing.minZoom = 0;
        fit(framing);
        return;
    }
    fit(framing);
    showPart(opened);
}

void Canvas::setCardPopup(const Hit &hit)
{
    CardPopup peek;
    if (hit.card && zoom() < detailedZoom() && !showsAllWhenCompact(*hit.card, zoom()))
        peek = {*hit.card, mapFromScene(QRectF(hit.cardPosition, hit.card->size)).boundingRect(), viewport()->rect()};
    if (peek != m_cardPopup)
        viewport()->update(QRegion(std::exchange(m_cardPopup, peek).rect()) | peek.rect());
}

Highlights Canvas::currentHighlights() const
{
    return {m_document.topology(), m_selection.current(), isDragging() ? m_gesture->pad : std::nullopt,
            m_comparison.differences()};
}

void Canvas::updatePicture()
{
    m_highlights = currentHighlights();
    updateHover();
    changeItems([this] { m_scene.setPicture(picture(), m_highlights); });
    // Many lines are drawn much faster through one rectangle than through a region of several.
    setViewportUpdateMode(picture().wires.size() > maxWiresForFineUpdates ? BoundingRectViewportUpdate
                                                                          : MinimalViewportUpdate);
    if (picture().cards.isEmpty())
        viewport()->update();
}

void Canvas::updateHighlights()
{
    m_highlights = currentHighlights();
    updateHover();
    changeItems([this] { m_scene.setHighlights(m_highlights); });
}

void Canvas::hover(std::optional<QPoint> position)
{
    m_pointer = position;
    if (updateHover())
        changeItems([this] { m_scene.setHighlights(m_highlights); });
}

bool Canvas::updateHover()
{
    const bool dragging = isDragging();
    m_buttons.hovered = m_pointer && !dragging ? buttonUnder(*m_pointer) : std::nullopt;
    const Hit hit = m_pointer && !dragging && !m_buttons.hovered ? hitUnder(*m_pointer) : Hit();
    const auto *selectedLink = std::get_if<LinkId>(&m_selection.current());
    Hint hint = !m_pointer && selectedLink && hasFocus() ? hintFor(m_document, m_editor, *selectedLink)
                                                         : hintFor(m_document, m_editor, hit);
    if (m_buttons.hovered)
        hint = {m_buttons.hint(m_document.topology(), *m_buttons.hovered), Qt::PointingHandCursor};
    else if (const CardFace *group = groupAt(picture(), hit))
        hint = {Tr::tr("Click to edit this group's %n link(s) as a matrix", nullptr, int(group->links.size())),
                Qt::PointingHandCursor};
    setCardPopup(hit);

    const Qt::CursorShape dragCursor = m_gesture && m_gesture->pad ? Qt::CrossCursor : Qt::ClosedHandCursor;
    if (const Qt::CursorShape cursor = dragging ? dragCursor : hint.cursor; cursor != viewport()->cursor().shape())
        viewport()->setCursor(cursor);
    if (std::exchange(m_hint, hint.text) != hint.text) {
        QToolTip::hideText();
        emit hintChanged(m_hint);
    }
    std::optional<EntityId> subject = m_buttons.hovered ? m_buttons.hovered : m_pickedCamera;
    if (hit.card && !hit.card->isStack() && (hit.card->isCamera || hit.card->role == Role::Node))
        subject = hit.card->entities.first();
    const bool waysChanged = m_highlights.pickOut(m_document.topology(), picture(), subject);
    const bool buttonsChanged = m_highlights.setButtons(m_buttons);
    return m_highlights.setHover(hit.wire && !hit.onBadge ? hit.wire->key : QString(), hint.leaving) ||
           buttonsChanged || waysChanged;
}

void Canvas::setPlaying(const QList<EntityId> &nodes)
{
    m_buttons.playing = nodes;
    hover(m_pointer);
    // A stream can also be started from a menu, so unfold its node to keep the stop button visible.
    if (std::ranges::any_of(nodes, [this](EntityId node) {
            const CardFace *card = hitFor(picture(), node).card;
            return card && card->isStack();
        }))
        m_presenter.unfold(nodes, {});
}

void Canvas::setPlayable(bool playable)
{
    m_buttons.shown = playable;
    hover(m_pointer);
}

void Canvas::pickOutCamera(std::optional<EntityId> camera)
{
    m_pickedCamera = camera;
    hover(m_pointer);
}

void Canvas::reveal(const Selection &selection)
{
    m_selection.select(selection);
    const Hit hit = hitFor(picture(), selection);
    const auto *link = std::get_if<LinkId>(&selection);
    const std::optional<EntityId> entity = entityOf(selection);
    if (hit.selection() == selection || (!link && !entity)) {
        showPart(m_selection.current());
        return;
    }
    m_opened = selection;
    if (m_presenter.view().focus && !hit.card && !hit.wire)
        m_presenter.setFocus({});
    link ? m_presenter.unfold({}, {*link}) : m_presenter.unfold({*entity}, {});
}

void Canvas::showPart(const Selection &part)
{
    if (const QRectF extent = extentOfPart(picture(), part); !extent.isNull())
        bringIntoView(extent);
}

void Canvas::activateSelection()
{
    const Hit hit = hitFor(picture(), m_selection.current());
    if (const auto *link = std::get_if<LinkId>(&m_selection.current()))
        m_editor.toggle(LinkId(*link));
    else if (hit.card && m_buttons.on(*hit.card) != Emphasis::Button::None)
        emit playRequested(hit.card->entities.first());
    else
        activate(hit);
}

void Canvas::activate(const Hit &hit)
{
    if (const CardFace *group = groupAt(picture(), hit)) {
        emit matrixRequested(QList(group->links));
    } else if (hit.wire && hit.wire->isBundle()) {
        m_opened = hit.wire->links.first();
        m_openedInPlace = true;
        m_presenter.unfold({}, QList(hit.wire->links));
    } else if (hit.onBadge) {
        offerRemedies(*hit.wire);
    } else if (hit.wire) {
        m_editor.toggle(hit.wire->links.first());
    } else if (hit.card && hit.card->isStack()) {
        m_opened = hit.card->entities.first();
        m_openedInPlace = true;
        m_presenter.unfold(QList(hit.card->entities), {});
    } else {
        m_selection.select(hit.selection());
    }
}

void Canvas::mousePressEvent(QMouseEvent *event)
{
    if (m_gesture || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)) {
        cancelGesture();
        return;
    }
    m_gesture = Gesture{.origin = event->pos(), .last = event->pos(), .clickable = event->button() == Qt::LeftButton};
    m_gesture->button = buttonUnder(event->pos());
    const Hit hit = m_gesture->clickable && !m_gesture->button ? hitUnder(event->pos()) : Hit();
    if (hit.wire) {
        m_gesture->wireKey = hit.wire->key;
        m_gesture->onBadge = hit.onBadge;
    } else if (hit.onPadDot && !hit.card->isStack()) {
        m_gesture->pad = std::get<PadId>(hit.selection());
        m_gesture->padPoint = hit.cardPosition + hit.pad->point;
    } else if (hit.card) {
        m_gesture->cardKey = hit.card->key;
        m_gesture->grip = scenePointAt(event->pos()) - hit.cardPosition;
    }
}

void Canvas::mouseDoubleClickEvent(QMouseEvent *event)
{
    // The first click may have opened a stack or bundle; the second must not hit whatever lies there now.
    const bool sameWire = hitUnder(event->pos()).wire && hitUnder(event->pos()).wire->key == m_lastToggled;
    mousePressEvent(event);
    if (m_gesture && !sameWire)
        m_gesture->clickable = false;
}

void Canvas::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_gesture) {
        hover(event->pos());
        return;
    }
    if (!m_gesture->moved && (event->pos() - m_gesture->origin).manhattanLength() > dragThreshold) {
        m_gesture->moved = true;
        updateHighlights();
    }
    if (m_gesture->moved)
        drag(event->pos());
}

void Canvas::drag(QPoint position)
{
    const QPointF point = scenePointAt(position);
    const Direction direction = m_presenter.style().direction;
    if (m_gesture->pad)
        m_scene.setDragLine(alongFlow(smoothSpline(alongFlow({m_gesture->padPoint, point}, direction)), direction));
    else if (!m_gesture->cardKey.isEmpty())
        m_presenter.dragCard(m_gesture->cardKey, point - m_gesture->grip);
    else
        panBy(position - m_gesture->last);
    m_gesture->last = position;
}

void Canvas::mouseReleaseEvent(QMouseEvent *event)
{
    if (!m_gesture)
        return;
    const Gesture gesture = *m_gesture;
    m_pointer = event->pos();
    cancelGesture();
    if (gesture.moved && gesture.pad) {
        const Hit target = viewport()->rect().contains(event->pos()) ? hitUnder(event->pos()) : Hit();
        if (target.card && target.card->entities == QList{gesture.pad->entity})
            dropRoute(*gesture.pad, scenePointAt(event->pos()));
        else if (target.card)
            dropLink(*gesture.pad, target);
    } else if (!gesture.moved && gesture.clickable &&
               (event->pos() - gesture.origin).manhattanLength() <= dragThreshold) {
        const Hit hit = hitUnder(gesture.origin);
        m_lastToggled = hit.wire && !hit.wire->isBundle() ? hit.wire->key : QString();
        // The picture may have changed since the press.
        if (gesture.button != buttonUnder(gesture.origin) || gesture.onBadge != hit.onBadge)
            return;
        if (gesture.button)
            emit playRequested(*gesture.button);
        else if (gesture.wireKey == (hit.wire ? hit.wire->key : QString()))
            activate(hit);
    }
}

void Canvas::cancelGesture()
{
    const bool dragged = isDragging();
    m_gesture.reset();
    m_scene.setDragLine({});
    m_presenter.dropCard();
    updateHighlights();
    if (dragged)
        emit dragEnded();
}

void Canvas::contextMenuEvent(QContextMenuEvent *event)
{
    Hit hit = hitFor(picture(), m_selection.current());
    QPoint position = event->globalPos();
    if (event->reason() == QContextMenuEvent::Mouse) {
        hit = hitUnder(event->pos());
        m_selection.select(hit.selection());
    } else if (hit.card || hit.wire) {
        position = viewport()->mapToGlobal(
            mapFromScene(hit.wire ? hit.wire->track.marker : hit.cardPosition + hit.card->header.center()));
    }
    QList<LinkId> bundle;
    if (hit.selection() == Selection() && m_selection.current() == Selection())
        bundle = hit.wire ? hit.wire->links : hit.card ? hit.card->links : bundle;
    emit menuRequested(position, bundle);
}

bool Canvas::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave) {
        hover(std::nullopt);
    } else if (event->type() == QEvent::ToolTip) {
        QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(), plainToolTip(m_hint), viewport());
        return true;
    }
    return Viewport::viewportEvent(event);
}

void Canvas::drawForeground(QPainter *painter, const QRectF & /*rect*/)
{
    if (!m_cardPopup.rect().isNull()) {
        painter->save();
        painter->resetTransform();
        m_cardPopup.paint(*painter, m_scene.theme());
        painter->restore();
    }
    if (!picture().cards.isEmpty() || m_document.opening())
        return;
    QString text = Tr::tr("This device has no entities.");
    if (!m_document.isOpen())
        text = Tr::tr("Choose a device, open a dump with Ctrl+O, or paste the output of media-ctl -p.");
    else if (m_presenter.isLayingOut())
        text = Tr::tr("Arranging…");
    else if (!m_document.topology().entities.isEmpty())
        text = Tr::tr("No link is enabled. Choose the view \"All\" to see the rest.");
    painter->save();
    painter->resetTransform();
    painter->setPen(m_scene.theme().muted);
    painter->drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, text);
    painter->restore();
}

} // namespace qmc
