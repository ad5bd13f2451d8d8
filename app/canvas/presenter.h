#pragma once

#include "app/document/comparison.h"
#include "app/document/editor.h"
#include "app/document/latest_job.h"
#include "app/document/settings.h"
#include "app/picture/picture.h"

namespace qmc {

/// Keeps a picture of the document: what the view shows, and where its cards are.
class Presenter : public QObject
{
    Q_OBJECT

public:
    Presenter(Document &document, Comparison &comparison, Editor &editor, Settings &settings);

    const Picture &picture() const { return m_picture; }
    const ViewOptions &view() const { return m_view; }
    const PictureStyle &style() const { return m_style; }
    Positions positions() const { return positionsOf(m_shown.graph, m_placement); }
    bool isLayingOut() const { return m_layout.isPending(); }

    /// Takes the view, direction and formats from the settings.
    void loadSettings();
    void setFocus(std::optional<EntityId> entity);
    /// Takes them out of their stack or bundle, or into the view.
    void unfold(const QList<EntityId> &entities, const QList<LinkId> &links);
    /// Forgets the user's positions and folds again what can be folded.
    void arrange();

    /// While a card is dragged, its links go straight. On the drop they go around the others.
    void dragCard(const QString &key, QPointF position);
    void dropCard();

signals:
    void pictureChanged();
    /// The cards are in new places, after pictureChanged().
    void rearranged();

private:
    enum class Cards { Stay, Rearrange };

    void refresh(Cards cards);
    void relayout();
    void adjustTo(const Positions &positions);
    void show(const UnplacedPicture &sketch, const Placement &placement);
    void refold();
    Positions positionsToKeep() const;
    QString positionsKey() const;
    void rememberMove(const QString &title, const Positions &before, const Positions &after);

    Document &m_document;
    Comparison &m_comparison;
    Editor &m_editor;
    Settings &m_settings;
    ViewOptions m_view;
    PictureStyle m_style;
    UnplacedPicture m_wanted;
    UnplacedPicture m_shown;
    Placement m_placement;
    Picture m_picture;
    std::optional<Positions> m_beforeDrag;
    bool m_rearranging = false;
    bool m_outdated = false; ///< The device changed during the rearranging.
    bool m_refit = false;
    bool m_replaced = false;
    Worker m_layoutThread;
    LatestJob m_layout;
};

} // namespace qmc
