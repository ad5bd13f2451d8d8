#include "app/canvas/minimap.h"
#include "app/dialogs/export_dialog.h"
#include "app/picture/overview.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "core/text/topology_file.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/folding_boards.h"
#include "tests/support/large_boards.h"
#include "tests/support/samples.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>

using namespace qmc;
using namespace qmc::test;

namespace {

qreal nameSizeOnScreen(TestWindow &ui)
{
    const qreal zoom = ui.canvas().zoom();
    if (zoom >= detailedZoom())
        return zoom * pixelSizeOf(TextStyle::Name);
    const Overview overview = overviewOf(ui.presenter().picture().cards.first(), zoom);
    return zoom * overview.magnification *
           pixelSizeOf(overview.header.isNull() ? TextStyle::Name : TextStyle::CompactName);
}

bool isInView(TestWindow &ui, qsizetype card)
{
    return ui.canvas().visibleRect().contains(ui.presenter().picture().cardRect(card));
}

/// The texts of 9 pixels or more on a card, as it is painted now.
QString readableOn(TestWindow &ui, EntityId entity)
{
    const qreal zoom = ui.canvas().zoom();
    const CardFace card = ui.card(entity);
    const Overview shown = zoom < detailedZoom() ? overviewOf(card, zoom) : Overview{.labels = card.labels};
    QString text;
    for (const Label &label : shown.labels)
        text += zoom * shown.magnification * pixelSizeOf(label.style) > 8.999 ? label.text + ' ' : QString();
    return text;
}

/// Each link of the data path is in view, with the device nodes at its ends and the picture that it carries.
QString flawInDataPath(TestWindow &ui)
{
    const Topology &topology = ui.topology();
    for (const LinkId &link : dataPathOf(topology)) {
        for (const PadId &end : {link.source, link.sink}) {
            const Entity &entity = *topology.entity(end.entity);
            const Hit hit = hitFor(ui.presenter().picture(), entity.id);
            QStringList wanted{entity.devnode.section('/', -1)};
            if (entity.video && entity.video->format && entity.video->format->width > 0)
                wanted << entity.video->format->pixelFormat.trimmed() << QString::number(entity.video->format->width);
            for (const Format &format : end == link.source ? topology.pad(end)->formats : QList<Format>()) {
                if (format.hasKnownCode() && !isMetadata(format))
                    wanted << format.code << describeSize(format.width, format.height);
            }
            wanted << hit.card->crops;
            const QString readable = readableOn(ui, entity.id);
            for (const QString &text : std::as_const(wanted)) {
                if (!readable.contains(text))
                    return QString("%1 lacks %2 at %3").arg(entity.name, text).arg(ui.canvas().zoom());
            }
            if (!ui.canvas().visibleRect().contains({hit.cardPosition, hit.card->size}))
                return entity.name + " is out of view";
        }
    }
    return {};
}

/// Names and the data path can be read. Without a data path, every active card is in view.
QString flawAtFirstSight(TestWindow &ui)
{
    if (nameSizeOnScreen(ui) < 8.999)
        return QString("names of %1 px").arg(nameSizeOnScreen(ui));
    const Picture &picture = ui.presenter().picture();
    const bool showsActive = picture.dataPathBounds().isNull() && std::ranges::any_of(picture.cards, &CardFace::dimmed);
    bool whole = true;
    for (qsizetype card = 0; card < picture.cards.size(); ++card) {
        whole &= isInView(ui, card);
        if (showsActive && !picture.cards[card].dimmed && !isInView(ui, card))
            return picture.cards[card].key + " is out of view";
    }
    return whole || ui.find<Minimap>()->isVisible() ? flawInDataPath(ui) : "no minimap";
}

QStringList flawsAtFirstSight(const QStringList &paths)
{
    TestWindow ui;
    QStringList flaws;
    for (const QString &path : paths) {
        const Result<QList<Topology>> devices = readTopologies(contentsOf(path));
        if (!devices || ui.window().size() != QSize(1280, 800))
            return {path + " was not tried"};
        for (const Topology &topology : *devices) {
            if (const QString flaw = ui.open(topology) ? flawAtFirstSight(ui) : "not opened"; !flaw.isEmpty())
                flaws << path.section('/', -1) + ": " + flaw;
        }
    }
    return flaws;
}

} // namespace

class TestViews : public QObject
{
    Q_OBJECT

private slots:
    void everyRealBoardOpensReadably()
    {
        const QStringList flaws = flawsAtFirstSight(realDumps());
        QVERIFY2(flaws.isEmpty(), qPrintable(flaws.join('\n')));
    }

    void openingAStackKeepsTheCamerasInView()
    {
        TestWindow ui;
        QVERIFY(ui.open(boardWithIdleChains()));
        const EntityId folded = ui.entity("pipe 5 output");
        ui.click(folded);
        QVERIFY(!ui.card(folded).isStack());
        for (const char *name : {"sensor", "pipe 0 output", "pipe 1 output"})
            QVERIFY2(ui.canvas().viewport()->rect().contains(ui.pointOf(ui.entity(name))), name);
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
        QVERIFY(nameSizeOnScreen(demo) > 8.999);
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
        Settings(path).changePositions(Settings::positionsKey(board, "auto-lr"), {}, saved);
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
        demo.named<QLineEdit>("Title")->setText("Rear camera");
        demo.named<QComboBox>("Highlight the way of")->setCurrentText("main output");
        demo.button("Say what is hidden")->click();
        QCOMPARE(dialog->options().title, "Rear camera");
        QVERIFY(dialog->options().highlight == demo.entity("main output") && !dialog->options().omissions);
        QVERIFY(eventually([&] { return demo.named<QLabel>("Printed size")->text().contains(" pt"); }));
    }
};

QTEST_MAIN(TestViews)
#include "test_views.moc"
