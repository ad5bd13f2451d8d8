#pragma once

#include "app/canvas/card_popup.h"
#include "app/canvas/hit.h"
#include "app/canvas/presenter.h"
#include "app/canvas/scene.h"
#include "app/canvas/viewport.h"
#include "app/document/comparison.h"
#include "app/document/selection_model.h"

namespace qmc {

/// The node editor: turns the mouse and keys into selections, moves and edits.
class Canvas : public Viewport
{
    Q_OBJECT

public:
    Canvas(Document &document, SelectionModel &selection, Comparison &comparison, Editor &editor, Presenter &presenter,
           QWidget *parent = nullptr);

    const Picture &picture() const { return m_presenter.picture(); }
    Scene &graphScene() { return m_scene; }
    const CardPopup &peek() const { return m_cardPopup; }
    bool isDragging() const { return m_gesture && m_gesture->moved; }
    void fitPicture() { fit({pictureRect()}); }
    /// Selects it and shows it, unfolding what hides it.
    void reveal(const Selection &selection);
    /// Turns these nodes' play buttons into stop buttons.
    void setPlaying(const QList<EntityId> &nodes);
    /// Whether capture nodes have buttons at all.
    void setPlayable(bool playable);
    /// Picks out this camera's way, as pointing at its card does.
    void pickOutCamera(std::optional<EntityId> camera);

signals:
    /// The node's button was pressed, whether it shows play or stop.
    void playRequested(qmc::EntityId node);
    /// A group of blocks was clicked, whose links are best edited as a matrix.
    void matrixRequested(const QList<qmc::LinkId> &links);
    void dragEnded();
    void hintChanged(const QString &hint);
    /// With the links of a bundle, or else for what is selected.
    void menuRequested(QPoint globalPosition, const QList<qmc::LinkId> &bundle);

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void drawForeground(QPainter *painter, const QRectF &rect) override;
    // QGraphicsView repaints everything when it gains or loses the focus.
    void focusInEvent(QFocusEvent * /*event*/) override {}
    void focusOutEvent(QFocusEvent * /*event*/) override {}

private:
    /// From a press to its release.
    struct Gesture {
        QPoint origin;
        QPoint last;
        bool moved = false;
        bool clickable = true;
        QString wireKey;
        bool onBadge = false;
        QString cardKey;
        std::optional<EntityId> button;
        QPointF grip; ///< From the card's corner to the pointer.
        std::optional<PadId> pad;
        QPointF padPoint;
    };

    Hit hitUnder(QPoint position) const { return hitAt(picture(), scenePointAt(position), zoom()); }
    std::optional<EntityId> buttonUnder(QPoint position) const
    {
        return m_buttons.at(picture(), scenePointAt(position), zoom());
    }
    /// With room for the play buttons.
    QRectF pictureRect(bool onlyDataPath = false) const;
    /// Chooses what to show of a picture whose cards have new places.
    void frame();
    void setCardPopup(const Hit &hit);
    void activateSelection();
    void activate(const Hit &hit);
    void drag(QPoint position);
    void dropLink(PadId from, const Hit &target);
    /// For a drag that ends on the card that it started from.
    void dropRoute(PadId from, QPointF point);
    void offerRemedies(const WireFace &wire);
    void cancelGesture();
    void moveSelectedCard(QPoint direction);
    void showPart(const Selection &part);
    void hover(std::optional<QPoint> position);
    /// Sets the hint, the cursor and the hover for what is under the pointer. Returns whether the hover changed.
    bool updateHover();
    Highlights currentHighlights() const;
    void updateHighlights();
    void updatePicture();

    Document &m_document;
    SelectionModel &m_selection;
    Comparison &m_comparison;
    Editor &m_editor;
    Presenter &m_presenter;
    Scene m_scene;
    Highlights m_highlights;
    PlayButtons m_buttons;
    CardPopup m_cardPopup;
    std::optional<Gesture> m_gesture;
    std::optional<QPoint> m_pointer;
    std::optional<EntityId> m_pickedCamera;
    QString m_hint;
    QString m_lastToggled;                     ///< The key of the wire that the last click toggled.
    std::optional<EntityId> m_navigatedEntity; ///< The entity whose pads and links the keys step through.
    Selection m_opened;                        ///< What is being unfolded, to be shown readably once it has its place.
    bool m_openedInPlace = false;              ///< By a click on its stack or bundle, rather than by a search.
};

} // namespace qmc
