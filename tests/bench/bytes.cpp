#include "tests/bench/bench.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/guest.h"

namespace qmc::bench {
namespace {

using test::TestWindow;

/// Counts what an action makes the window send, until the window has been quiet for a while.
class ByteMeter
{
public:
    ByteMeter(TestWindow &ui, const std::function<qint64()> &bytesSoFar) : m_ui(ui), m_bytesSoFar(bytesSoFar)
    {
        kilobytesFor([] {});
        m_fullRepaint = kilobytesFor([&] {
            for (QWidget *widget : ui.window().findChildren<QWidget *>())
                widget->update();
        });
        if (m_fullRepaint < 4000)
            qFatal("A full repaint sent only %.0f kB: the relay does not see the pixels.", m_fullRepaint);
    }

    double kilobytesFor(const std::function<void()> &action)
    {
        const qint64 before = m_bytesSoFar();
        action();
        qint64 seen = -1;
        for (int round = 0; round < 40 && std::exchange(seen, m_bytesSoFar()) != m_bytesSoFar(); ++round) {
            m_ui.settle();
            wait(400);
        }
        return double(m_bytesSoFar() - before) / 1000;
    }

    void check(const QString &action, double kilobytes, double budget)
    {
        m_allMet &= report(action, kilobytes, m_fullRepaint, "kB", budget);
    }

    bool allMet() const { return m_allMet; }

    /// Unlike QTest::qWait(), this sleeps, so it costs no processor time.
    static void wait(int milliseconds)
    {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }

private:
    TestWindow &m_ui;
    std::function<qint64()> m_bytesSoFar;
    double m_fullRepaint = 0;
    bool m_allMet = true;
};

void require(bool condition, const char *what)
{
    if (!condition)
        qFatal("Nothing was measured: %s.", what);
}

} // namespace

bool measureBytes(const std::function<qint64()> &bytesSoFar, const QString &directDisplay)
{
    TestWindow ui;
    require(ui.open("demo"), "the demo board did not open");
    ByteMeter meter(ui, bytesSoFar);
    // The input goes to the X server directly, as a person's would, and so is not counted.
    const auto cost = [&](const QString &input) {
        return meter.kilobytesFor([&] {
            require(bool(test::runTool("env", QStringList{"DISPLAY=" + directDisplay, "xdotool"} + input.split(' '))),
                    "xdotool failed");
        });
    };
    const auto moveTo = [&](QPoint point) {
        const QPoint global = ui.canvas().viewport()->mapToGlobal(point);
        return QString("mousemove %1 %2").arg(global.x()).arg(global.y());
    };
    const auto idle = [&] { return meter.kilobytesFor([] { ByteMeter::wait(2000); }); };
    const QString toBackground = moveTo({8, 8});
    cost(toBackground);
    meter.check("idle", idle(), 0);

    double hover = 0;
    const auto toggleEach = [&] {
        double toggle = 0;
        for (const Link &link : QList(ui.topology().links)) {
            hover = std::max(hover, cost(moveTo(ui.pointOf(link.id()))));
            if (!link.isImmutable()) {
                toggle = std::max(toggle, cost("click 1"));
                require(ui.isEnabled(link.id()) != link.isEnabled(), "the click did not toggle the link");
                ui.editor().undo();
            }
            cost(toBackground);
        }
        return toggle;
    };
    meter.check("toggling a link by mouse, the costliest", toggleEach(), 0.10);
    meter.check("hovering over a link, the costliest", hover, 0.10);

    const auto clickFirst = [&](bool immutable) {
        cost(moveTo(ui.pointOf(std::ranges::find(ui.topology().links, immutable, &Link::isImmutable)->id())));
        return cost("click 1");
    };
    const double refusal = clickFirst(true);
    require(!ui.banner().isEmpty(), "the immutable link brought no banner");
    meter.check("a click that brings or removes a banner", std::max(refusal, clickFirst(false)), 0.25);
    ui.editor().undo();
    cost(toBackground);

    cost("mousedown 1 mousemove_relative 10 10");
    const QPoint before = ui.canvas().mapFromScene(0, 0);
    const double pan = std::max(cost("mousemove_relative 20 0"), cost("mousemove_relative 0 20"));
    require(ui.canvas().mapFromScene(0, 0) == before + QPoint(20, 20), "the drag did not pan");
    meter.check("a 20 px step of panning", pan, 0.10);
    cost("mouseup 1 key ctrl+0 ctrl+l");
    meter.check("idle, with the caret in a text field", idle(), 0);

    double toggle = 0;
    for (const Link &link : QList(ui.topology().links)) {
        cost("key Down");
        if (!link.isImmutable()) {
            toggle = std::max(toggle, cost("key space"));
            require(ui.isEnabled(link.id()) != link.isEnabled(), "Space did not toggle the link");
            ui.editor().undo();
        }
    }
    meter.check("toggling a link in the table, the costliest", toggle, 0.10);

    for (const auto &[panel, key] : {std::pair{"Problems", "key ctrl+p"}, {"Log", "key ctrl+j"}}) {
        cost(key);
        require(ui.named<QWidget>(panel), "the panel did not come to the front");
        meter.check(QString("toggling a link with %1 in front").arg(panel), toggleEach(), 0.25);
    }
    return meter.allMet();
}

bool measureIdleDevice(const std::function<qint64()> &bytesSoFar, double hostWorkMs)
{
    const QString media = test::mediaNodeOf("vimc");
    require(test::inGuest() && test::makeVimcStreamable(media), "this part runs in tests/kernel/lab");
    TestWindow ui;
    require(ui.open(media), "vimc did not open");
    ByteMeter meter(ui, bytesSoFar);
    const double guestWorkMs = fixedWorkMs();
    report("the same work, emulated / on the host", guestWorkMs, hostWorkMs, "ms", noTarget);
    bool met = true;
    const auto watch = [&](const QString &state) {
        constexpr int watchMs = 15000;
        meter.kilobytesFor([] { ByteMeter::wait(3000); });
        double processor = 0;
        meter.check("idle on a live device, " + state, meter.kilobytesFor([&] {
            const double before = processorMs();
            ByteMeter::wait(watchMs);
            processor = processorMs() - before;
        }),
                    0);
        report("processor, emulated, " + state, processor, watchMs, "ms", noTarget);
        met &= report("processor, scaled to the host, " + state, processor * hostWorkMs / guestWorkMs, watchMs, "ms",
                      0.01);
    };
    watch("not streaming");
    // Not test::OutsideStream: reading its line for each frame would count as this process's time.
    QProcess capture;
    capture.setStandardOutputFile(QProcess::nullDevice());
    capture.setStandardErrorFile(QProcess::nullDevice());
    capture.start("v4l2-ctl", {"-d", test::nodeOf(media, "Raw Capture 0"), "--stream-mmap"});
    require(test::eventually([&] { return !ui.topology().streams.isEmpty(); }), "no stream was seen");
    watch("streaming");
    require(!ui.topology().streams.isEmpty(), "the stream ended early");
    capture.kill();
    capture.waitForFinished();
    return met && meter.allMet();
}

} // namespace qmc::bench
