#pragma once

#include "app/document/comparison.h"
#include "app/document/selection_model.h"
#include "app/panels/differences_panel.h"
#include "app/panels/links_panel.h"
#include "app/panels/log_panel.h"
#include "app/panels/problems_panel.h"
#include "app/preview/preview_panel.h"

#include <QTabWidget>

namespace qmc {

/// The panels under the canvas: links, problems, the log, the preview, and differences while there is a comparison.
class PanelTabs : public QTabWidget
{
    Q_OBJECT

public:
    enum Tab { Links, Problems, Log, Preview, Differences };

    PanelTabs(Document &document, SelectionModel &selection, Comparison &comparison, Editor &editor,
              PreviewPanel *preview, QWidget *parent = nullptr);

    /// Shows the tab and gives it the keyboard focus.
    void enter(Tab tab);

signals:
    void revealRequested(const qmc::Selection &selection);
    void menuRequested(QPoint globalPosition);

private:
    void refresh();

    Document &m_document;
    Comparison &m_comparison;
    LinksPanel *m_links;
};

} // namespace qmc
