#include "app/window/main_window.h"

#include "app/canvas/legend_bar.h"
#include "app/canvas/minimap.h"
#include "app/cli/console.h"
#include "app/cli/interruption.h"
#include "app/dialogs/matrix_dialog.h"
#include "app/dialogs/play_cameras.h"
#include "app/panels/cameras_panel.h"
#include "app/widgets/banner.h"
#include "app/window/context_menu.h"
#include "app/window/device_bar.h"
#include "app/window/display.h"
#include "app/window/menus.h"
#include "app/window/playing.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>

namespace qmc {
namespace {

constexpr QSize preferredWindowSize(1280, 800);
constexpr int sidebarWidth = 270;
constexpr int barPadding = 18;
constexpr int panelsHeight = 182;
/// Of the height that the graph and the panels share.
constexpr qreal minShareForPicture = 0.42;
/// On a smaller screen, the canvas gets the room at first.
constexpr QSize minSizeForPanels(900, 600);
/// For this long, the display is spared an empty first frame.
constexpr int firstGraphTimeoutMs = 150;
constexpr int minWidthForToolText = 1100;

QWidget *stackOf(std::initializer_list<QWidget *> widgets, QWidget *stretching, QWidget *stack = new QWidget)
{
    auto *layout = new QVBoxLayout(stack);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget *widget : widgets)
        layout->addWidget(widget, widget == stretching ? 1 : 0);
    return stack;
}

/// A hairline between the parts of the window.
QWidget *rule()
{
    auto *line = new QWidget;
    line->setFixedHeight(1);
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    return line;
}

QSplitter *splitterOf(Qt::Orientation orientation, QWidget *main, QWidget *side, int sideSize)
{
    auto *splitter = new QSplitter(orientation);
    splitter->addWidget(main);
    splitter->addWidget(side);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->handle(1)->setBackgroundRole(QPalette::Mid);
    splitter->handle(1)->setAutoFillBackground(true);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, sideSize});
    return splitter;
}

} // namespace

MainWindow::MainWindow(Workspace &workspace)
    : m_workspace(workspace), m_canvas(new Canvas(workspace.document, workspace.selection, workspace.comparison,
                                                  workspace.editor, workspace.presenter)),
      m_banner(new Banner), m_status(new ElidedLabel),
      m_preview(new PreviewPanel(workspace.document, workspace.selection, workspace.editor, workspace.player)),
      m_panels(
          new PanelTabs(workspace.document, workspace.selection, workspace.comparison, workspace.editor, m_preview)),
      m_legend(new LegendBar(m_canvas->graphScene())), m_panelArea(new PanelDrawer(workspace.document, *m_panels)),
      m_playAll(new QAction(themedIcon(u"play"_s), Tr::tr("Play &all"), this)), m_files(workspace, *this),
      m_notices(workspace, *m_banner, *m_status)
{
    setAcceptDrops(true);
    setAnimated(false);
    setContextMenuPolicy(Qt::NoContextMenu);
    applyThemeSetting();
    createWidgets();
    restoreLayout();
    applyForwardingSetting();
    m_canvas->setFocus();

    connect(m_canvas, &Canvas::hintChanged, &m_notices, &Notices::hint);
    connect(m_canvas, &Canvas::menuRequested, this, &MainWindow::showContextMenu);
    connect(m_canvas, &Canvas::matrixRequested, this, [this](const QList<LinkId> &links) {
        (new MatrixDialog(m_workspace.document, m_workspace.editor, links, this))->show();
    });
    connectPlayButtons(workspace, *m_canvas, *this);
    connect(&m_files, &Files::done, &m_notices, &Notices::report);
    connect(&m_files, &Files::failed, &m_notices, &Notices::fail);
    connect(&workspace.document, &Document::stateChanged, this, &MainWindow::updateTitle);
    updateTitle();
}

MainWindow::~MainWindow()
{
    // They send signals as they go, to members that would be gone by the time that QWidget deletes its children.
    delete m_menus;
    delete takeCentralWidget();
}

void MainWindow::showWithGraph()
{
    // An answer that is in already starts the layout, which then runs while the window is being mapped.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
    setUpdatesEnabled(false);
    show();
    auto *timeout = new QTimer(this);
    const auto paint = [this, timeout] {
        timeout->stop();
        disconnect(&m_workspace.presenter, nullptr, timeout, nullptr);
        setUpdatesEnabled(true);
    };
    connect(timeout, &QTimer::timeout, timeout, paint);
    connect(&m_workspace.presenter, &Presenter::rearranged, timeout, paint);
    timeout->start(m_workspace.document.opening() || m_workspace.presenter.isLayingOut() ? firstGraphTimeoutMs : 0);
}

void MainWindow::stopBySignal()
{
    Editor &editor = m_workspace.editor;
    const auto quitIfIdle = [&editor] {
        if (!editor.isBusy())
            QCoreApplication::exit(signalledStatus());
    };
    connect(&editor, &Editor::failed, this, [](const Failure &failure) { printNote(failure.message); });
    connect(&editor, &Editor::busyChanged, this, quitIfIdle);
    editor.cancel();
    quitIfIdle();
}

QWidget *MainWindow::createCanvasArea()
{
    auto *bar = new DeviceBar(m_workspace.document, m_workspace.editor, m_workspace.presenter);
    QWidget *head = stackOf({bar, rule()}, bar);
    // Two lines of a banner fit.
    head->setFixedHeight(std::max(fontMetrics().height() + barPadding, 2 * fontMetrics().lineSpacing() + 1) + 1);
    return stackOf({new BannerSlot(*head, *m_banner), m_canvas, m_legend}, m_canvas);
}

QWidget *MainWindow::createCameras()
{
    Workspace &workspace = m_workspace;
    const auto play = [this, &workspace](std::optional<EntityId> camera) {
        playCameras(workspace.document, workspace.editor, workspace.player, camera, this);
    };
    m_playAll->setShortcut(Qt::SHIFT | Qt::Key_F6);
    m_playAll->setToolTip(Tr::tr("Set up what is missing, and play every camera (Shift+F6)"));

    connect(m_playAll, &QAction::triggered, this, [play] { play(std::nullopt); });
    const auto enable = [this, &workspace] { m_playAll->setEnabled(!workspace.player.obstacle()); };
    connect(&workspace.document, &Document::stateChanged, m_playAll, enable);
    enable();
    auto *cameras = new CamerasPanel(workspace.document, workspace.player, m_playAll);
    connect(cameras, &CamerasPanel::chosen, m_canvas, [this](EntityId camera) { m_canvas->reveal(camera); });
    connect(cameras, &CamerasPanel::hovered, m_canvas, &Canvas::pickOutCamera);
    connect(cameras, &CamerasPanel::needsSettingUp, this, play);
    return cameras;
}

QWidget *MainWindow::createSidebar(DevicesPanel *devices, Inspector *inspector)
{
    const auto heading = [this](const QString &text) {
        QLabel *label = plainLabel(text);
        makeBold(*label);
        makeMuted(*label);
        label->setIndent(10);
        label->setFixedHeight(fontMetrics().height() + barPadding);
        return label;
    };
    auto *sidebar = new QWidget;
    sidebar->setMinimumWidth(sidebarWidth * 4 / 5);
    return stackOf({heading(Tr::tr("Devices")), rule(), devices, rule(), inspector,
                    new Minimap(*m_canvas, m_workspace.presenter, sidebar)},
                   inspector, sidebar);
}

void MainWindow::restoreLayout()
{
    const int line = fontMetrics().height();
    const Settings &settings = m_workspace.settings;
    if (!restoreGeometry(settings.value(u"window/geometry"_s).toByteArray())) {
        resize(preferredWindowSize.boundedTo(screen()->availableSize()));
        // Wayland reports neither the frame nor the panels, but leaves room for both around a maximised window.
        const QSize framed = preferredWindowSize + QSize(line, 5 * line);
        if (QGuiApplication::platformName().startsWith(u"wayland") && framed.boundedTo(screen()->size()) != framed)
            setWindowState(Qt::WindowMaximized);
    }
    m_rows->restoreState(settings.value(u"window/rows"_s).toByteArray());
    m_columns->restoreState(settings.value(u"window/columns"_s).toByteArray());
    m_sidebar->setVisible(settings.value(u"window/sidebar"_s, width() >= minSizeForPanels.width()).toBool());
    m_panelArea->setVisible(settings.value(u"window/panels"_s, height() >= minSizeForPanels.height()).toBool());
    m_legend->setVisible(settings.value(u"window/legend"_s, height() >= minSizeForPanels.height()).toBool());
}

void MainWindow::createWidgets()
{
    Document &document = m_workspace.document;
    auto *devices = new DevicesPanel(document);
    auto *inspector = new Inspector(document, m_workspace.selection, m_workspace.editor);
    inspector->setOverview(createCameras());
    auto *finder = new Finder(document);
    auto *toolBar = new QToolBar(Tr::tr("Toolbar"));
    toolBar->setToolButtonStyle(toolButtonStyle());
    connect(this, &QMainWindow::toolButtonStyleChanged, toolBar, &QToolBar::setToolButtonStyle);
    toolBar->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    toolBar->setFixedHeight(fontMetrics().height() + 22);
    menuBar()->setFixedHeight(fontMetrics().height() + 8);
    m_sidebar = createSidebar(devices, inspector);
    m_rows = splitterOf(Qt::Vertical, createCanvasArea(), m_panelArea, panelsHeight);
    m_columns = splitterOf(Qt::Horizontal, m_rows, m_sidebar, sidebarWidth);
    setCentralWidget(stackOf({toolBar, m_columns, rule()}, m_columns));
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(8, 0, 8, 0);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(m_notices.cancelButton());
    m_notices.cancelButton()->hide();
    m_menus = new Menus(*this, m_workspace,
                        {.files = &m_files,
                         .canvas = m_canvas,
                         .finder = finder,
                         .devices = devices,
                         .inspector = inspector,
                         .panels = m_panels,
                         .preview = m_preview,
                         .toolBar = toolBar,
                         .sidebar = m_sidebar,
                         .panelArea = m_panelArea,
                         .legend = m_legend,
                         .playAll = m_playAll});
    connect(m_menus, &Menus::themeChosen, this, &MainWindow::applyThemeSetting);
    connect(m_menus, &Menus::forwardingChosen, this, &MainWindow::applyForwardingSetting);
    // One small size: X is sent every size again with each tooltip and menu.
    QApplication::setWindowIcon(QIcon(u":/qmediactl.svg"_s).pixmap(48));

    connect(m_panels, &PanelTabs::menuRequested, this, [this](QPoint position) { showContextMenu(position, {}); });
    connect(m_panels, &PanelTabs::revealRequested, m_canvas, &Canvas::reveal);
    connect(&m_workspace.player, &Player::begun, this, &MainWindow::showPreview);
    connect(m_preview, &PreviewPanel::enlarged, m_canvas->parentWidget(), &QWidget::setHidden);
    connect(m_preview, &PreviewPanel::done, &m_notices, &Notices::report);
    connect(m_preview, &PreviewPanel::failed, &m_notices, &Notices::fail);
    // The banner is above the graph, and must be seen.
    connect(m_banner, &Banner::messageChanged, m_preview, [this] {
        if (m_banner->statusKind() == StatusKind::Error)
            m_preview->setEnlarged(false);
    });
    connect(devices, &DevicesPanel::openRequested, &m_files, &Files::open);
    connect(finder, &Finder::found, this, [this](EntityId entity) {
        m_canvas->setFocus();
        m_canvas->reveal(entity);
    });
    connect(finder, &Finder::notFound, &m_notices, &Notices::report);
}

void MainWindow::showPreview()
{
    m_panelArea->show();
    m_panelArea->setOpen(true, int(m_rows->height() * minShareForPicture));
    m_panels->setCurrentIndex(PanelTabs::Preview);
}

void MainWindow::showContextMenu(QPoint globalPosition, const QList<LinkId> &bundle)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addSelectionActions(*menu, m_workspace, bundle, this);
    if (menu->isEmpty())
        menu->addActions(m_menus->backgroundActions());
    connect(&m_workspace.document, &Document::deviceReplaced, menu, &QMenu::close);
    menu->popup(globalPosition);
}

void MainWindow::updateTitle()
{
    const Document &document = m_workspace.document;
    const QString name = document.kind() == Source::Kind::File ? document.sourceName().section(u'/', -1)
                                                               : document.topology().info.model;
    const QString title = displayable(name).replace(u"[*]"_s, u"[*][*]"_s) + u"[*] — qmediactl"_s;
    setWindowTitle(document.isOpen() ? title : u"qmediactl[*]"_s);
    if (isWindowModified() != document.isModified())
        setWindowModified(document.isModified());
}

void MainWindow::applyThemeSetting()
{
    const QString name = m_workspace.settings.value(u"view/theme"_s).toString();
    const Theme &theme = themeFor(name);
    applyTheme(theme);
    m_canvas->graphScene().setTheme(theme);
    update();
}

void MainWindow::applyForwardingSetting()
{
    static const int defaultFlashTime = QApplication::cursorFlashTime();
    const QString setting = m_workspace.settings.value(u"view/forwarded"_s).toString();
    const bool forwarded =
        setting == u"on" || (setting != u"off" && isForwardedDisplay(QProcessEnvironment::systemEnvironment()));
    m_canvas->setForwarded(forwarded);
    m_preview->setForwarded(forwarded);
    m_rows->setOpaqueResize(!forwarded);
    m_columns->setOpaqueResize(!forwarded);
    QApplication::setEffectEnabled(Qt::UI_General, !forwarded);
    QApplication::setCursorFlashTime(forwarded ? 0 : defaultFlashTime);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_files.maybeSave());
    if (event->isAccepted()) {
        m_workspace.player.stop();
        m_preview->setEnlarged(false);
        // The height that is stored is the open one.
        m_panelArea->setOpen(true);
        m_workspace.settings.setValue(u"window/geometry"_s, saveGeometry());
        m_workspace.settings.setValue(u"window/rows"_s, m_rows->saveState());
        m_workspace.settings.setValue(u"window/columns"_s, m_columns->saveState());
    }
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    setToolButtonStyle(width() >= minWidthForToolText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    QMainWindow::resizeEvent(event);
}

void MainWindow::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape)
        QMainWindow::keyPressEvent(event);
    else if (!m_canvas->isVisible())
        m_preview->setEnlarged(false);
    else if (m_canvas->hasFocus())
        m_banner->hide();
    else
        m_canvas->setFocus();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!event->source() && (event->mimeData()->hasUrls() || event->mimeData()->hasText()))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    // Never a move, which would have the other program delete what it gave us.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_files.openData(*event->mimeData());
}

} // namespace qmc
