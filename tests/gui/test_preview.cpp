#include "core/check/camera_ways.h"
#include "core/device/offline/demo_device.h"
#include "tests/gui/support/paint_meter.h"
#include "tests/gui/support/preview_probe.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/timers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSignalSpy>
#include <QSlider>
#include <QSpinBox>
#include <QWheelEvent>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;

namespace {

qint64 controlValue(TestWindow &ui, const QString &entity, const QString &name)
{
    return std::get<qint64>(*controlNamed(ui.topology().entity(ui.entity(entity))->controls, name)->value);
}

template <typename Widget>
Widget *awaitNamed(TestWindow &ui, const QString &name)
{
    return eventually([&] { return ui.named<Widget>(name); }) ? ui.named<Widget>(name) : nullptr;
}

/// The front camera's colour bars, which stand still. The sixth is red.
bool playBars(TestWindow &ui)
{
    ui.editor().apply({SetControl{ui.entity("front-cam 2-0036"), 0, "test_pattern", qint64{1}}});
    ui.settle();
    clickPlayButton(ui, "front raw");
    return showsLivePicture(ui);
}

constexpr qreal redBar = 5.5 / 8;

bool isRed(const QColor &colour)
{
    return colour.red() > colour.green() + 100 && colour.red() > colour.blue() + 100;
}

} // namespace

class TestPreview : public QObject
{
    Q_OBJECT

private slots:
    void playShowsThePictureAndLocksUntilStopped()
    {
        Demo demo;
        QVERIFY(demo.player().isIdle());
        clickPlayButton(demo, "preview output");
        QVERIFY(showsLivePicture(demo));
        QVERIFY(eventually([&] { return demo.shows("fps") && demo.card(demo.entity("isp")).streaming; }));
        QVERIFY(demo.shows("YUYV 640×360"));
        clickPlayButton(demo, "preview output");
        QVERIFY(becomesIdle(demo));
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(!tileOf(demo)->view().image().isNull());
        QVERIFY(demo.script.received().isEmpty());
    }

    void menuAndKeyboardPlay()
    {
        Demo demo;
        demo.click(demo.entity("preview output"));
        demo.key(Qt::Key_F6);
        QVERIFY(showsLivePicture(demo) && demo.player().isPlaying(demo.entity("preview output")));
        demo.key(Qt::Key_F6);
        QVERIFY(becomesIdle(demo));
        demo.key(Qt::Key_Space);
        QVERIFY(showsLivePicture(demo));
        demo.rightClick(demo.entity("front raw"));
        QVERIFY(demo.trigger("Play"));
        QVERIFY(showsLivePicture(demo, "front raw") && showsLivePicture(demo, "preview output"));
    }

    void anUnconnectedNodeIsTwoClicksFromItsPicture()
    {
        Demo demo;
        clickPlayButton(demo, "rear raw");
        QVERIFY(eventually([&] { return demo.press("Cancel"); }));
        QVERIFY(demo.script.received().isEmpty() && demo.player().playbacks().isEmpty());
        clickPlayButton(demo, "rear raw");
        QVERIFY(eventually([&] { return demo.press("Connect and play"); }));
        QVERIFY(showsLivePicture(demo) && demo.player().isPlaying(demo.entity("rear raw")));
    }

    void nothingPlaysReadOnlyOrFromAFile()
    {
        Demo demo({.readOnly = true});
        demo.key(Qt::Key_F6);
        QVERIFY(demo.banner().contains("--read-only") && demo.player().playbacks().isEmpty());
        TestWindow file;
        QVERIFY(file.open(demoBoard()));
        file.key(Qt::Key_F6);
        QVERIFY(file.banner().contains("A file has no picture") && file.player().playbacks().isEmpty());
    }

    void aRefusalComesWithItsFindingAndRemedy()
    {
        Demo demo;
        const EntityId node = demo.entity("preview output");
        demo.editor().apply({SetNodeFormat{node, {"YUYV", 800, 600}}});
        QVERIFY(demo.settle());
        const Finding finding = demo.document().report().findings.value(0);
        clickPlayButton(demo, "preview output");
        QVERIFY(explains(demo, "The stream was refused"));
        QVERIFY(demo.shows("EPIPE") && demo.shows(finding.message) && demo.named<QWidget>("Kernel log"));
        QVERIFY(finding.remedy && demo.press(finding.remedy->title + ", and try again"));
        QVERIFY(showsLivePicture(demo));
    }

    void playUnlinksTheNodesThatTheDriverWouldWaitFor()
    {
        Topology board = demoBoard();
        board.info.driver = "unicam";
        Demo demo;
        QVERIFY(demo.open(demo.script.opener(board)));
        const auto isFed = [&](const char *node) {
            return cameraFeeding(demo.topology(), LinkIndex(demo.topology()), demo.entity(node)).has_value();
        };
        QVERIFY(isFed("preview output"));
        clickPlayButton(demo, "main output");
        QVERIFY(showsLivePicture(demo));
        QVERIFY(!isFed("preview output") && isFed("front raw"));
    }

    void aRemedyGoesWithItsFinding()
    {
        Demo demo;
        demo.click(demo.frontIsp);
        clickPlayButton(demo, "preview output");
        QVERIFY(explains(demo, "The stream was refused"));
        const Finding finding = tileOf(demo)->playback().diagnosis()->report.findings.value(0);
        const QString button = finding.remedy.value().title + ", and try again";
        QVERIFY(demo.button(button));
        demo.editor().undo();
        QVERIFY(demo.settle() && eventually([&] { return !demo.button(button); }));
        QVERIFY(demo.shows("has changed since") && !demo.shows(finding.message));

        // As a click that was already on its way.
        demo.editor().applyRemedy(finding, demo.entity("preview output"));
        QVERIFY(demo.settle() && demo.banner().contains("no longer has this problem"));
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(demo.press("Try again") && showsLivePicture(demo));
    }

    void ourOwnStreamMakesWayForAChange()
    {
        Demo demo;
        demo.click(demo.entity("preview output"));
        clickPlayButton(demo, "preview output");
        QVERIFY(showsLivePicture(demo) && eventually([&] { return !demo.topology().streams.isEmpty(); }));
        QVERIFY(demo.named<QComboBox>("Pixel format")->isEnabled() && !demo.button("Simulate streaming")->isChecked());
        demo.click(demo.rearRaw);
        QVERIFY(eventually([&] { return demo.isEnabled(demo.rearRaw); }) && showsLivePicture(demo));

        // A change that fails does not cost the picture.
        QVERIFY(eventually([&] { return !demo.topology().streams.isEmpty(); }));
        demo.script.refuse(SetLink{demo.rearRaw, false}, EIO);
        const QSignalSpy begun(&demo.player(), &Player::begun);
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(eventually([&] { return demo.script.received().size() == 2; }) && showsLivePicture(demo));
        QVERIFY(demo.isEnabled(demo.rearRaw) && !demo.banner().isEmpty());
        // That would bring the preview in front of the panel in which the change was made.
        QVERIFY(begun.isEmpty());
    }

    void anotherProgramsStreamIsNotOursToStop()
    {
        Demo demo;
        demo.document().simulateStream(demo.entity("main output"), true);
        clickPlayButton(demo, "front raw");
        QVERIFY(showsLivePicture(demo) && eventually([&] { return demo.topology().streams.size() == 2; }));
        demo.click(demo.rearRaw);
        QVERIFY(demo.banner().contains("streaming") && demo.player().hasFrames(demo.entity("front raw")));
        clickPlayButton(demo, "main output");
        QVERIFY(explains(demo, "The node is busy"));
        QCOMPARE(demo.topology().streams.size(), 2);
    }

    void theStreamEndsWithTheDeviceOrTheWindow()
    {
        Demo demo;
        QVERIFY(playBars(demo));
        demo.script.setGone(true);
        QVERIFY(explains(demo, "The device is gone"));
        demo.script.setGone(false);
        QVERIFY(eventually([&] { return !demo.document().staleness() && demo.topology().streams.isEmpty(); }));
        QVERIFY(demo.player().isIdle());

        QVERIFY(playBars(demo) && demo.open("demo") && becomesIdle(demo));
        QVERIFY(demo.player().playbacks().isEmpty() && demo.shows("Press the play button"));

        QVERIFY(playBars(demo) && demo.window().close() && becomesIdle(demo));
        QVERIFY(demo.topology().streams.isEmpty());
    }

    void metadataGivesStatisticsWithoutAPicture()
    {
        Demo demo;
        demo.click(demo.link("isp", 2, "3a statistics"));
        clickPlayButton(demo, "3a statistics");
        QVERIFY(eventually([&] { return demo.shows("fps") && demo.button("Save")->isEnabled(); }));
        QVERIFY(tileOf(demo)->view().image().isNull() && !demo.button("1:1")->isEnabled());
    }

    void thePictureIsMeasuredAndViewedOtherwise()
    {
        Demo demo;
        QVERIFY(playBars(demo) && demo.press("Stop") && becomesIdle(demo));
        auto *view = &tileOf(demo)->view();
        QVERIFY(isRed(colourAt(demo, redBar, 0.3)));
        QVERIFY(view->image().width() < 1280);
        const qsizetype sent = demo.script.received().size();
        QVERIFY(chooseFrom(demo, "View as", "RGGB"));
        QVERIFY(eventually([&] {
            return isRed(QColor(qRgb(colourAt(demo, redBar, 0.3).blue(), 0, colourAt(demo, redBar, 0.3).red())));
        }));
        QVERIFY(chooseFrom(demo, "View as: altered", "BGGR, as the driver says"));
        QVERIFY(eventually([&] { return isRed(colourAt(demo, redBar, 0.3)); }));
        QCOMPARE(demo.script.received().size(), sent);

        QVERIFY(demo.press("1:1") && eventually([&] { return view->image().width() == 1280; }));
        QCOMPARE(view->pictureRect().size(), QSizeF(1280, 720));
        const QPoint point = view->pictureRect().topLeft().toPoint() + QPoint(881, 361);
        QTest::mouseMove(demo.window().windowHandle(), view->mapTo(&demo.window(), point));
        QVERIFY(demo.shows("(881, 361)   R ") && demo.shows(" of 1023"));

        const int height = view->height();
        demo.key(Qt::Key_F11);
        QVERIFY(!demo.canvas().isVisible() && view->height() > 2 * height);
        demo.key(Qt::Key_Escape);
        QVERIFY(demo.canvas().isVisible());
        QCOMPARE(view->height(), height);
    }

    void theGraphComesBackAsItWasAfterTheEnlargedPicture()
    {
        Demo demo;
        clickPlayButton(demo, "main output");
        QVERIFY(showsLivePicture(demo));
        for (const bool panned : {false, true}) {
            if (panned)
                demo.canvas().panBy({40, 30});
            const QRectF before = demo.canvas().visibleRect();
            demo.key(Qt::Key_F11);
            QVERIFY(!demo.canvas().isVisible());
            demo.key(Qt::Key_Escape);
            QTRY_COMPARE(demo.canvas().visibleRect(), before);
        }
    }

    void framesAreSavedAtFullSizeWithoutLevelsUnlessAsked()
    {
        Demo demo;
        demo.editor().apply({SetControl{demo.entity("front-cam 2-0036"), 0, "exposure", qint64{300}}});
        clickPlayButton(demo, "front raw");
        QVERIFY(showsLivePicture(demo) && demo.press("Stop") && becomesIdle(demo));
        const QTemporaryDir folder;
        const auto save = [&](const QString &entry, const QString &name) {
            const QString path = folder.filePath(name);
            chooseFile(path);
            return chooseFrom(demo, "Save", entry) && eventually([&] { return demo.status().contains(path); })
                       ? path
                       : QString();
        };
        const QImage plain(save("Save as PNG…", "plain.png"));
        QCOMPARE(plain.size(), QSize(1280, 720));
        const QImage before = tileOf(demo)->view().image();
        QVERIFY(demo.press("Auto levels") && eventually([&] { return tileOf(demo)->view().image() != before; }));
        QCOMPARE(QImage(save("Save as PNG…", "still plain.png")), plain);
        const QImage levelled(save("Save as PNG with automatic levels…", "levelled.png"));
        QVERIFY(levelled.size() == plain.size() && levelled != plain);
        QCOMPARE(QFileInfo(save("Save the raw bytes…", "frame.raw")).size(), 1280 * 720 * 2);
    }

    void aSlowViewSkipsFramesAndTheCaptureGoesOn()
    {
        Demo demo;
        clickPlayButton(demo, "preview output");
        QVERIFY(showsLivePicture(demo));
        demo.key(Qt::Key_J, Qt::ControlModifier);
        const qint64 frames = tileOf(demo)->playback().statistics().frames;
        QVERIFY(eventually([&] { return tileOf(demo)->playback().statistics().frames > frames + 5; }));
        const qint64 shown = tileOf(demo)->view().image().cacheKey();
        QVERIFY(eventually([&] { return tileOf(demo)->playback().statistics().frames > frames + 20; }));
        QCOMPARE(tileOf(demo)->view().image().cacheKey(), shown);
        QCOMPARE(tileOf(demo)->playback().statistics().dropped, 0);
        demo.key(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(eventually([&] { return tileOf(demo)->view().image().cacheKey() != shown; }));
    }

    /// A slow machine only sends less, so this cannot fail for the load.
    void aForwardedDisplayGetsTwoMegabytesASecondAndNothingOnceStopped()
    {
        const QTemporaryDir folder;
        Settings(folder.filePath("settings")).setValue("view/forwarded", "on");
        Demo demo({.settingsPath = folder.filePath("settings")});
        clickPlayButton(demo, "preview output");
        QVERIFY(showsLivePicture(demo) && eventually([&] { return !demo.topology().streams.isEmpty(); }) &&
                demo.settle());
        const QSizeF picture = tileOf(demo)->view().pictureRect().size();
        const auto frameBytes = qint64(4 * picture.width() * picture.height());
        QElapsedTimer clock;
        clock.start();
        PaintMeter meter(demo.window());
        QVERIFY(eventually([&] { return meter.bytes() > 14 * frameBytes; }));
        const qint64 allowed = 2000 * clock.elapsed() + frameBytes;
        QVERIFY2(meter.bytes() <= allowed,
                 qPrintable(QString("%1 bytes in %2 ms").arg(meter.bytes()).arg(clock.elapsed())));

        QVERIFY(demo.press("Stop") && becomesIdle(demo));
        // With the stream gone, only a timer could paint again.
        QVERIFY(eventually([&] { return !hasTimers(demo.window()); }));
    }

    void controlsAreSetAndUndone()
    {
        Demo demo;
        const QString sensor = "rear-cam 1-0010";
        demo.click(demo.entity(sensor));
        auto *pattern = awaitNamed<QComboBox>(demo, "Test Pattern");
        auto *exposure = demo.named<QSpinBox>("Exposure");
        auto *slider = demo.named<QSlider>("Exposure");
        QVERIFY(pattern && exposure && slider && pattern->y() < exposure->y());
        QVERIFY(demo.shows("148500000") && demo.shows("read-only") && !demo.named<QWidget>("Pixel Rate"));

        QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        for (QWidget *widget : std::initializer_list<QWidget *>{pattern, exposure, slider})
            QCoreApplication::sendEvent(widget, &wheel);
        exposure->selectAll();
        QTest::keyClicks(exposure, "250");
        QVERIFY(demo.settle() && demo.script.received().isEmpty());
        QTest::keyClick(exposure, Qt::Key_Return);
        QTest::keyClick(pattern, Qt::Key_Down);
        QVERIFY(demo.settle());
        QCOMPARE(controlValue(demo, sensor, "exposure"), 250);
        QCOMPARE(controlValue(demo, sensor, "test_pattern"), 1);
        QVERIFY(eventually([&] { return slider->value() == 250 - exposure->minimum(); }));
        QCOMPARE(demo.editor().history().count(), 2);

        demo.editor().undo();
        demo.editor().undo();
        QVERIFY(eventually([&] { return exposure->value() == 1000 && pattern->currentIndex() == 0; }));
        QCOMPARE(demo.topology(), demoBoard());
    }

    void aRefusedControlGoesBackToTheDevicesValue()
    {
        Demo demo;
        const Entity &sensor = *demo.topology().entity(demo.entity("rear-cam 1-0010"));
        demo.script.refuse(
            SetControl{sensor.id, controlNamed(sensor.controls, "vertical_flip")->id, "vertical_flip", qint64{1}}, EIO);
        demo.click(sensor.id);
        auto *flip = awaitNamed<QCheckBox>(demo, "Vertical Flip");
        flip->click();
        QVERIFY(demo.settle() && !demo.banner().isEmpty() && !flip->isChecked());

        Demo locked({.readOnly = true});
        locked.click(locked.entity("rear-cam 1-0010"));
        QVERIFY(!awaitNamed<QCheckBox>(locked, "Vertical Flip")->isEnabled());
    }
};

QTEST_MAIN(TestPreview)
#include "test_preview.moc"
