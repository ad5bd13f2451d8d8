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

/// Puts the canvas and panels together. The menus are in menus.cpp.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Workspace &workspace);
    ~MainWindow() override;

protected:
    void closeEvent(QCloseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    friend class Menus;

    void arrangeWidgets();
    void showContextMenu(QPoint globalPosition, const QList<LinkId> &bundle);
    void updateTitle();
    void applyThemeSetting();
    void applyForwardingSetting();

    Workspace &m_workspace;
    Canvas *m_canvas;
    Banner *m_banner;
    ElidedLabel *m_status;
    DevicesPanel *m_devices;
    Inspector *m_inspector;
    PanelTabs *m_panels;
    Finder *m_finder;
    QWidget *m_legend;
    QWidget *m_sidebar;
    QSplitter *m_columns;
    QSplitter *m_rows;
    QList<QAction *> m_backgroundActions;
    Files m_files;
    Notices m_notices;
};

} // namespace qmc
