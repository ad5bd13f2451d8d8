#include "app/panels/camera_row.h"
#include "app/widgets/banner.h"
#include "core/device/offline/demo_device.h"
#include "core/plan/restore.h"
#include "tests/gui/support/test_window.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QScrollBar>
#include <QTabBar>

using namespace qmc;
using namespace qmc::test;

namespace {

CameraRow::Contents cameraRow(TestWindow &ui, int number, const QString &name)
{
    const auto *row = ui.named<CameraRow>(QString("Camera %1: %2").arg(number).arg(name));
    return row ? row->contents() : CameraRow::Contents();
}

QRect inWindow(const QWidget &widget)
{
    return {widget.mapTo(widget.window(), QPoint()), widget.size()};
}

} // namespace

class TestSidebar : public QObject
{
    Q_OBJECT

private slots:
    void camerasAreListedWhileNothingIsSelected()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const CameraRow::Contents front = cameraRow(ui, 2, "front-cam 2-0036");
        QCOMPARE(front.mode, "SBGGR10_1X10 1280×720, 30 fps");
        QCOMPARE(front.node, "/dev/video2");
        QCOMPARE(front.state, "no known obstacle");
        ui.click(ui.link("csi2-rx1", 1, "front raw"));
        ui.selection().select({});
        QCOMPARE(cameraRow(ui, 2, "front-cam 2-0036").state, "not connected");

        ui.named<CameraRow>("Camera 1: rear-cam 1-0010")->click();
        QCOMPARE(ui.selection().current(), Selection(ui.entity("rear-cam 1-0010")));
        QVERIFY(!ui.named<CameraRow>("Camera 1: rear-cam 1-0010"));
    }

    void aCamerasButtonPlaysAndStopsIt()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const QPoint card = ui.canvas().mapTo(&ui.window(), ui.pointOf(ui.entity("isp")));
        ui.named<QAbstractButton>("Play front-cam 2-0036")->click();
        QVERIFY(eventually([&] { return cameraRow(ui, 2, "front-cam 2-0036").state == "playing"; }));
        QCOMPARE(ui.canvas().mapTo(&ui.window(), ui.pointOf(ui.entity("isp"))), card);
        ui.named<QAbstractButton>("Stop front-cam 2-0036")->click();
        QVERIFY(eventually([&] { return cameraRow(ui, 2, "front-cam 2-0036").state == "no known obstacle"; }));
    }

    void aCameraWhoseStreamWasRefusedSaysSo()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.editor().apply({SetNodeFormat{ui.entity("front raw"), {"BG10", 640, 480}}});
        QVERIFY(ui.settle());
        QCOMPARE(cameraRow(ui, 2, "front-cam 2-0036").state, "would fail");
        ui.player().play(ui.entity("front raw"));
        QVERIFY(eventually([&] { return cameraRow(ui, 2, "front-cam 2-0036").state == "failed"; }));
        ui.editor().undo();
        QVERIFY(eventually([&] { return cameraRow(ui, 2, "front-cam 2-0036").state == "no known obstacle"; }));
    }

    void theLogOpensAtItsEnd()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        for (int round = 0; round < 20; ++round)
            ui.editor().toggle(ui.link("isp", 2, "3a statistics"));
        QVERIFY(ui.settle());
        ui.key(Qt::Key_J, Qt::ControlModifier);
        const QScrollBar *bar = ui.find<LogPanel>()->verticalScrollBar();
        QVERIFY(eventually([&] { return bar->maximum() > 0 && bar->value() == bar->maximum(); }));
    }

    void playAllTakesTwoClicksAndOneUndo()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo") && ui.trigger("Reset links") && ui.settle());
        const QList<Link> unlinked = ui.topology().links;
        ui.key(Qt::Key_F6, Qt::ShiftModifier);
        QVERIFY(eventually([&] { return ui.button("Set up and play") && ui.button("Set up and play")->isEnabled(); }));
        QCOMPARE(ui.topology().links, unlinked);
        QVERIFY(ui.press("Set up and play"));
        QVERIFY(eventually([&] {
            return cameraRow(ui, 1, "rear-cam 1-0010").state == "playing" &&
                   cameraRow(ui, 2, "front-cam 2-0036").state == "playing";
        }));
        ui.player().stop();
        QVERIFY(eventually([&] { return ui.topology().streams.isEmpty(); }));
        ui.editor().undo();
        QVERIFY(ui.settle());
        QCOMPARE(ui.topology().links, unlinked);
    }

    void aCamerasCommandsAreCopied()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.rightClick(ui.entity("front-cam 2-0036"));
        QVERIFY(ui.trigger("Copy the commands") && ui.settle());
        const QString commands = QGuiApplication::clipboard()->text();
        QVERIFY2(commands.contains("front raw") && commands.contains("--stream-mmap") && !commands.contains("scaler"),
                 qPrintable(commands));
    }

    void playAllIsOffWhenNothingMayChange()
    {
        TestWindow ui({.readOnly = true});
        QVERIFY(ui.open("demo"));
        QVERIFY(!ui.press("Play all"));
        QVERIFY(!cameraRow(ui, 1, "rear-cam 1-0010").name.isEmpty() && !cameraRow(ui, 1, "rear-cam 1-0010").canPlay);
    }

    void connectProposesTheRoutedOrAFreeCamera_data()
    {
        QTest::addColumn<QString>("selected");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::newRow("nothing") << "" << "front-cam 2-0036" << "front raw";
        QTest::newRow("a fed node") << "preview output" << "rear-cam 1-0010" << "preview output";
        QTest::newRow("an idle node") << "rear raw" << "rear-cam 1-0010" << "rear raw";
        QTest::newRow("a camera") << "rear-cam 1-0010" << "rear-cam 1-0010" << "main output";
    }

    void connectProposesTheRoutedOrAFreeCamera()
    {
        QFETCH(QString, selected);
        QFETCH(QString, from);
        QFETCH(QString, to);
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.editor().toggle(ui.link("csi2-rx1", 1, "front raw"));
        QVERIFY(ui.settle());
        if (!selected.isEmpty())
            ui.selection().select(ui.entity(selected));
        QVERIFY(ui.trigger("Connect a pipeline…"));
        QVERIFY(eventually([&] { return ui.named<QComboBox>("To") != nullptr; }));
        QCOMPARE(ui.named<QComboBox>("From")->currentData().toUInt(), ui.entity(from));
        QCOMPARE(ui.named<QComboBox>("To")->currentData().toUInt(), ui.entity(to));
    }

    void theGraphHasTheRoomUnlessThereAreProblems()
    {
        TestWindow ui;
        const auto share = [&] {
            return double(ui.canvas().width()) * ui.canvas().height() / (ui.window().width() * ui.window().height());
        };
        QVERIFY(ui.open("demo"));
        QVERIFY2(share() > 0.55, qPrintable(QString::number(share())));
        const int whole = ui.canvas().height();

        Topology broken = demoBoard();
        broken.entities[11].video->format->width = 100;
        QVERIFY(ui.open(broken));
        QCOMPARE(ui.find<PanelTabs>()->currentIndex(), PanelTabs::Problems);
        QVERIFY(ui.canvas().height() < whole - 100);

        QTabBar *tabs = ui.find<PanelTabs>()->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(PanelTabs::Problems).center());
        QVERIFY(ui.settle());
        QCOMPARE(ui.canvas().height(), whole);
        ui.key(Qt::Key_P, Qt::ControlModifier);
        QVERIFY(ui.canvas().height() < whole - 100);
    }

    void theBoxOfAnImmutableLinkIsGrey()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.key(Qt::Key_L, Qt::ControlModifier);
        const auto *table = ui.named<QTableView>("Links");
        const auto hasAccent = [&](int row) {
            const QImage cell = table->viewport()->grab(table->visualRect(table->model()->index(row, 0))).toImage();
            int count = 0;
            for (int x = 0; x < cell.width(); ++x)
                count += cell.pixelColor(x, cell.height() / 2 - 4) == currentTheme().accent ? 1 : 0;
            return count > 0;
        };
        QVERIFY(ui.topology().links[0].isImmutable() && !hasAccent(0));
        QVERIFY(ui.topology().links[2].flags == Link::Enabled && hasAccent(2));
    }

    void aBannerCoversAndMovesNoCard()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const QRect canvas = inWindow(ui.canvas());
        ui.click(ui.link("csi2-rx1", 1, "isp"));
        QVERIFY(!ui.banner().isEmpty());
        QCOMPARE(inWindow(ui.canvas()), canvas);
        QVERIFY(!inWindow(*ui.find<Banner>()).intersects(canvas));
    }
};

QTEST_MAIN(TestSidebar)
#include "test_sidebar.moc"
