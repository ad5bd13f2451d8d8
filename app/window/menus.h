#pragma once

#include "app/window/main_window.h"

class QComboBox;

namespace qmc {

/// The window's menus and toolbar, and so its keyboard shortcuts.
class Menus : public QObject
{
    Q_OBJECT

public:
    explicit Menus(MainWindow &window);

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

    MainWindow &m_window;
    Workspace &m_workspace;
    QList<QAction *> m_needDevice;
    QList<QAction *> m_tools; ///< In the toolbar's order; null for a separator.
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
    QAction *m_reset = nullptr;
    QAction *m_matrix = nullptr;
    QAction *m_focus = nullptr;
    QActionGroup *m_modes = nullptr;
    QComboBox *m_modeBox = nullptr;
};

} // namespace qmc
