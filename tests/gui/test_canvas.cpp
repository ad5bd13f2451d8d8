#include "core/device/offline/demo_device.h"
#include "tests/gui/support/scripted_demo.h"

#include <QSignalSpy>

using namespace qmc;
using namespace qmc::test;

class TestCanvas : public QObject
{
    Q_OBJECT

private slots:
    void clickTogglesAndMovesNoCard()
    {
        Demo demo;
        const Positions before = demo.presenter().positions();
        demo.click(demo.rearRaw);
        QCOMPARE(demo.script.received(), (Changes{SetLink{demo.rearRaw, true}}));
        QCOMPARE(demo.wire(demo.rearRaw).style, WireFace::Style::Enabled);
        QCOMPARE(demo.presenter().positions(), before);

        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.wire(demo.rearRaw).style, WireFace::Style::Disabled);
        demo.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(demo.isEnabled(demo.rearRaw));
    }

    void linkIsHitWithinFivePixelsAtAnyZoom()
    {
        Demo demo;
        const LinkId link = demo.link("test pattern", 0, "isp");
        for (const qreal zoom : {0.3, 1.0, 3.0}) {
            const QPointF onLine = demo.wire(link).track.spline.first() + QPointF(45, 0);
            demo.canvas().setTransform(QTransform::fromScale(zoom, zoom));
            demo.canvas().lookAt(onLine);
            const qsizetype sent = demo.script.received().size();
            demo.click(demo.canvas().mapFromScene(onLine) + QPoint(0, 7));
            QCOMPARE(demo.script.received().size(), sent);
            const bool was = demo.isEnabled(link);
            demo.click(demo.canvas().mapFromScene(onLine) + QPoint(0, 4));
            QCOMPARE(demo.isEnabled(link), !was);
        }
    }

    void dragFromALinkPansAndIsNoClick()
    {
        Demo demo;
        const QPoint start = demo.pointOf(demo.rearRaw);
        demo.drag(start, start + QPoint(40, 30));
        QCOMPARE(demo.pointOf(demo.rearRaw), start + QPoint(40, 30));
        QVERIFY(demo.script.received().isEmpty());
    }

    void wheelZoomsAtThePointer()
    {
        Demo demo;
        const QPoint point = demo.pointOf(demo.frontRaw);
        const qreal fitted = demo.canvas().zoom();
        QWheelEvent wheel(point, demo.canvas().mapToGlobal(point), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(demo.canvas().viewport(), &wheel);
        QVERIFY(demo.canvas().zoom() > 1.5 * fitted);
        QVERIFY((demo.pointOf(demo.frontRaw) - point).manhattanLength() <= 3);
        demo.key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(demo.canvas().zoom(), fitted);
    }

    void immutableLinkSendsNothingAndTheBannerMovesNothing()
    {
        Demo demo;
        const LinkId fixed = demo.link("rear-cam 1-0010", 0, "csi2-rx0");
        const auto onScreen = [&] {
            return demo.canvas().viewport()->mapTo(&demo.window(), demo.pointOf(demo.frontRaw));
        };
        const QPoint before = onScreen();
        demo.click(fixed);
        QVERIFY(demo.script.received().isEmpty());
        QVERIFY(demo.banner().contains("immutable"));
        QVERIFY(demo.banner().contains("rear-cam 1-0010"));
        QCOMPARE(onScreen(), before);
    }

    void switchOverIsAnnouncedAndIsOneStep()
    {
        Demo demo;
        demo.hover(demo.pointOf(demo.frontIsp));
        QVERIFY2(demo.status().contains("switch over") && demo.status().contains("csi2-rx0"),
                 qPrintable(demo.status()));
        QCOMPARE(demo.canvas().graphScene().emphasisOf(demo.wire(demo.rearIsp)).level, Emphasis::Level::Leaving);
        demo.click(demo.frontIsp);
        QCOMPARE(demo.script.received(), (Changes{SetLink{demo.rearIsp, false}, SetLink{demo.frontIsp, true}}));
        QVERIFY(demo.wire(demo.frontIsp).failing);
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.topology(), demoBoard());
    }

    void contextMenuEnablesWithoutSwitching()
    {
        Demo demo;
        demo.rightClick(demo.frontIsp);
        QVERIFY(demo.trigger("Enable without switching"));
        QVERIFY(demo.isEnabled(demo.frontIsp) && demo.isEnabled(demo.rearIsp));
    }

    void streamLocksOnlyItsOwnStaticLinks()
    {
        Demo demo;
        QVERIFY(demo.startStream());
        QVERIFY(demo.card(demo.entity("isp")).streaming);
        QVERIFY(!demo.card(demo.entity("front raw")).streaming);
        QVERIFY(demo.wire(demo.rearRaw).locked);
        demo.click(demo.rearRaw);
        QCOMPARE(demo.canvas().viewport()->cursor().shape(), Qt::ForbiddenCursor);
        QVERIFY(demo.script.received().isEmpty());
        QVERIFY(demo.banner().contains("streaming"));

        const LinkId dynamic = demo.link("isp", 2, "3a statistics");
        demo.click(dynamic);
        demo.click(demo.frontRaw);
        QCOMPARE(demo.script.received(), (Changes{SetLink{dynamic, true}, SetLink{demo.frontRaw, false}}));

        demo.rightClick(demo.rearRaw);
        QVERIFY(demo.trigger("Try anyway"));
        QCOMPARE(demo.script.received().last(), Change(SetLink{demo.rearRaw, true}));
        QVERIFY(!demo.isEnabled(demo.rearRaw));
    }

    void dragFromPadToPadEnablesTheLink()
    {
        Demo demo;
        const QPoint target = demo.pointOf(demo.rearRaw.sink);
        demo.press(demo.pointOf(demo.rearRaw.source));
        demo.hover(target);
        const auto marked = [&](const QString &name) {
            return demo.canvas().graphScene().emphasisOf(demo.card(demo.entity(name))).markedPads;
        };
        QCOMPARE(marked("rear raw"), QList<quint32>{0});
        QCOMPARE(marked("isp"), QList<quint32>{0});
        QVERIFY(marked("front raw").isEmpty());
        demo.release(target);
        QVERIFY(demo.settle());
        QVERIFY(demo.isEnabled(demo.rearRaw));

        demo.drag(demo.pointOf(demo.rearRaw.source), demo.pointOf(demo.frontRaw.sink));
        QCOMPARE(demo.script.received().size(), 1);
        QVERIFY(demo.banner().contains("no link"));
    }

    void resetTurnsOffAllButImmutableLinks()
    {
        Demo demo;
        QVERIFY(demo.trigger("Reset links"));
        for (const Link &link : demo.topology().links)
            QCOMPARE(link.isEnabled(), link.isImmutable());
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.topology(), demoBoard());
    }

    void movedCardIsFollowedRememberedAndReset()
    {
        const QTemporaryDir folder;
        const TestWindow::Options options{.settingsPath = folder.filePath("settings.conf")};
        Positions arranged;
        Positions moved;
        {
            Demo demo(options);
            arranged = demo.presenter().positions();
            const QPoint header = demo.pointOf(demo.entity("rear raw"));
            demo.drag(header,
                      {demo.pointOf(demo.entity("preview output")).x(), demo.pointOf(demo.entity("front raw")).y()});
            moved = demo.presenter().positions();
            QVERIFY(moved != arranged);
            const Picture &picture = demo.presenter().picture();
            const Hit pad = hitFor(picture, demo.rearRaw.sink);
            const Spline spline = demo.wire(demo.rearRaw).track.spline;
            QCOMPARE(spline.last(), pad.cardPosition + pad.pad->point);
            for (qsizetype card = 0; card < picture.cards.size(); ++card)
                QVERIFY(!crosses(spline, picture.cardRect(card).adjusted(1, 0, -1, 0)));
            demo.key(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(demo.presenter().positions(), arranged);
            demo.key(Qt::Key_Y, Qt::ControlModifier);
        }
        Demo again(options);
        QCOMPARE(again.presenter().positions(), moved);
        QVERIFY(again.trigger("Arrange"));
        QCOMPARE(again.presenter().positions(), arranged);
        again.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(again.presenter().positions(), moved);
    }

    void droppedCardCoversNoOther()
    {
        Demo demo;
        demo.drag(demo.pointOf(demo.entity("isp")), demo.pointOf(demo.entity("csi2-rx1")));
        const Picture &picture = demo.presenter().picture();
        for (qsizetype card = 0; card < picture.cards.size(); ++card) {
            for (qsizetype other = 0; other < card; ++other)
                QVERIFY(!picture.cardRect(card).intersects(picture.cardRect(other)));
        }
    }

    void selectionBringsOutItsLinksAndPipeline()
    {
        Demo demo;
        demo.click(demo.entity("csi2-rx1"));
        const auto level = [&](const auto &face) { return demo.canvas().graphScene().emphasisOf(face).level; };
        QCOMPARE(level(demo.wire(demo.frontIsp)), Emphasis::Level::Selected);
        QCOMPARE(level(demo.wire(demo.rearRaw)), Emphasis::Level::Faded);
        QCOMPARE(level(demo.card(demo.entity("front raw"))), Emphasis::Level::Normal);
        QCOMPARE(level(demo.card(demo.entity("scaler"))), Emphasis::Level::Faded);
    }

    void keysWalkTheGraphAndToggle()
    {
        Demo demo;
        demo.key(Qt::Key_Down);
        QCOMPARE(demo.selection().current(), Selection(demo.entity("rear-cam 1-0010")));
        demo.key(Qt::Key_Right);
        QCOMPARE(demo.selection().current(), Selection(demo.entity("csi2-rx0")));
        demo.key(Qt::Key_P);
        QCOMPARE(demo.selection().current(), Selection(PadId{demo.entity("csi2-rx0"), 0}));
        demo.key(Qt::Key_L, Qt::ShiftModifier);
        demo.key(Qt::Key_Space);
        QVERIFY(demo.isEnabled(demo.rearRaw));
        demo.key(Qt::Key_Escape);
        QCOMPARE(demo.selection().current(), Selection());
    }

    void captureNodesHaveAPlayButton()
    {
        Demo demo;
        Canvas &canvas = demo.canvas();
        // The canvas alone is tested here, without the stream that the window would start.
        disconnect(&canvas, &Canvas::playRequested, nullptr, nullptr);
        const QSignalSpy requests(&canvas, &Canvas::playRequested);
        const auto buttonOn = [&](const QString &name) {
            return canvas.graphScene().emphasisOf(demo.card(demo.entity(name))).button;
        };
        QCOMPARE(buttonOn("front raw"), Emphasis::Button::Play);
        QCOMPARE(buttonOn("3a statistics"), Emphasis::Button::Play);
        QCOMPARE(buttonOn("isp"), Emphasis::Button::None);

        const EntityId node = demo.entity("front raw");
        const Hit hit = hitFor(canvas.picture(), node);
        const QPoint button = canvas.mapFromScene(hit.cardPosition + playButtonRect(*hit.card, canvas.zoom()).center());
        demo.click(button);
        QVERIFY2(demo.status().contains("Capture from") && demo.status().contains("front raw"),
                 qPrintable(demo.status()));
        QCOMPARE(requests.size(), 1);
        QCOMPARE(requests[0][0].toUInt(), node);

        canvas.setPlaying({node});
        QCOMPARE(buttonOn("front raw"), Emphasis::Button::Stop);
        QCOMPARE(buttonOn("rear raw"), Emphasis::Button::Play);
        QVERIFY(demo.status().contains("Stop"));
        demo.click(node);
        QCOMPARE(requests.size(), 1);
        demo.key(Qt::Key_Space);
        QCOMPARE(requests.size(), 2);

        canvas.setPlayable(false);
        QCOMPARE(buttonOn("front raw"), Emphasis::Button::None);
        demo.key(Qt::Key_Space);
        demo.click(button);
        QCOMPARE(requests.size(), 2);
    }

    void readOnlySendsNothing()
    {
        Demo demo({.readOnly = true});
        demo.click(demo.rearRaw);
        QVERIFY(demo.banner().contains("--read-only"));
        demo.drag(demo.pointOf(demo.rearRaw.source), demo.pointOf(demo.rearRaw.sink));
        QVERIFY(!demo.trigger("Reset links"));
        QVERIFY(demo.startStream());
        demo.rightClick(demo.rearRaw);
        QVERIFY(!demo.trigger("Try anyway"));
        QVERIFY(demo.script.received().isEmpty());
    }

    void slowDriverLeavesTheWindowAliveAndTruthful()
    {
        Demo demo;
        demo.script.hold();
        auto resume = qScopeGuard([&] { demo.script.resume(); });
        for (const LinkId link : {demo.rearRaw, demo.frontRaw}) {
            demo.press(demo.pointOf(link));
            demo.release(demo.pointOf(link));
        }
        QVERIFY(eventually([&] { return demo.status().startsWith("Step 1 of"); }));
        QCOMPARE(demo.wire(demo.rearRaw).style, WireFace::Style::Disabled);
        resume.dismiss();
        demo.script.resume();
        QVERIFY(demo.settle());
        QVERIFY(demo.isEnabled(demo.rearRaw) && !demo.isEnabled(demo.frontRaw));
    }

    void outsideChangesShowAndSurviveUndo()
    {
        Demo demo;
        demo.click(demo.rearRaw);
        demo.script.changeFromOutside(SetLink{demo.frontRaw, false});
        QVERIFY(eventually([&] { return demo.wire(demo.frontRaw).style == WireFace::Style::Disabled; }));
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!demo.isEnabled(demo.rearRaw) && !demo.isEnabled(demo.frontRaw));
    }

    void unseenOutsideChangeIsNoPartOfAStep()
    {
        Demo demo;
        demo.script.changeFromOutside(SetLink{demo.frontRaw, false});
        demo.editor().toggle(demo.rearRaw);
        QVERIFY(demo.settle());
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!demo.isEnabled(demo.rearRaw) && !demo.isEnabled(demo.frontRaw));
    }

    void slipsSendNothing()
    {
        Demo demo;
        demo.canvas().panBy({demo.canvas().width() + 40 - demo.pointOf(demo.rearRaw.sink).x(), 0});
        QVERIFY(demo.canvas().rect().contains(demo.pointOf(demo.rearRaw.source)));
        demo.drag(demo.pointOf(demo.rearRaw.source), demo.pointOf(demo.rearRaw.sink));

        demo.key(Qt::Key_0, Qt::ControlModifier);
        demo.rightClick(demo.frontRaw);
        demo.script.changeFromOutside(SetLink{demo.frontRaw, false});
        QVERIFY(eventually([&] { return !demo.isEnabled(demo.frontRaw); }));
        QVERIFY(demo.trigger("Disable"));

        demo.key(Qt::Key_Space, Qt::ControlModifier);
        QTest::keyClick(demo.named<QTableView>("Links"), Qt::Key_Space, Qt::ShiftModifier);
        QVERIFY(demo.settle());
        QVERIFY(demo.script.received().isEmpty());
    }
};

QTEST_MAIN(TestCanvas)
#include "test_canvas.moc"
