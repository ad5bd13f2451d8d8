#include "core/check/camera_ways.h"
#include "core/connect/cameras.h"
#include "tests/gui/support/paint_meter.h"
#include "tests/gui/support/preview_probe.h"
#include "tests/gui/support/scripted_demo.h"

#include <QSignalSpy>
#include <QWheelEvent>

using namespace qmc;
using namespace qmc::test;

namespace {

QList<EntityId> streamingNodes(TestWindow &ui)
{
    QList<EntityId> nodes;
    for (const Stream &stream : ui.topology().streams)
        nodes.append(stream.node);
    std::ranges::sort(nodes);
    return nodes;
}

bool playTogether(TestWindow &ui, const QStringList &names)
{
    QList<EntityId> nodes;
    for (const QString &name : names)
        nodes.append(ui.entity(name));
    ui.player().play(nodes);
    return std::ranges::all_of(names, [&](const QString &name) { return showsLivePicture(ui, name); }) &&
           eventually([&] { return ui.topology().streams.size() >= nodes.size(); });
}

/// Counts how often a node's stream is ended from now on.
class StopCounter : public QObject
{
public:
    StopCounter(TestWindow &ui, const QString &node)
    {
        const Playback *playback = ui.player().playbackOf(ui.entity(node));
        connect(playback, &Playback::changed, this, [this, playback] {
            const bool isStopping = playback->state() == Playback::State::Stopping;
            m_count += !std::exchange(m_wasStopping, isStopping) && isStopping ? 1 : 0;
        });
    }

    int count() const { return m_count; }

private:
    int m_count = 0;
    bool m_wasStopping = false;
};

/// The demo under the name of a driver that waits for all nodes of a pipeline.
Topology waitingBoard()
{
    Topology board = demoBoard();
    board.info.driver = "unicam";
    return board;
}

void turnWheel(QWidget &widget, QPointF position, int steps)
{
    QWheelEvent wheel(position, {}, {}, {0, 120 * steps}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&widget, &wheel);
}

QColor middleOf(QWidget &view)
{
    return view.grab().toImage().pixelColor(view.width() / 2, view.height() * 2 / 3);
}

} // namespace

class TestPreviewTiles : public QObject
{
    Q_OBJECT

private slots:
    void camerasPlaySideBySideAndStopAlone()
    {
        Demo demo;
        const EntityId rear = demo.entity("preview output");
        const EntityId front = demo.entity("front raw");
        QList<bool> flips;
        connect(&demo.player(), &Player::changed, this, [&] {
            if (demo.player().hasFrames(front) != flips.value(flips.size() - 1))
                flips.append(demo.player().hasFrames(front));
        });
        QVERIFY(playTogether(demo, {"front raw", "preview output"}));
        const StreamTile *first = tileOf(demo, "preview output");
        const StreamTile *second = tileOf(demo, "front raw");
        QVERIFY(first->geometry().right() < second->x() && first->y() == second->y());
        QVERIFY(first->cameraIndex() == 0 && second->cameraIndex() == 1);
        QVERIFY(demo.shows("preview output · rear-cam 1-0010") && demo.shows("front raw · front-cam 2-0036"));

        QVERIFY(demo.shows("BG10 1280×720"));
        QTest::mouseClick(&first->view(), Qt::LeftButton);
        QVERIFY(demo.shows("YUYV 640×360") && !demo.shows("BG10 1280×720"));

        const StopCounter rearStops(demo, "preview output");
        demo.named<QAbstractButton>("Stop front raw")->click();
        QVERIFY(eventually([&] { return streamingNodes(demo) == QList{rear}; }));
        QCOMPARE(demo.player().playingNodes(), QList{rear});
        QCOMPARE(flips, (QList{true, false}));
        QVERIFY(second->isVisible() && !second->view().image().isNull());
        demo.named<QAbstractButton>("Close front raw")->click();
        QVERIFY(!tileOf(demo, "front raw") && rearStops.count() == 0 && demo.script.received().isEmpty());
        demo.player().disconnect(this);
    }

    void aNewPictureTakesTheRoomOfStoppedOnes()
    {
        Demo demo;
        QVERIFY(playTogether(demo, {"front raw", "preview output"}));
        demo.player().stop();
        QVERIFY(becomesIdle(demo) && playTogether(demo, {"front raw"}) && tileOf(demo, "preview output"));
        QVERIFY(playTogether(demo, {"main output"}) && !tileOf(demo, "preview output") && tileOf(demo, "front raw"));
    }

    void aNodeThatNothingFeedsDoesNotHoldUpTheOthers()
    {
        Demo demo;
        demo.player().play({demo.entity("rear raw"), demo.entity("front raw")});
        QVERIFY(showsLivePicture(demo, "front raw") && !tileOf(demo, "rear raw"));
        QCOMPARE(demo.banner(), "Nothing feeds /dev/video1.");
    }

    void allPlayAgainAfterAChangeUnlessItDisconnectsThem()
    {
        Demo demo;
        QVERIFY(playTogether(demo, {"front raw", "preview output"}));
        const StopCounter frontStops(demo, "front raw");
        demo.click(demo.rearRaw);
        QVERIFY(eventually([&] { return demo.isEnabled(demo.rearRaw); }));
        QVERIFY(showsLivePicture(demo, "front raw") && showsLivePicture(demo, "preview output"));
        QVERIFY(eventually([&] { return demo.topology().streams.size() == 2; }));
        QCOMPARE(frontStops.count(), 0);
        demo.click(demo.frontRaw);
        QVERIFY(eventually([&] { return !demo.player().isPlaying(demo.entity("front raw")); }));
        QVERIFY(showsLivePicture(demo, "preview output") && !demo.button("Connect and play"));
        QCOMPARE(demo.script.received(), (Changes{SetLink{demo.rearRaw, true}, SetLink{demo.frontRaw, false}}));
    }

    void nodesThatTheDriverWaitsForStartAndStopTogether()
    {
        Demo demo;
        QVERIFY(demo.open(demo.script.opener(waitingBoard())));
        const EntityId main = demo.entity("main output");
        const EntityId preview = demo.entity("preview output");
        QVERIFY(playTogether(demo, {"main output", "preview output", "front raw"}));
        QCOMPARE(demo.player().playbackOf(main)->claimedNodes(), QList{main});
        const StopCounter mainStops(demo, "main output");
        const StopCounter frontStops(demo, "front raw");

        demo.player().stop(preview);
        QVERIFY(eventually([&] { return demo.player().playbackOf(main)->claimedNodes() == QList{main, preview}; }));
        QVERIFY(showsLivePicture(demo, "main output") && playTogether(demo, {"preview output"}));
        QCOMPARE(demo.player().playbackOf(main)->claimedNodes(), QList{main});
        QCOMPARE(mainStops.count(), 2);
        QCOMPARE(frontStops.count(), 0);
        QVERIFY(demo.script.received().isEmpty());
    }

    void aStreamWithoutFramesStaysOnBesideItsPossibleCauses()
    {
        Demo demo;
        demo.click(demo.link("memory input", 0, "isp"));
        QVERIFY(demo.settle() && playTogether(demo, {"front raw"}));
        const EntityId node = demo.entity("preview output");
        demo.player().play(node);
        QVERIFY(eventually([&] { return demo.shows("Possible causes"); }));
        QVERIFY(demo.shows("no program feeds") && demo.shows("on, no frames"));
        QVERIFY(demo.player().isPlaying(node) && !demo.player().hasFrames(node) && streamingNodes(demo).contains(node));
        QVERIFY(showsLivePicture(demo, "front raw"));
        QVERIFY(demo.press("Stop") && explains(demo, "No frame came") && demo.named<QWidget>("Kernel log"));
        QVERIFY(!streamingNodes(demo).contains(node));
    }

    void theWheelZoomsAroundThePointer()
    {
        Demo demo;
        QVERIFY(playTogether(demo, {"front raw"}));
        FrameView &view = tileOf(demo)->view();
        turnWheel(view, QRectF(view.rect()).center(), 20);
        QVERIFY(view.zoom() == 1.0 && demo.button("1:1")->isChecked());
        QVERIFY(eventually([&] { return view.image().width() == 1280; }));

        const QPoint point(view.width() / 3, view.height() / 4);
        QTest::mouseMove(demo.window().windowHandle(), view.mapTo(&demo.window(), point));
        const QPoint pixel = view.pixelUnderPointer().value();
        turnWheel(view, point, 6);
        QVERIFY(view.zoom() > 3 && !demo.button("1:1")->isChecked());
        QVERIFY((view.pixelUnderPointer().value() - pixel).manhattanLength() <= 2);

        turnWheel(view, point, -30);
        turnWheel(view, point, -30);
        QVERIFY(!view.zoom() && QRectF(view.rect()).adjusted(-1, -1, 1, 1).contains(view.pictureRect()));
    }

    void aStoppedPictureIsVeiledUnlessItIsPointedAt()
    {
        Demo demo;
        QVERIFY(playTogether(demo, {"preview output"}));
        FrameView &view = tileOf(demo)->view();
        const QColor live = middleOf(view);
        QVERIFY(demo.press("Stop") && becomesIdle(demo));
        QVERIFY(view.stillReason() == "Stopped" && middleOf(view) != live);
        QTest::mouseMove(demo.window().windowHandle(), view.mapTo(&demo.window(), view.rect().center()));
        QCOMPARE(middleOf(view), live);
    }

    /// A slow machine only sends less, so this cannot fail for the load.
    void allPicturesShareAForwardedDisplay()
    {
        const QTemporaryDir folder;
        Settings(folder.filePath("settings")).setValue("view/forwarded", "on");
        Demo demo({.settingsPath = folder.filePath("settings")});
        const QStringList nodes{"front raw", "preview output", "main output"};
        QVERIFY(playTogether(demo, nodes) && demo.settle());
        std::list<QSignalSpy> shown;
        qint64 roundBytes = 0;
        for (const QString &node : nodes) {
            shown.emplace_back(&tileOf(demo, node)->feed(), &FrameFeed::decodedChanged);
            const QSizeF picture = tileOf(demo, node)->view().pictureRect().size();
            roundBytes += qint64(4 * picture.width() * picture.height());
        }
        QElapsedTimer clock;
        clock.start();
        PaintMeter meter(demo.window());
        QVERIFY(eventually(
            [&] { return std::ranges::all_of(shown, [](const QSignalSpy &spy) { return spy.size() >= 8; }); }));
        QVERIFY2(meter.bytes() <= 2000 * clock.elapsed() + roundBytes,
                 qPrintable(QString("%1 bytes in %2 ms").arg(meter.bytes()).arg(clock.elapsed())));
    }
};

QTEST_MAIN(TestPreviewTiles)
#include "test_preview_tiles.moc"
