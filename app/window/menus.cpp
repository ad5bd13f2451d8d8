#include "app/window/menus.h"

#include "app/dialogs/connect_dialog.h"
#include "app/dialogs/help.h"
#include "app/dialogs/matrix_dialog.h"
#include "app/window/context_menu.h"

#include <QActionGroup>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

namespace qmc {
namespace {

constexpr qreal keyZoomStep = 1.25;

QAction *asTool(QAction *action, const QString &icon, const QString &shortText)
{
    action->setIcon(themedIcon(icon));
    action->setIconText(shortText);
    action->setToolTip(u"%1 (%2)"_s.arg(shortText, action->shortcut().toString(QKeySequence::NativeText)));
    return action;
}

} // namespace

Menus::Menus(QMainWindow &window, Workspace &workspace, const Parts &parts)
    : QObject(&window), m_window(window), m_workspace(workspace), m_parts(parts)
{
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addGoMenu();
    addHelpMenu();
    fillToolBar();
    connect(&m_workspace.document, &Document::stateChanged, this, &Menus::update);
    connect(&m_workspace.selection, &SelectionModel::changed, this, &Menus::update);
    connect(&m_workspace.presenter, &Presenter::rearranged, this, &Menus::update);
    connect(&m_workspace.editor.history(), &QUndoStack::indexChanged, this, &Menus::update);
    connect(&m_workspace.editor, &Editor::busyChanged, this, &Menus::update);
    update();
}

QAction *Menus::forDevice(QAction *action)
{
    m_needDevice.append(action);
    return action;
}

void Menus::addFileMenu()
{
    Files *files = m_parts.files;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&File"));
    m_tools << asTool(menu->addAction(Tr::tr("&Open…"), Qt::CTRL | Qt::Key_O, files, &Files::openFile), u"open"_s,
                      Tr::tr("Open"));
    QMenu *recent = menu->addMenu(Tr::tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent, files] {
        recent->clear();
        for (const QString &source : m_workspace.settings.recentSources())
            recent->addAction(plainActionText(source), files, [files, source] { files->open(source); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu *boards = menu->addMenu(Tr::tr("E&xamples"));
    boards->addAction(Tr::tr("Demo board, with a picture"), files, [files] { files->open(u"demo"_s); });
    for (const Example &example : examples())
        boards->addAction(example.title, files, [files, example] { files->openExample(example); });
    menu->addAction(Tr::tr("Open from the clip&board"), Qt::CTRL | Qt::Key_V, files, [files] {
        if (const QMimeData *data = QGuiApplication::clipboard()->mimeData())
            files->openData(*data);
    });
    m_tools << asTool(
        menu->addAction(Tr::tr("Open a board over ss&h…"), Qt::CTRL | Qt::Key_B, files, &Files::openBoard), u"board"_s,
        Tr::tr("Remote board"));
    menu->addSeparator();
    forDevice(menu->addAction(Tr::tr("&Save a snapshot…"), Qt::CTRL | Qt::Key_S, files, &Files::saveSnapshot));
    m_tools << asTool(forDevice(menu->addAction(Tr::tr("&Export a picture…"), Qt::CTRL | Qt::Key_E, files,
                                                &Files::exportPicture)),
                      u"export"_s, Tr::tr("Export"))
            << nullptr;
    forDevice(menu->addAction(Tr::tr("Export a set-up scrip&t…"), files, &Files::exportScript));
    menu->addSeparator();
    forDevice(menu->addAction(Tr::tr("&Apply a snapshot, dump or script…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, files,
                              &Files::applyFile));
    forDevice(menu->addAction(Tr::tr("Co&mpare with…"), files, &Files::compare));
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, &m_window, &QWidget::close);
}

void Menus::addEditMenu()
{
    Editor *editor = &m_workspace.editor;
    Document *document = &m_workspace.document;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&Edit"));
    m_undo = asTool(menu->addAction(Tr::tr("&Undo"), Qt::CTRL | Qt::Key_Z, editor, &Editor::undo), u"undo"_s,
                    Tr::tr("Undo"));
    m_redo = asTool(menu->addAction(Tr::tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, editor, &Editor::redo),
                    u"redo"_s, Tr::tr("Redo"));
    m_redo->setShortcuts({m_redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    // Named only when the menu opens: each new name would repaint the toolbar.
    connect(menu, &QMenu::aboutToShow, this, [this, editor] {
        const QUndoStack &history = editor->history();
        m_undo->setText(Tr::tr("&Undo") +
                        (history.canUndo() ? u": "_s + plainActionText(history.undoText()) : QString()));
        m_redo->setText(Tr::tr("&Redo") +
                        (history.canRedo() ? u": "_s + plainActionText(history.redoText()) : QString()));
    });
    menu->addSeparator();
    QAction *connectPath =
        forDevice(menu->addAction(Tr::tr("&Connect a pipeline…"), Qt::CTRL | Qt::Key_K, this, [=, this] {
            (new ConnectDialog(*document, m_workspace.selection, *editor, &m_window))->open();
        }));
    m_play = menu->addAction(Tr::tr("Play or &stop"), Qt::Key_F6, m_parts.preview, &PreviewPanel::togglePlaying);
    menu->addAction(m_parts.playAll);
    m_matrix = menu->addAction(Tr::tr("Edit as a &matrix…"), Qt::CTRL | Qt::Key_M, this, [=, this] {
        (new MatrixDialog(*document, *editor, matrixSeeds(document->topology(), m_workspace.selection.current()),
                          &m_window))
            ->show();
    });
    m_reset = menu->addAction(Tr::tr("Reset &links"), editor, &Editor::resetLinks);
    Restorer *restorer = &m_workspace.restorer;
    QAction *restore =
        menu->addAction(Tr::tr("Restore the set-up after each &driver reload"), restorer, &Restorer::setAutomatic);
    restore->setCheckable(true);
    restore->setEnabled(!editor->isReadOnly());
    connect(restorer, &Restorer::automaticChanged, restore, &QAction::setChecked);
    menu->addSeparator();
    forDevice(menu->addAction(Tr::tr("Copy the &picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, m_parts.files,
                              &Files::copyPicture));
    m_tools << m_undo << m_redo << asTool(connectPath, u"connect"_s, Tr::tr("Connect pipeline")) << nullptr;
    m_backgroundActions << connectPath << m_reset;
}

QActionGroup *Menus::addChoices(QMenu *menu, const QString &key, const QList<Choice> &choices,
                                const std::function<void()> &apply)
{
    auto *group = new QActionGroup(this);
    for (const Choice &choice : choices) {
        QAction *action = menu->addAction(choice.text, choice.shortcut, this, [this, key, value = choice.value, apply] {
            m_workspace.settings.setValue(key, value);
            apply();
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(&choice == &choices.first() || m_workspace.settings.value(key) == choice.value);
    }
    return group;
}

void Menus::addPanelSwitch(QMenu *menu, const QString &text, const QString &key, QWidget *panel,
                           const QKeySequence &shortcut)
{
    QAction *action = menu->addAction(text, shortcut, this, [this, key, panel] {
        panel->setVisible(panel->isHidden());
        m_workspace.settings.setValue(key, !panel->isHidden());
    });
    action->setCheckable(true);

    connect(menu, &QMenu::aboutToShow, action, [action, panel] { action->setChecked(!panel->isHidden()); });
}

void Menus::addViewMenu()
{
    Canvas *canvas = m_parts.canvas;
    Presenter *presenter = &m_workspace.presenter;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&View"));
    const auto applyView = [presenter] { presenter->loadSettings(); };
    m_modes = addChoices(menu, u"view/mode"_s,
                         {{Tr::tr("Auto"), u"auto"_s, Qt::CTRL | Qt::Key_1},
                          {Tr::tr("All"), u"all"_s, Qt::CTRL | Qt::Key_2},
                          {Tr::tr("Active"), u"active"_s, Qt::CTRL | Qt::Key_3}},
                         applyView);
    m_focus =
        menu->addAction(Tr::tr("F&ocus on the selection"), Qt::CTRL | Qt::Key_U, this, [this, presenter](bool on) {
            presenter->setFocus(on ? entityOf(m_workspace.selection.current()) : std::nullopt);
        });
    m_focus->setCheckable(true);
    menu->addAction(Tr::tr("&Read the device again"), Qt::Key_F5, &m_workspace.document, &Document::rescan);
    menu->addSeparator();
    menu->addAction(Tr::tr("Zoom &in"), canvas, [canvas] { canvas->zoomBy(keyZoomStep); })
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(Tr::tr("Zoom ou&t"), Qt::CTRL | Qt::Key_Minus, canvas,
                    [canvas] { canvas->zoomBy(1 / keyZoomStep); });
    QAction *fit = asTool(forDevice(menu->addAction(Tr::tr("&Fit"), Qt::CTRL | Qt::Key_0, canvas, &Canvas::fitPicture)),
                          u"fit"_s, Tr::tr("Fit"));
    QAction *arrange =
        asTool(forDevice(menu->addAction(Tr::tr("&Arrange"), Qt::CTRL | Qt::Key_R, presenter, &Presenter::arrange)),
               u"arrange"_s, Tr::tr("Arrange"));
    m_tools << fit << arrange;
    m_backgroundActions << fit << arrange;
    menu->addSeparator();
    addChoices(menu->addMenu(Tr::tr("&Direction")), u"view/direction"_s,
               {{Tr::tr("Left to right"), u"lr"_s}, {Tr::tr("Top to bottom"), u"tb"_s}}, applyView);
    addChoices(menu->addMenu(Tr::tr("For&mats")), u"view/formats"_s,
               {{Tr::tr("On"), u"on"_s}, {Tr::tr("Off"), u"off"_s}}, applyView);
    addChoices(
        menu->addMenu(Tr::tr("&Colours")), u"view/theme"_s,
        {{Tr::tr("Follow the desktop"), u"system"_s}, {Tr::tr("Light"), u"light"_s}, {Tr::tr("Dark"), u"dark"_s}},
        [this] { emit themeChosen(); });
    addChoices(menu->addMenu(Tr::tr("For&warded display")), u"view/forwarded"_s,
               {{Tr::tr("Detect"), u"detect"_s}, {Tr::tr("On"), u"on"_s}, {Tr::tr("Off"), u"off"_s}},
               [this] { emit forwardingChosen(); });
    menu->addSeparator();
    addPanelSwitch(menu, Tr::tr("&Sidebar"), u"window/sidebar"_s, m_parts.sidebar, Qt::Key_F9);
    addPanelSwitch(menu, Tr::tr("&Panels"), u"window/panels"_s, m_parts.panelArea, Qt::CTRL | Qt::Key_F9);
    addPanelSwitch(menu, Tr::tr("&Legend"), u"window/legend"_s, m_parts.legend, {});
    menu->addAction(Tr::tr("&Enlarge the preview"), Qt::Key_F11, this, [this] {
        m_parts.panels->enter(PanelTabs::Preview);
        m_parts.preview->setEnlarged(m_parts.canvas->isVisible());
    });
}

void Menus::addGoMenu()
{
    PanelTabs *panels = m_parts.panels;
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&Go"));
    menu->addAction(Tr::tr("&Find an entity"), Qt::CTRL | Qt::Key_F, this, [this] {
        m_parts.finder->setFocus();
        m_parts.finder->selectAll();
    });
    menu->addAction(Tr::tr("&Graph"), Qt::CTRL | Qt::Key_G, m_parts.canvas, qOverload<>(&QWidget::setFocus));
    menu->addAction(Tr::tr("&Devices"), Qt::CTRL | Qt::Key_D, this, [this] {
        m_parts.sidebar->show();
        m_parts.devices->setFocus();
    });
    menu->addAction(Tr::tr("&Inspector"), Qt::CTRL | Qt::Key_I, this, [this] {
        m_parts.sidebar->show();
        m_parts.inspector->enter();
    });
    menu->addAction(Tr::tr("&Links"), Qt::CTRL | Qt::Key_L, panels, [panels] { panels->enter(PanelTabs::Links); });
    menu->addAction(Tr::tr("&Problems"), Qt::CTRL | Qt::Key_P, panels,
                    [panels] { panels->enter(PanelTabs::Problems); });
    menu->addAction(Tr::tr("L&og"), Qt::CTRL | Qt::Key_J, panels, [panels] { panels->enter(PanelTabs::Log); });
    menu->addAction(Tr::tr("Pre&view"), Qt::CTRL | Qt::Key_T, panels, [panels] { panels->enter(PanelTabs::Preview); });
}

void Menus::addHelpMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(Tr::tr("&Help"));
    menu->addAction(Tr::tr("&Mouse and keys"), Qt::Key_F1, this, [this] { showKeyHelp(&m_window); });
    menu->addAction(Tr::tr("&About qmediactl"), this, [this] { showAbout(&m_window); });
}

void Menus::fillToolBar()
{
    QToolBar *bar = m_parts.toolBar;
    bar->setIconSize({20, 20});
    for (QAction *tool : std::as_const(m_tools)) {
        if (tool)
            bar->addAction(tool);
        else
            bar->addSeparator();
    }
    m_modeBox = new QComboBox;
    m_modeBox->setAccessibleName(Tr::tr("View"));
    m_modeBox->setToolTip(Tr::tr("Auto folds what is idle in a large graph. Active shows only enabled links."));
    for (const QAction *mode : m_modes->actions())
        m_modeBox->addItem(Tr::tr("View: %1").arg(mode->text()));
    connect(m_modeBox, &QComboBox::activated, this, [this](int index) { m_modes->actions().at(index)->trigger(); });

    // One widget, which shrinks: what does not fit a toolbar is hidden, and Ctrl+F must always reach the finder.
    auto *rest = new QWidget;
    auto *layout = new QHBoxLayout(rest);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(m_modeBox);
    layout->addStretch();
    layout->addWidget(m_parts.finder, 100);
    m_parts.finder->setMaximumWidth(260);
    rest->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    bar->addWidget(rest);
}

void Menus::update()
{
    const Document &document = m_workspace.document;
    const Editor &editor = m_workspace.editor;
    for (QAction *action : std::as_const(m_needDevice))
        action->setEnabled(document.isOpen());
    // A key pressed while the device is still answering waits its turn.
    m_undo->setEnabled(editor.history().canUndo() || editor.isBusy());
    m_redo->setEnabled(editor.history().canRedo() || (editor.isBusy() && editor.history().count() > 0));
    m_modeBox->setCurrentIndex(static_cast<int>(m_workspace.presenter.view().mode));
    m_play->setEnabled(document.isOpen());
    m_reset->setEnabled(!editor.obstacle());
    m_matrix->setEnabled(!matrixSeeds(document.topology(), m_workspace.selection.current()).isEmpty());
    m_focus->setChecked(m_workspace.presenter.view().focus.has_value());
    m_focus->setEnabled(m_focus->isChecked() || entityOf(m_workspace.selection.current()));
}

} // namespace qmc
