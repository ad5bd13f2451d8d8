#pragma once

#include "app/window/main_window.h"

#include <QTemporaryDir>
#include <QTest>

class QAbstractButton;

namespace qmc::test {

/// The real window with settings of its own, and ways to use it as a person does.
class TestWindow
{
public:
    struct Options {
        bool readOnly = false;
        QString settingsPath; ///< A temporary file if empty.
    };

    TestWindow() : TestWindow(Options()) {}
    explicit TestWindow(const Options &options);

    [[nodiscard]] bool open(const QString &source);
    [[nodiscard]] bool open(const Document::Opener &opener);
    [[nodiscard]] bool open(const Topology &topology);
    /// Waits until the device has answered and the layout is done.
    bool settle();

    Document &document() { return m_workspace.document; }
    SelectionModel &selection() { return m_workspace.selection; }
    Comparison &comparison() { return m_workspace.comparison; }
    Editor &editor() { return m_workspace.editor; }
    Presenter &presenter() { return m_workspace.presenter; }
    Player &player() { return m_workspace.player; }
    MainWindow &window() { return m_window; }
    Canvas &canvas() { return *find<Canvas>(); }
    const Topology &topology() { return document().topology(); }
    QString banner() { return find<Banner>()->message(); }
    QString status();

    template <typename Widget>
    Widget *find()
    {
        return m_window.findChild<Widget *>();
    }

    /// The visible widget with this accessible name.
    template <typename Widget>
    Widget *named(const QString &name)
    {
        for (Widget *widget : m_window.findChildren<Widget *>()) {
            if (widget->accessibleName() == name && widget->isVisible())
                return widget;
        }
        return nullptr;
    }

    QAbstractButton *button(const QString &text);
    /// Clicks the visible, enabled button with this text.
    [[nodiscard]] bool press(const QString &text);
    /// Whether a visible label contains this text.
    bool shows(const QString &text);
    /// Triggers the enabled action with this text, of the open context menu if there is one.
    [[nodiscard]] bool trigger(const QString &text);

    EntityId entity(const QString &name);
    LinkId link(const QString &source, quint32 sourcePad, const QString &sink, quint32 sinkPad = 0);
    bool isEnabled(LinkId link) { return topology().link(link)->isEnabled(); }
    WireFace wire(LinkId link);
    CardFace card(EntityId entity);

    /// In the canvas: a link's switch, a pad's dot, or a card's header.
    QPoint pointOf(const Selection &selection);
    void hover(QPoint point);
    void click(QPoint point);
    void click(const Selection &selection) { click(pointOf(selection)); }
    void rightClick(const Selection &selection);
    void press(QPoint point);
    void release(QPoint point);
    void drag(QPoint from, QPoint to);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString &text);

private:
    QPoint inWindow(QPoint point) { return canvas().viewport()->mapTo(&m_window, point); }

    /// An emulated machine can be so slow that a job is left behind. It must not run into the next test, or the exit.
    struct LateJobs {
        ~LateJobs();
    } m_lateJobs;
    QTemporaryDir m_folder;
    Workspace m_workspace;
    MainWindow m_window;
};

/// Generous: an emulated machine under load is slow, and no test measures time.
constexpr int timeoutMs = 60000;

template <typename Condition>
[[nodiscard]] bool eventually(Condition condition)
{
    return QTest::qWaitFor(condition, timeoutMs);
}

/// Runs this on the next modal dialog, once it is up.
void whenDialogOpens(const std::function<void(QDialog &)> &answer);
/// Types the path into the next file dialog.
void chooseFile(const QString &path);

} // namespace qmc::test
