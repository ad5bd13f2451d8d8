#pragma once

#include "app/canvas/canvas.h"
#include "app/panels/devices_panel.h"
#include "app/panels/inspector/inspector.h"
#include "app/panels/panel_tabs.h"
#include "app/window/files.h"
#include "app/window/finder.h"
#include "app/window/notices.h"
#include "app/window/panel_drawer.h"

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

    /// Shows the window, and spares the display an empty first frame if the graph is about to come.
    void showWithGraph();
    /// For Ctrl+C or SIGTERM: rolls back a change that is under way, and quits.
    void stopBySignal();

protected:
    void closeEvent(QCloseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    QWidget *createCanvasArea();
    QWidget *createSidebar(DevicesPanel *devices, Inspector *inspector);
    QWidget *createCameras();
    void createWidgets();
    void restoreLayout();
    void showContextMenu(QPoint globalPosition, const QList<LinkId> &bundle);
    void showPreview();
    void updateTitle();
    void applyThemeSetting();
    void applyForwardingSetting();

    Workspace &m_workspace;
    Canvas *m_canvas;
    Banner *m_banner;
    ElidedLabel *m_status;
    PreviewPanel *m_preview;
    PanelTabs *m_panels;
    Menus *m_menus = nullptr;
    QWidget *m_legend;
    QWidget *m_sidebar = nullptr;
    PanelDrawer *m_panelArea;
    QAction *m_playAll;
    QSplitter *m_columns = nullptr;
    QSplitter *m_rows = nullptr;
    Files m_files;
    Notices m_notices;
};

} // namespace qmc
