#include "tests/bench/bench.h"
#include "tests/gui/support/test_window.h"

#include <QElapsedTimer>

namespace qmc::bench {
namespace {

constexpr double frameBudgetMs = 16;
constexpr int frameSamples = 41;

/// From the action until the device has answered and the window has painted and flushed.
double frameMs(test::TestWindow &ui, const std::function<void(int)> &action)
{
    QList<double> samples;
    for (int sample = 0; sample < frameSamples; ++sample) {
        QElapsedTimer timer;
        timer.start();
        action(sample);
        while (ui.editor().isBusy() || ui.presenter().isLayingOut())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        // The scene passes its updates to the view in one round, and the view is painted in the next.
        for (int round = 0; round < 3; ++round)
            QCoreApplication::processEvents();
        samples.append(double(timer.nsecsElapsed()) / 1e6);
        QTest::qWait(20);
    }
    return median(samples);
}

} // namespace

bool measureFrames()
{
    test::TestWindow ui;
    if (!ui.open(large()) || !ui.trigger("All"))
        qFatal("The large board did not open.");
    ui.canvas().fitPicture();
    // The longest link, as it has the most to repaint.
    const LinkId link = std::ranges::max(ui.presenter().picture().wires, {}, [](const WireFace &wire) {
                            return lineExtentOf(wire).height();
                        }).links.first();
    bool met = true;
    for (const bool fitted : {true, false}) {
        const QString view = fitted ? ", large, all, fitted" : ", large, all, at 100%";
        if (!fitted) {
            ui.canvas().zoomBy(1 / ui.canvas().zoom());
            ui.canvas().lookAt(ui.wire(link).track.marker);
        }
        const auto measure = [&](const QString &name, const std::function<void(int)> &action) {
            met &= report(name + view, frameMs(ui, action), frameBudgetMs, "ms", 1);
        };
        measure("toggle to repainted", [&](int) { ui.editor().toggle(link); });
        measure("a frame of panning", [&](int sample) { ui.canvas().panBy({0, sample % 8 < 4 ? 20 : -20}); });
        measure("a frame of zooming", [&](int sample) { ui.canvas().zoomBy(sample % 8 < 4 ? 1.1 : 1 / 1.1); });
    }
    return met;
}

} // namespace qmc::bench
