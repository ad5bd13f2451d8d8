#pragma once

#include "app/canvas/canvas.h"
#include "app/panels/inspector/inspector.h"
#include "app/panels/panel_tabs.h"
#include "app/window/files.h"
#include "app/window/finder.h"

class QActionGroup;
class QComboBox;
class QMainWindow;
class QToolBar;

namespace qmc {

/// The window's menus and toolbar, and so its keyboard shortcuts.
class Menus : public QObject
{
    Q_OBJECT

public:
    /// What the menus act on.
    struct Parts {
        Files *files;
        Canvas *canvas;
        Finder *finder;
        QWidget *devices;
        Inspector *inspector;
        PanelTabs *panels;
        PreviewPanel *preview;
        QToolBar *toolBar;
        QWidget *sidebar;
        QWidget *panelArea;
        QWidget *legend;
        QAction *playAll;
    };

    Menus(QMainWindow &window, Workspace &workspace, const Parts &parts);

    /// For a context menu where nothing is selected.
    QList<QAction *> backgroundActions() const { return m_backgroundActions; }

signals:
    void themeChosen();
    void forwardingChosen();

private:
    struct Choice {
        QString text;
        QString value;
        QKeySequence shortcut;
    };

    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addGoMenu();
    void addHelpMenu();
    void fillToolBar();
    /// An action that is disabled until something is open.
    QAction *forDevice(QAction *action);
    QActionGroup *addChoices(QMenu *menu, const QString &key, const QList<Choice> &choices,
                             const std::function<void()> &apply);
    void addPanelSwitch(QMenu *menu, const QString &text, const QString &key, QWidget *panel,
                        const QKeySequence &shortcut);

    void update();

    QMainWindow &m_window;
    Workspace &m_workspace;
    Parts m_parts;
    QList<QAction *> m_backgroundActions;
    QList<QAction *> m_needDevice;
    QList<QAction *> m_tools; ///< In the toolbar's order; null for a separator.
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
    QAction *m_play = nullptr;
    QAction *m_reset = nullptr;
    QAction *m_matrix = nullptr;
    QAction *m_focus = nullptr;
    QActionGroup *m_modes = nullptr;
    QComboBox *m_modeBox = nullptr;
};

} // namespace qmc
