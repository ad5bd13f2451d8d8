#include "app/canvas/minimap.h"
#include "app/dialogs/export_dialog.h"
#include "app/picture/overview.h"
#include "core/text/topology_file.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/folding_boards.h"
#include "tests/support/large_boards.h"
#include "tests/support/samples.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSignalSpy>

using namespace qmc;
using namespace qmc::test;

namespace {

qreal nameSizeOnScreen(TestWindow &ui)
{
    const qreal zoom = ui.canvas().zoom();
    const qreal magnification =
        zoom < detailedZoom() ? overviewOf(ui.presenter().picture().cards.first(), zoom).magnification : 1;
    return zoom * magnification * pixelSizeOf(TextStyle::Name);
}

bool isInView(TestWindow &ui, qsizetype card)
{
    return ui.canvas().visibleRect().contains(ui.presenter().picture().cardRect(card));
}

/// Names can be read, and either every card or every active one is in view.
QString flawAtFirstSight(TestWindow &ui)
{
    if (nameSizeOnScreen(ui) < 9.999)
        return QString("names of %1 px").arg(nameSizeOnScreen(ui));
    const Picture &picture = ui.presenter().picture();
    const bool allActive = std::ranges::none_of(picture.cards, &CardFace::dimmed);
    bool whole = true;
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        whole &= isInView(ui, card);
        if (!allActive && !picture.cards[card].dimmed && !isInView(ui, card))
            return picture.cards[card].key + " is out of view";
    }
    return whole || ui.find<Minimap>()->isVisible() ? QString() : "no minimap";
}

} // namespace

class TestViews : public QObject
{
    Q_OBJECT

private slots:
    void everyDumpOpensReadably()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        TestWindow ui;
        QCOMPARE(ui.window().size(), QSize(1280, 800));
        for (const QString &path : publicDumps()) {
            const Result<QList<Topology>> devices = readTopologies(contentsOf(path));
            QVERIFY2(devices, qPrintable(path));
            for (const Topology &topology : *devices) {
                QVERIFY(ui.open(topology));
                const QString flaw = flawAtFirstSight(ui);
                QVERIFY2(flaw.isEmpty(), qPrintable(path + ": " + flaw));
            }
        }
    }

    void tooLargeAGraphOpensOnItsPipeline()
    {
        TestWindow ui;
        QVERIFY(ui.open(boardWithIdleChains()) && ui.trigger("All"));
        QCOMPARE(flawAtFirstSight(ui), QString());
        QVERIFY(ui.find<Minimap>()->isVisible());
        QVERIFY(ui.trigger("Fit"));
        QVERIFY(!ui.find<Minimap>()->isVisible());
    }

    void minimapShowsOnlyWhilePartIsOutOfView()
    {
        Demo demo;
        QVERIFY(!demo.find<Minimap>()->isVisible());
        demo.drag({8, 8}, {208, 8});
        QVERIFY(demo.find<Minimap>()->isVisible());
        demo.drag({208, 8}, {8, 8});
        QVERIFY(!demo.find<Minimap>()->isVisible());
    }

    void zoomedOutCardShowsItsFormatsOnHover()
    {
        Demo demo;
        const EntityId isp = demo.entity("isp");
        const Positions positions = demo.presenter().positions();
        demo.canvas().zoomBy(1 / demo.canvas().zoom());
        demo.hover(demo.pointOf(isp));
        QVERIFY(demo.canvas().peek().rect().isNull());

        demo.canvas().zoomBy(0.5);
        QVERIFY(nameSizeOnScreen(demo) >= 10);
        demo.hover(demo.pointOf(isp));
        const CardPopup peek = demo.canvas().peek();
        QCOMPARE(peek.card().labels, demo.card(isp).labels);
        QVERIFY(demo.canvas().viewport()->rect().contains(peek.rect()) && !peek.rect().contains(demo.pointOf(isp)));
        demo.hover({8, 8});
        QVERIFY(demo.canvas().peek().rect().isNull());
        QCOMPARE(demo.presenter().positions(), positions);
    }

    void idlePartsRecede()
    {
        Demo demo;
        QVERIFY(!demo.card(demo.entity("isp")).dimmed && !demo.wire(demo.rearIsp).dimmed);
        QVERIFY(demo.card(demo.entity("rear raw")).dimmed && demo.card(demo.entity("test pattern")).dimmed);
        demo.click(demo.rearRaw);
        QVERIFY(!demo.card(demo.entity("rear raw")).dimmed);
        demo.click(demo.rearIsp);
        QVERIFY(demo.wire(demo.link("isp", 1, "main output")).dimmed);
    }

    void everySwitchOfADisabledLinkHasAClearOwner()
    {
        TestWindow ui;
        QVERIFY(ui.open(crossbarBoard(2, 3, 6)));
        const QList<WireFace> wires = ui.presenter().picture().wires;
        for (const WireFace &wire : wires) {
            const QRectF around(wire.track.marker - QPointF(12, 6), QSizeF(24, 12));
            const auto passes = [&](const WireFace &other) { return crosses(other.track.spline, around); };
            QVERIFY(!wire.showsMarker() || std::ranges::count_if(wires, passes) == 1);
        }
        const auto hidden = std::ranges::find(wires, false, &WireFace::showsMarker);
        QVERIFY(hidden != wires.end());
        ui.hover(ui.pointOf(hidden->links.first()));
        QCOMPARE(ui.canvas().graphScene().emphasisOf(*hidden).level, Emphasis::Level::Hovered);
    }

    void groupOpensAsAMatrixAndGivesUpEnabledBlocks()
    {
        TestWindow ui;
        QVERIFY(ui.open(chainableBoard()));
        disconnect(&ui.canvas(), &Canvas::matrixRequested, nullptr, nullptr);
        const QSignalSpy requests(&ui.canvas(), &Canvas::matrixRequested);
        const LinkId link = ui.link("read 1", 1, "flip");
        ui.click(ui.entity("flip"));
        QCOMPARE(requests.size(), 1);
        QVERIFY(requests[0][0].value<QList<LinkId>>().contains(link));

        const Positions before = ui.presenter().positions();
        ui.editor().toggle(link);
        QVERIFY(ui.settle());
        QCOMPARE(ui.wire(link).links, QList{link});
        QVERIFY(!ui.card(ui.entity("flip")).isGroup());
        const Positions after = ui.presenter().positions();
        for (const auto &[key, position] : after.asKeyValueRange())
            QCOMPARE(before.value(key, position), position);
    }

    void cardsPlacedBeforeTheyCouldFoldKeepTheirPlaces()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("settings.conf");
        const Topology board = chainableBoard();
        Positions saved;
        for (const Entity &entity : board.entities)
            saved.insert("0:" + entity.name, QPointF(entity.id % 5 * 300, entity.id * 40));
        Settings(path).setPositions(Settings::positionsKey(board, "auto-lr"), saved);
        TestWindow ui({.settingsPath = path});
        QVERIFY(ui.open(board));
        QCOMPARE(ui.presenter().positions(), saved);
        QVERIFY(ui.trigger("Arrange"));
        QVERIFY(ui.card(ui.entity("flip")).isGroup());
    }

    void copyingWhatDoesNotFitItsPageIsRefused()
    {
        Demo demo;
        QVERIFY(demo.trigger("Export a picture…"));
        demo.named<QComboBox>("Fit to a page")->setCurrentText("Other size");
        for (const char *side : {"Width on the page", "Height on the page"})
            demo.named<QDoubleSpinBox>(side)->setValue(20);
        QVERIFY(demo.press("Copy"));
        QVERIFY(eventually([&] { return demo.banner().contains("does not fit"); }));
    }

    void exportDialogFitsAPage()
    {
        Demo demo;
        Worker renderer;
        const auto dialog = std::make_unique<ExportDialog>(demo.document(), demo.presenter(), renderer, &demo.window());
        dialog->show();
        QVERIFY(!dialog->options().page && !dialog->options().switches);
        demo.named<QComboBox>("Fit to a page")->setCurrentText("A4");
        const ExportOptions options = dialog->options();
        QVERIFY(options.page && options.anyDirection);
        QCOMPARE(options.page.value_or(PageSize()).millimetres, QSizeF(160, 240));
        QVERIFY(eventually([&] { return demo.named<QLabel>("Printed size")->text().contains(" pt"); }));
    }
};

QTEST_MAIN(TestViews)
#include "test_views.moc"
