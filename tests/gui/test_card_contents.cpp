#include "app/export/page.h"
#include "app/picture/card_contents.h"
#include "core/device/offline/demo_device.h"
#include "core/text/snapshot/snapshot.h"
#include "tests/support/graph_builder.h"
#include "tests/support/large_boards.h"
#include "tests/support/shared_link_board.h"

#include <QProcess>
#include <QTest>

#include <linux/v4l2-controls.h>

using namespace qmc;
using namespace qmc::test;

namespace {

CardFace cardOf(const Picture &picture, EntityId entity)
{
    return *std::ranges::find(picture.cards, QList{entity}, &CardFace::entities);
}

QStringList textsOn(const CardFace &card)
{
    QStringList texts;
    for (const Label &label : card.labels)
        texts.append(label.text);
    return texts;
}

QByteArray svgOf(const Topology &topology, const ExportOptions &options = {})
{
    return *exportAs(ExportFormat::Svg, topology, options);
}

/// Standard output and standard error.
std::pair<QString, QString> exportFrom(const QList<Topology> &devices, const QStringList &options)
{
    QProcess process;
    process.start(QMC_BINARY_DIR "/qmediactl", QStringList{"export", "-", "-o", "-", "--format", "svg"} + options);
    process.write(writeSnapshot(devices));
    process.closeWriteChannel();
    process.waitForFinished(120000);
    return {process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

class TestCardContents : public QObject
{
    Q_OBJECT

private slots:
    void camerasKeepColourAndNumberAlongTheirWays()
    {
        const Picture picture = pictureFor(shared::board(), {});
        QCOMPARE(std::ranges::find(picture.wires, QList{shared::link}, &WireFace::links)->streams, (QList{1, 2}));
        const CardFace receiver = cardOf(picture, shared::Receiver);
        QCOMPARE(receiver.routes.first().camera, 1);
        QCOMPARE(receiver.routes.first().spline.last().y(), receiver.pad(2)->point.y());
        QCOMPARE(cardOf(picture, shared::NodeB).camera, 1);

        // Two links of its own, two routes, and its strand of the shared link.
        const QByteArray colour = Theme::of(Theme::Kind::Light).camera(1).name().toLatin1();
        QCOMPARE(svgOf(shared::board(), {.legend = false}).count("stroke=\"" + colour), 5);
        // On the same, and on the camera and its node.
        const QByteArray grey = svgOf(shared::board(), {.theme = Theme::Kind::Greyscale, .legend = false});
        QCOMPARE(grey.count("font-size=\"10\" fill=\"#ffffff\" font-weight=\"bold\">2<"), 7);
        QVERIFY(exportAs(ExportFormat::Dot, shared::board(), {})->contains("label=\"camera 1, 2\""));
    }

    void fromTopToBottomRoutesJoinTheirPads()
    {
        const CardFace card =
            cardOf(pictureFor(shared::board(), {.style = {Direction::TopToBottom}}), shared::Deserialiser);
        const Spline route = card.routes.first().spline;
        QCOMPARE(route.first().x(), card.pad(0)->point.x());
        QCOMPARE(route.last().x(), card.pad(3)->point.x());
        QVERIFY(card.pad(0)->area.contains(route.first()) && card.pad(3)->area.contains(route.last()));
        for (const Label &label : card.labels) {
            for (const RouteLine &line : card.routes)
                QVERIFY2(!crosses(line.spline, label.rect()), qPrintable(label.text));
        }
    }

    void cropsAndScalingAreToldOnlyWhereTheyAreKnown()
    {
        Entity scaler = subdev(1, "scaler", 1, 1, busFormat("UYVY8_1X16"));
        Format &in = *scaler.pad(0)->format();
        Format &out = *scaler.pad(1)->format();
        out.width = 320;
        QCOMPARE(sizeNotesOf(scaler).lines, QStringList());
        in.crop = Rect{0, 0, 640, 480};
        QCOMPARE(sizeNotesOf(scaler).lines, QStringList("scaled from 640×480"));
        in.crop = Rect{10, 20, 200, 100};
        in.compose = Rect{0, 0, 320, 480};
        QCOMPARE(sizeNotesOf(scaler).lines, (QStringList{"crop 200×100 at 10,20", "scaled to 320×480"}));
        QVERIFY(svgOf(graphOf({scaler}, {})).contains("crop 200×100 at 10,20"));
    }

    void aSensorShowsTheRateOfItsBlanking()
    {
        Topology board = chain("any");
        const auto control = [](quint32 id, const char *name, qint64 value) {
            Control made;
            made.id = id;
            made.name = name;
            made.value = value;
            return made;
        };
        board.entity(1)->controls = {control(V4L2_CID_HBLANK, "horizontal_blanking", 360),
                                     control(V4L2_CID_VBLANK, "vertical_blanking", 20),
                                     control(V4L2_CID_PIXEL_RATE, "pixel_rate", 12'500'000)};
        QVERIFY(textsOn(cardOf(pictureFor(board, {}), 1)).contains("640×480 @25"));
    }

    void everyWarningSignIsExplained()
    {
        Report report{{{Finding::Severity::Warning, Finding::Kind::AwaitedNode, "waits", {3}},
                       {Finding::Severity::Warning, Finding::Kind::NoSignal, "no signal", {1}}}};
        const UnplacedPicture sketch = unplacedPictureOf(chain("any"), report, {}, {.numbered = true});
        const Picture picture = pictureOf(sketch, layOut(sketch.graph, {}));
        QVERIFY(!cardOf(picture, 3).problem && cardOf(picture, 1).problem);
        const QByteArray svg = *encode(ExportFormat::Svg, picture, {}, {});
        QVERIFY(svg.contains(">no signal<") && !svg.contains("waits"));
    }

    void anIdleNodeOfARunningPipelineIsLocked()
    {
        const Picture picture = pictureFor(streamingFrom(twin::board(), twin::Capture), {});
        for (const EntityId entity : {twin::SensorA, twin::Scaler, twin::Capture})
            QVERIFY(cardOf(picture, entity).streaming && !cardOf(picture, entity).locked);
        QVERIFY(cardOf(picture, twin::RawA).locked && !cardOf(picture, twin::RawA).streaming);
        QVERIFY(!cardOf(picture, twin::RawB).locked);
    }

    void aFigureHasATitleAndAHighlight()
    {
        const QString plain = exportFrom({shared::board()}, {}).first;
        const auto [svg, errors] = exportFrom({shared::board()}, {"--title", "A <b> & c", "--highlight", "node B"});
        QCOMPARE(errors, QString());
        QVERIFY(svg.contains(">A &lt;b&gt; &amp; c</text>") && svg.contains(">second<"));
        const auto strokes = [](const QString &text, qsizetype camera) {
            return text.count("stroke=\"" + Theme::of(Theme::Kind::Light).camera(camera).name());
        };
        QVERIFY(strokes(svg, 0) > strokes(plain, 0));
        QCOMPARE(strokes(svg, 1), 0);
        QVERIFY(exportFrom({shared::board()}, {"--highlight", "third"}).second.contains("alone is highlighted"));
    }

    void withoutACaptionStandardErrorSaysWhatIsHidden()
    {
        QVERIFY(exportFrom({largeBoard()}, {}).first.contains("in stacks"));
        const auto [svg, errors] = exportFrom({largeBoard()}, {"--no-caption"});
        QVERIFY(svg.contains("</svg>") && !svg.contains("in stacks") && errors.contains("in stacks"));
    }

    void devicesShareAFigure()
    {
        Topology broken = chain("any");
        broken.pad({2, 0})->format()->width = 800;
        const Picture picture = pictureOfAll({broken, demoBoard(), broken}, {});
        QCOMPARE(picture.headings.size(), 3);
        QCOMPARE(picture.errors.size(), 2 * pictureFor(broken, {}).errors.size());
        QList<int> numbers;
        for (const WireFace &wire : picture.wires) {
            numbers += wire.errorNumbers;
            QVERIFY(picture.cardRect(wire.to).adjusted(-1, 0, 1, 0).contains(wire.track.spline.last()));
        }
        QCOMPARE(QSet(numbers.begin(), numbers.end()).size(), picture.errors.size());
        const QString svg = exportFrom({broken, demoBoard()}, {"--all-devices", "--page", "a4"}).first;
        QVERIFY(svg.contains(">rx<") && svg.contains(">isp<"));
        QVERIFY(exportFrom({broken}, {"--all-devices", "--focus", "rx"}).second.contains("for one device"));
    }

    void aGraphFarTooLargeForItsPageIsRefusedWithASizeThatWouldDo()
    {
        Topology board = repeated(chain("any"), 150);
        for (Link &link : board.links)
            link.flags = Link::Enabled;
        const ExportOptions options{.page = PageSize{{160, 240}}};
        const Picture nearest = pictureFor(board, options);
        QVERIFY(nearest.simplified && nearest.cards.size() == board.entities.size());
        QVERIFY(encode(ExportFormat::Svg, nearest, {}, options).failure().message.contains("needs about"));
    }
};

QTEST_MAIN(TestCardContents)
#include "test_card_contents.moc"
