#pragma once

#include "app/document/selection_model.h"
#include "app/preview/stream_column.h"
#include "app/preview/tile_grid.h"

class QHBoxLayout;
class QToolButton;

namespace qmc {

class FrameSaver;
class ViewAsMenu;

/// The live pictures side by side. The column and the tools are about the one whose node is chosen.
class PreviewPanel : public QWidget
{
    Q_OBJECT

public:
    PreviewPanel(Document &document, SelectionModel &selection, Editor &editor, Player &player);

    /// Its buttons, for the owner to put beside the tabs.
    QWidget *tools() const { return m_tools; }
    void setForwarded(bool forwarded);
    /// Plays the selected node, or else the one chosen in the panel; or stops.
    void togglePlaying() { m_column->toggle(); }
    void setEnlarged(bool enlarged);

signals:
    /// The panel asks to be enlarged over the graph, or restored.
    void enlarged(bool on);
    void done(const QString &message);
    void failed(const qmc::Failure &failure);

protected:
    void hideEvent(QHideEvent *event) override;

private:
    void addTools();
    QToolButton *addTool(const QString &text, const QString &toolTip);
    void addTile(Playback &playback);
    void applyAutomaticLevels(StreamTile &tile);
    void syncWithPlayer();
    void showChosenTile();
    void showMeasurements();
    StreamTile *chosenTile() const { return m_grid->tileOf(m_column->chosenNode()); }
    QString whyNoTile() const;

    Document &m_document;
    Player &m_player;
    PaintBudget *m_budget;
    TileGrid *m_grid;
    StreamColumn *m_column;
    QHBoxLayout *m_layout;
    FrameSaver *m_saver;
    ViewAsMenu *m_viewAsMenu;
    QWidget *m_tools;
    QToolButton *m_actualSize = nullptr;
    QToolButton *m_automatic = nullptr;
    QToolButton *m_viewAs = nullptr;
    QToolButton *m_save = nullptr;
    QToolButton *m_enlarge = nullptr;
    bool m_isForwarded = false;
};

} // namespace qmc
