#include "app/canvas/legend_bar.h"
#include "app/picture/wire_marks.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/shared_link_board.h"

#include <QMenu>
#include <QPainter>
#include <QVBoxLayout>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Where the view has the scene's origin, in its window.
QPoint originOf(const Viewport &view)
{
    return view.viewport()->mapTo(view.window(), view.mapFromScene(QPointF()));
}

/// As on a screen with this scale factor.
QImage paintedOnScreen(QSize size, qreal ratio, const std::function<void(QPainter &)> &paint)
{
    QPixmap pixmap(size * ratio);
    pixmap.setDevicePixelRatio(ratio);
    pixmap.fill(Qt::white);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    paint(painter);
    painter.end();
    return pixmap.toImage();
}

} // namespace

class TestCalmCanvas : public QObject
{
    Q_OBJECT

private slots:
    void onlyTheWindowsOwnResizeMovesTheGraph()
    {
        QWidget window;
        QGraphicsScene scene(-1e5, -1e5, 2e5, 2e5);
        auto *layout = new QVBoxLayout(&window);
        auto *view = new Viewport;
        const QList<QWidget *> panels{new QWidget, new QWidget};
        for (QWidget *widget : {panels[0], static_cast<QWidget *>(view), panels[1]})
            layout->addWidget(widget);
        for (QWidget *panel : panels) {
            panel->setFixedHeight(150);
            panel->hide();
        }
        view->setScene(&scene);
        window.resize(800, 600);
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window, timeoutMs));
        view->fit({{0, 0, 1000, 1000}});
        window.repaint();
        const std::pair before{view->zoom(), originOf(*view)};
        for (QWidget *panel : panels + panels) {
            const int height = view->height();
            panel->setVisible(panel->isHidden());
            QVERIFY(eventually([&] { return view->height() != height; }));
            QCOMPARE(std::pair(view->zoom(), originOf(*view)), before);
        }
        window.resize(800, 450);
        QVERIFY(eventually([&] { return view->zoom() < before.first; }));
    }

    void pointingAtACameraOrNodePicksOutItsWay()
    {
        TestWindow ui;
        QVERIFY(ui.open(shared::board()));
        const auto picked = [&] {
            QList<EntityId> entities;
            for (const CardFace &card : ui.presenter().picture().cards)
                entities += ui.canvas().graphScene().emphasisOf(card).picked ? card.entities : QList<EntityId>();
            return entities;
        };
        using namespace shared;
        ui.hover(ui.pointOf(EntityId(NodeB)));
        QCOMPARE(picked(), (QList<EntityId>{First, Deserialiser, Receiver, NodeB}));
        const Emphasis onShared = ui.canvas().graphScene().emphasisOf(ui.wire(shared::link));
        QVERIFY(onShared.picked && onShared.passesOver(2) && !onShared.passesOver(1));
        ui.hover({4, 4});
        QVERIFY(picked().isEmpty());
        ui.canvas().pickOutCamera(Second);
        QCOMPARE(picked(), (QList<EntityId>{Second, Deserialiser, Receiver, NodeA}));
    }

    void aDragAcrossACardAddsARoute()
    {
        TestWindow ui;
        QVERIFY(ui.open(shared::board()));
        const PadId sink{shared::Deserialiser, 2};
        ui.drag(ui.pointOf(sink), ui.pointOf(shared::link.source));
        QCOMPARE(ui.topology().pad(shared::link.source)->formats.size(), 3);
        ui.drag(ui.pointOf(sink), ui.pointOf(shared::link.source));
        QVERIFY(ui.banner().contains("already"));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(*ui.topology().entity(sink.entity), *shared::board().entity(sink.entity));
    }

    void noRouteIsPlannedFromATableThatIsChanging()
    {
        DeviceScript script;
        TestWindow ui;
        QVERIFY(ui.open(script.opener(shared::board())));
        script.hold();
        for (int drag = 0; drag < 2; ++drag) {
            ui.press(ui.pointOf(PadId{shared::Deserialiser, 2}));
            ui.hover(ui.pointOf(shared::link.source));
            ui.release(ui.pointOf(shared::link.source));
        }
        const QString banner = ui.banner();
        script.resume();
        QVERIFY(ui.settle() && banner.contains("under way"));
    }

    void aCropMovesNoCard()
    {
        Demo demo;
        const Positions before = demo.presenter().positions();
        const EntityId scaler = demo.entity("scaler");
        demo.editor().apply({SetSelection{{scaler, 0}, 0, SetSelection::Target::Crop, {10, 10, 200, 100}}});
        QVERIFY(demo.settle());
        QCOMPARE(demo.card(scaler).crops, QStringList("crop 200×100"));
        QCOMPARE(demo.presenter().positions(), before);
    }

    void aRedLinksBadgeOffersTheRemedy()
    {
        Demo demo;
        demo.click(demo.frontIsp);
        const qsizetype sent = demo.script.received().size();
        const QRectF badge = badgeRectOf(demo.wire(demo.frontIsp), markMagnificationAt(demo.canvas().zoom()));
        demo.click(demo.canvas().mapFromScene(badge.center()));
        QCOMPARE(demo.script.received().size(), sent);
        QVERIFY(demo.trigger(demo.document().report().findings.first().remedy->title));
        QVERIFY(demo.isEnabled(demo.frontIsp) && !demo.wire(demo.frontIsp).failing);
    }

    void theLegendListsWhatIsDrawn()
    {
        Demo demo;
        const auto lists = [&](const QString &text) {
            const auto children = demo.window().findChildren<QWidget *>();
            return std::ranges::any_of(children, [&](const QWidget *widget) {
                const auto *bar = dynamic_cast<const LegendBar *>(widget);
                return bar && std::ranges::count(bar->kinds(), text, &Legend::Kinds::value_type::second) > 0;
            });
        };
        QVERIFY(lists("immutable") && !lists("failing") && !lists("bundle") && !lists("locked by streaming"));
        demo.click(demo.frontIsp);
        QVERIFY(lists("failing"));
    }

    void whatASelectionFadesCanStillBeRead()
    {
        Demo demo;
        const CardFace card = demo.card(demo.entity("scaler"));
        const QImage image = paintedOnScreen(card.size.toSize(), 2, [&](QPainter &painter) {
            paintCard(painter, card, Theme::of(Theme::Kind::Light), {.level = Emphasis::Level::Faded});
        });
        for (const Label &label : card.labels) {
            const QRect area = QTransform::fromScale(2, 2).mapRect(label.rect()).toRect();
            int darkest = 255;
            for (int y = area.top(); y <= area.bottom(); ++y) {
                for (int x = area.left(); x <= area.right(); ++x)
                    darkest = std::min(darkest, qGray(image.pixel(x, y)));
            }
            // A contrast of 4.5 to 1 against white.
            QVERIFY2(darkest <= 118, qPrintable(label.text));
        }
    }

    void aDisabledLinkIsAsStrongAtAnyScaleFactor()
    {
        const WireFace wire{.endsOnPad = false, .track = {smoothSpline({{0, 5.5}, {140, 5.5}})}};
        const auto inkAt = [&](qreal ratio) {
            const QImage image = paintedOnScreen({140, 10}, ratio, [&](QPainter &painter) {
                paintWireLine(painter, wire, Theme::of(Theme::Kind::Light));
            });
            return 255 - qGray(image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0));
        };
        QVERIFY(inkAt(1) > 4);
        QVERIFY(std::abs(inkAt(2) - inkAt(1)) <= 1);
    }

    void aDragKeepsWhatAnotherWindowHasSaved()
    {
        const QTemporaryDir folder;
        const TestWindow::Options options{.settingsPath = folder.filePath("settings.conf")};
        Demo first(options);
        Demo second(options);
        const auto move = [](Demo &demo, const QString &key) {
            demo.presenter().dragCard(key, demo.presenter().positions().value(key) + QPointF(0, 900));
            demo.presenter().dropCard();
            demo.settle();
            return demo.presenter().positions().value(key);
        };
        const QPointF isp = move(first, "0:isp");
        const QPointF scaler = move(second, "0:scaler");
        Demo third(options);
        QCOMPARE(third.presenter().positions().value("0:isp"), isp);
        QCOMPARE(third.presenter().positions().value("0:scaler"), scaler);
    }
};

QTEST_MAIN(TestCalmCanvas)
#include "test_calm_canvas.moc"
