#pragma once

#include "app/canvas/canvas.h"
#include "app/panels/devices_panel.h"
#include "app/panels/inspector/inspector.h"
#include "app/panels/panel_tabs.h"
#include "app/window/files.h"
#include "app/window/finder.h"
#include "app/window/notices.h"

#include <QMainWindow>

class QSplitter;

namespace qmc {

class Menus;

/// Puts the canvas and panels together. The menus are in menus.cpp.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace &workspace);
    ~MainWindow() override;

    /// The window comes up with the graph in it, and gets its menus and panels right after that first frame.
    void showGraphFirst();
    bool isFurnished() const { return m_panels != nullptr; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    /// The canvas, and empty places of their final sizes for the rest.
    void createCanvasLayout();
    void furnish();
    void showContextMenu(QPoint globalPosition, const QList<LinkId> &bundle);
    void showPreview();
    void updateTitle();
    void applyThemeSetting();
    void applyForwardingSetting();

    Workspace &m_workspace;
    Canvas *m_canvas;
    Banner *m_banner;
    ElidedLabel *m_status;
    PanelTabs *m_panels = nullptr;
    PreviewPanel *m_preview = nullptr;
    Menus *m_menus = nullptr;
    QWidget *m_legend;
    QWidget *m_sidebar;
    QWidget *m_panelArea;
    QWidget *m_toolArea;
    QWidget *m_barArea;
    QSplitter *m_columns = nullptr;
    QSplitter *m_rows = nullptr;
    Files m_files;
    Notices m_notices;
};

} // namespace qmc
