#pragma once

#include "app/document/selection_model.h"
#include "app/preview/diagnosis_view.h"
#include "app/preview/frame_feed.h"
#include "app/preview/frame_view.h"
#include "app/preview/stream_column.h"

class QStackedLayout;
class QToolButton;

namespace qmc {

/// The live picture with its statistics, or why there is none.
class PreviewPanel : public QWidget
{
    Q_OBJECT

public:
    PreviewPanel(Document &document, SelectionModel &selection, Editor &editor, Player &player);

    /// Its buttons, for the owner to put beside the tabs.
    QWidget *tools() const { return m_tools; }
    void setForwarded(bool forwarded) { m_feed.setForwarded(forwarded); }
    /// Plays the selected node, or else the one chosen in the panel; or stops.
    void togglePlaying() { m_column->toggle(); }
    void setEnlarged(bool enlarged);

signals:
    /// The panel asks to be enlarged over the graph, or restored.
    void enlarged(bool on);
    void done(const QString &message);
    void failed(const qmc::Failure &failure);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addTools();
    QToolButton *addTool(const QString &text, const QString &toolTip);
    void syncWithPlayer();
    void showDecoded();
    void showReading();
    QString whyNoFrame() const;

    Document &m_document;
    Player &m_player;
    FrameFeed m_feed;
    FrameView *m_view;
    DiagnosisView *m_diagnosis;
    StreamColumn *m_column;
    QStackedLayout *m_pages;
    QWidget *m_tools;
    QToolButton *m_actualSize = nullptr;
    QToolButton *m_automatic = nullptr;
    QToolButton *m_viewAs = nullptr;
    QToolButton *m_save = nullptr;
    QToolButton *m_enlarge = nullptr;
    std::optional<QString> m_viewedFormat; ///< The pixel format for which "view as" was chosen.
};

} // namespace qmc
