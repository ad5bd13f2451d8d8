#include "tests/gui/support/test_window.h"

#include "app/cli/cli.h"
#include "app/widgets/appearance.h"
#include "core/threads/disposal.h"
#include "tests/support/guest.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QMenu>
#include <QStandardPaths>
#include <QStatusBar>

namespace qmc::test {
namespace {

QString prepareApplication(const QString &settingsPath)
{
    QApplication::setStyle(createFlatStyle());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QStandardPaths::setTestModeEnabled(true);
    installTranslations(QLocale());
    return settingsPath;
}

} // namespace

TestWindow::TestWindow(const Options &options)
    : m_workspace(prepareApplication(options.settingsPath.isEmpty() ? m_folder.filePath("settings.conf")
                                                                    : options.settingsPath),
                  options.readOnly),
      m_window(m_workspace)
{
    m_window.showWithGraph();
    if (!QTest::qWaitForWindowExposed(&m_window, timeoutMs) ||
        !eventually([this] { return m_window.updatesEnabled(); }))
        qFatal("The window did not appear.");
    // Without a window manager or a keyboard, nothing else gives it the focus.
    m_window.activateWindow();
    QT_IGNORE_DEPRECATIONS(QApplication::setActiveWindow(&m_window);)
}

TestWindow::LateJobs::~LateJobs()
{
    if (!eventually([] { return !anyThreadIsAbandoned(); }))
        qFatal("A job never ended.");
}

bool TestWindow::open(const QString &source)
{
    document().open(source);
    return settle() && document().sourceName() == source;
}

bool TestWindow::open(const Document::Opener &opener)
{
    document().open("test", opener);
    return settle() && document().isOpen();
}

bool TestWindow::open(const Topology &topology)
{
    return open([topology] { return offlineSource({topology}); });
}

bool TestWindow::settle()
{
    QCoreApplication::processEvents();
    const bool settled =
        eventually([this] { return !document().opening() && !editor().isBusy() && !presenter().isLayingOut(); });
    QCoreApplication::processEvents();
    return settled;
}

QString TestWindow::status()
{
    for (QWidget *child : m_window.statusBar()->findChildren<QWidget *>()) {
        if (const auto *label = dynamic_cast<ElidedLabel *>(child))
            return label->text();
    }
    return {};
}

QAbstractButton *TestWindow::button(const QString &text)
{
    const QWidget *front = QApplication::activeModalWidget();
    for (QAbstractButton *button : (front ? front : &m_window)->findChildren<QAbstractButton *>()) {
        if (button->text().remove('&') == text && button->isVisible())
            return button;
    }
    return nullptr;
}

bool TestWindow::press(const QString &text)
{
    QAbstractButton *found = button(text);
    if (!found || !found->isEnabled())
        return false;
    found->click();
    return settle();
}

bool TestWindow::shows(const QString &text)
{
    return std::ranges::any_of(m_window.findChildren<QWidget *>(), [&](const QWidget *widget) {
        const auto *label = qobject_cast<const QLabel *>(widget);
        const auto *line = dynamic_cast<const ElidedLabel *>(widget);
        return widget->isVisible() && (label ? label->text() : line ? line->text() : QString()).contains(text);
    });
}

bool TestWindow::trigger(const QString &text)
{
    auto *menu = m_window.findChild<QMenu *>(QString(), Qt::FindDirectChildrenOnly);
    const QList<QAction *> actions = menu ? menu->actions() : m_window.findChildren<QAction *>();
    const auto found = std::ranges::find_if(
        actions, [&](QAction *action) { return action->text().remove('&') == text && action->isEnabled(); });
    if (menu)
        menu->hide();
    if (found != actions.end())
        (*found)->trigger();
    delete menu;
    return found != actions.end() && settle();
}

EntityId TestWindow::entity(const QString &name)
{
    return idOf(topology(), name);
}

LinkId TestWindow::link(const QString &source, quint32 sourcePad, const QString &sink, quint32 sinkPad)
{
    return linkOf(topology(), source, sourcePad, sink, sinkPad);
}

WireFace TestWindow::wire(LinkId link)
{
    const WireFace *found = hitFor(presenter().picture(), link).wire;
    return found ? *found : WireFace();
}

CardFace TestWindow::card(EntityId entity)
{
    const CardFace *found = hitFor(presenter().picture(), entity).card;
    return found ? *found : CardFace();
}

QPoint TestWindow::pointOf(const Selection &selection)
{
    const Hit hit = hitFor(presenter().picture(), selection);
    if (!hit.wire && !hit.card)
        qFatal("That is not in the picture.");
    return canvas().mapFromScene(hit.wire ? hit.wire->track.marker
                                          : hit.cardPosition + (hit.pad ? hit.pad->point : hit.card->header.center()));
}

void TestWindow::hover(QPoint point)
{
    QTest::mouseMove(m_window.windowHandle(), inWindow(point));
}

void TestWindow::press(QPoint point)
{
    hover(point);
    QTest::mousePress(m_window.windowHandle(), Qt::LeftButton, {}, inWindow(point));
}

void TestWindow::release(QPoint point)
{
    QTest::mouseRelease(m_window.windowHandle(), Qt::LeftButton, {}, inWindow(point));
}

void TestWindow::click(QPoint point)
{
    press(point);
    release(point);
    settle();
}

void TestWindow::rightClick(const Selection &selection)
{
    const QPoint point = pointOf(selection);
    QContextMenuEvent event(QContextMenuEvent::Mouse, point, canvas().viewport()->mapToGlobal(point));
    QCoreApplication::sendEvent(canvas().viewport(), &event);
}

void TestWindow::drag(QPoint from, QPoint to)
{
    press(from);
    hover((from + to) / 2);
    hover(to);
    release(to);
    settle();
}

void TestWindow::key(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QWidget *popup = QApplication::activePopupWidget();
    QTest::keyClick(popup ? popup : m_window.focusWidget(), key, modifiers);
    settle();
}

void TestWindow::type(const QString &text)
{
    QTest::keyClicks(m_window.focusWidget(), text);
}

void whenDialogOpens(const std::function<void(QDialog &)> &answer)
{
    auto *timer = new QTimer(qApp);
    QObject::connect(timer, &QTimer::timeout, timer, [timer, answer] {
        if (auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget())) {
            timer->stop();
            timer->deleteLater();
            answer(*dialog);
        }
    });
    timer->start(10);
}

void chooseFile(const QString &path)
{
    whenDialogOpens([path](QDialog &dialog) {
        auto *name = dialog.findChild<QLineEdit *>("fileNameEdit");
        if (!name) {
            chooseFile(path);
            return;
        }
        dialog.findChild<QAbstractItemView *>("listView")->clearSelection();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace qmc::test
