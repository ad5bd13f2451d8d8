#include "app/window/main_window.h"

#include "app/canvas/legend_bar.h"
#include "app/canvas/minimap.h"
#include "app/window/context_menu.h"
#include "app/window/device_bar.h"
#include "app/window/display.h"
#include "app/window/menus.h"
#include "core/graph/tr.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>

namespace qmc {
namespace {

constexpr QSize preferredWindowSize(1280, 800);
constexpr int sidebarWidth = 270;
constexpr int panelsHeight = 190;
constexpr int leastWidthForToolText = 1100;

QWidget *stackOf(std::initializer_list<QWidget *> widgets, QWidget *stretching)
{
    auto *stack = new QWidget;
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
    : m_workspace(workspace), m_canvas(new Canvas(workspace.document, workspace.editor, workspace.presenter)),
      m_banner(new Banner), m_status(new ElidedLabel), m_devices(new DevicesPanel(workspace.document)),
      m_inspector(new Inspector(workspace.document, workspace.editor)),
      m_panels(new PanelTabs(workspace.document, workspace.editor)), m_finder(new Finder(workspace.document)),
      m_legend(new LegendBar(m_canvas->graphScene())), m_files(workspace, *this),
      m_notices(workspace, *m_banner, *m_status)
{
    setAcceptDrops(true);
    setAnimated(false);
    setContextMenuPolicy(Qt::NoContextMenu);
    applyThemeSetting();
    arrangeWidgets();
    applyForwardingSetting();
    new Menus(*this);
    m_canvas->setFocus();

    connect(m_canvas, &Canvas::hintChanged, &m_notices, &Notices::hint);
    connect(m_canvas, &Canvas::menuRequested, this, &MainWindow::showContextMenu);
    connect(m_panels, &PanelTabs::menuRequested, this, [this](QPoint position) { showContextMenu(position, {}); });
    connect(m_panels, &PanelTabs::revealRequested, m_canvas, &Canvas::reveal);
    connect(m_devices, &DevicesPanel::openRequested, &m_files, &Files::open);
    connect(m_finder, &Finder::found, this, [this](EntityId entity) {
        m_canvas->setFocus();
        m_canvas->reveal(entity);
    });
    connect(m_finder, &Finder::notFound, &m_notices, &Notices::report);
    connect(&m_files, &Files::done, &m_notices, &Notices::report);
    connect(&m_files, &Files::failed, &m_notices, &Notices::fail);
    connect(&workspace.document, &Document::stateChanged, this, &MainWindow::updateTitle);
    updateTitle();
}

MainWindow::~MainWindow()
{
    // They send signals as they go, to members that would be gone by the time that QWidget deletes its children.
    delete takeCentralWidget();
}

void MainWindow::arrangeWidgets()
{
    auto *bar = new DeviceBar(m_workspace.document, m_workspace.editor, m_workspace.presenter);
    QLabel *devicesTitle = plainLabel(Tr::tr("Devices"));
    makeBold(*devicesTitle);
    devicesTitle->setIndent(10);
    devicesTitle->setFixedHeight(bar->minimumHeight());
    m_sidebar =
        stackOf({devicesTitle, rule(), m_devices, rule(), m_inspector, new Minimap(*m_canvas, m_workspace.presenter)},
                m_inspector);
    m_sidebar->setMinimumWidth(sidebarWidth * 4 / 5);
    m_rows = splitterOf(Qt::Vertical, stackOf({bar, rule(), m_banner, m_canvas, m_legend}, m_canvas), m_panels,
                        panelsHeight);
    m_columns = splitterOf(Qt::Horizontal, m_rows, m_sidebar, sidebarWidth);
    setCentralWidget(stackOf({m_columns, rule()}, m_columns));
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(8, 0, 8, 0);
    statusBar()->addWidget(m_status, 1);

    const Settings &settings = m_workspace.settings;
    if (!restoreGeometry(settings.value(u"window/geometry"_s).toByteArray()))
        resize(preferredWindowSize.boundedTo(screen()->availableSize()));
    m_rows->restoreState(settings.value(u"window/rows"_s).toByteArray());
    m_columns->restoreState(settings.value(u"window/columns"_s).toByteArray());
}

void MainWindow::showContextMenu(QPoint globalPosition, const QList<LinkId> &bundle)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addSelectionActions(*menu, m_workspace, bundle, this);
    if (menu->isEmpty())
        menu->addActions(m_backgroundActions);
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
    setWindowModified(document.isModified());
}

void MainWindow::applyThemeSetting()
{
    const Theme &theme = themeFor(m_workspace.settings.value(u"view/theme"_s).toString());
    applyTheme(theme);
    m_canvas->graphScene().setTheme(theme);
    update();
}

void MainWindow::applyForwardingSetting()
{
    static const int usualFlashTime = QApplication::cursorFlashTime();
    const QString setting = m_workspace.settings.value(u"view/forwarded"_s).toString();
    const bool forwarded =
        setting == u"on" || (setting != u"off" && isForwardedDisplay(QProcessEnvironment::systemEnvironment()));
    m_canvas->setCoalescingZoom(forwarded);
    m_rows->setOpaqueResize(!forwarded);
    m_columns->setOpaqueResize(!forwarded);
    QApplication::setEffectEnabled(Qt::UI_General, !forwarded);
    QApplication::setCursorFlashTime(forwarded ? 0 : usualFlashTime);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(m_files.mayLeave());
    if (event->isAccepted()) {
        m_workspace.settings.setValue(u"window/geometry"_s, saveGeometry());
        m_workspace.settings.setValue(u"window/rows"_s, m_rows->saveState());
        m_workspace.settings.setValue(u"window/columns"_s, m_columns->saveState());
    }
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    setToolButtonStyle(width() >= leastWidthForToolText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    QMainWindow::resizeEvent(event);
}

void MainWindow::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape)
        QMainWindow::keyPressEvent(event);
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
