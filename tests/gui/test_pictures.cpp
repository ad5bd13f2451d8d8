#include "app/export/page.h"
#include "app/picture/overview.h"
#include "core/device/offline/demo_device.h"
#include "core/text/topology_file.h"
#include "tests/support/folding_boards.h"
#include "tests/support/guest.h"
#include "tests/support/large_boards.h"
#include "tests/support/random_topology.h"
#include "tests/support/samples.h"

#include <QPainterPath>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

namespace {

QString flawInText(const CardFace &card)
{
    for (qsizetype i = 0; i < card.labels.size(); ++i) {
        const Label &label = card.labels[i];
        if (!QRectF(QPointF(), card.size).adjusted(2, 1, -2, -1).contains(label.rect()) || label.text.endsWith(u'…'))
            return "clipped: " + label.text;
        for (const Label &other : card.labels.first(i)) {
            if (other.rect().intersects(label.rect()))
                return "overprinted: " + label.text + " and " + other.text;
        }
    }
    return {};
}

/// Judged by sampling each curve, not by the router's own test.
bool passesBehind(const Spline &spline, const QRectF &card)
{
    if (!boundsOf(spline).adjusted(-1, -1, 1, 1).intersects(card))
        return false;
    for (qsizetype segment = 0; segment < segmentCount(spline); ++segment) {
        for (int step = 0; step <= 100; ++step) {
            if (card.adjusted(1, 1, -1, -1).contains(pointOn(spline, segment, step / 100.0)))
                return true;
        }
    }
    return false;
}

QString flawIn(const Picture &picture)
{
    for (qsizetype i = 0; i < picture.cards.size(); ++i) {
        const QString &key = picture.cards[i].key;
        if (const QString flaw = flawInText(picture.cards[i]); !flaw.isEmpty())
            return key + ": " + flaw;
        for (qsizetype other = 0; other < i; ++other) {
            if (picture.cardRect(i).intersects(picture.cardRect(other)))
                return key + " overlaps " + picture.cards[other].key;
        }
        for (const WireFace &wire : picture.wires) {
            if (passesBehind(wire.track.spline, picture.cardRect(i)))
                return "the link from " + picture.cards[wire.from].key + " passes behind " + key;
        }
    }
    return {};
}

/// Every link that somebody has enabled is a line of its own, between cards of their own.
bool drawsWhatIsChosen(const Picture &picture, const Topology &topology)
{
    return std::ranges::all_of(topology.links, [&](const Link &link) {
        return !link.isEnabled() || link.isImmutable() || std::ranges::any_of(picture.wires, [&](const WireFace &wire) {
            return wire.links == QList{link.id()} && picture.cards[wire.from].entities == QList{link.source.entity} &&
                   picture.cards[wire.to].entities == QList{link.sink.entity};
        });
    });
}

QString flawInOverview(const Picture &picture)
{
    for (const qreal zoom : {readableZoom(), 0.55, 0.7, 0.81}) {
        for (const CardFace &card : picture.cards) {
            const Overview overview = overviewOf(card, zoom);
            const QRectF body(QPointF(), (card.size + QSizeF(0, overview.apron)) / overview.magnification);
            const bool compact = overview.shows > Overview::Shows::Name;
            const TextStyle nameStyle = compact ? TextStyle::CompactName : TextStyle::Name;
            if (overview.magnification * zoom * pixelSizeOf(nameStyle) < (compact ? 8.999 : 9.999))
                return card.key + " is too small";
            QString name;
            for (const Label &label : overview.labels) {
                const auto overprints = [&](const Label &other) {
                    return &other != &label && other.rect().intersects(label.rect());
                };
                if (!body.contains(label.rect()) || (compact && std::ranges::any_of(overview.labels, overprints)))
                    return QString("%1 has \"%2\" clipped or overprinted at %3").arg(card.key, label.text).arg(zoom);
                name += label.style == nameStyle ? label.text : QString();
            }
            // A name is cut short only beside a device node and formats.
            if (overview.shows == Overview::Shows::Formats && name.endsWith(u'…'))
                continue;
            if (!card.isGroup() && !name.remove(' ').contains(QString(card.summaries.last()).remove(' ')))
                return card.key + " is not whole";
        }
    }
    return {};
}

QString flawInAnyView(const Topology &topology)
{
    for (const ViewMode mode : {ViewMode::Auto, ViewMode::All, ViewMode::Active}) {
        for (const Direction direction : {Direction::LeftToRight, Direction::TopToBottom}) {
            const Picture picture = pictureFor(topology, {.view = {mode}, .style = {direction}});
            if (const QString flaw = flawIn(picture); !flaw.isEmpty())
                return viewModeName(mode) + (direction == Direction::TopToBottom ? ", down: " : ": ") + flaw;
            if (!drawsWhatIsChosen(picture, topology))
                return viewModeName(mode) + ": an enabled link is folded";
            if (const QString flaw = flawInOverview(picture); !flaw.isEmpty())
                return viewModeName(mode) + ", zoomed out: " + flaw;
        }
    }
    return {};
}

Topology boardWithOddNames()
{
    Topology board = demoBoard();
    const char *names[] = {"a<b>&c",        "say \"hi\" 'x'", "back\\slash\\", "\\N \\G {a|b}",
                           "]]> --> &amp;", "%1 %2",          "ctl\x01\n.",    "传感器"};
    for (size_t i = 0; i < std::size(names); ++i)
        board.entities[qsizetype(i)].name = names[i];
    board.info.model = "</title><script>";
    return board;
}

/// Empty when it is not well-formed.
QStringList textsIn(const QByteArray &svg)
{
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && (xml.name() == u"text" || xml.name() == u"title"))
            texts.append(xml.readElementText());
    }
    return xml.hasError() ? QStringList() : texts;
}

/// From the file alone: its size in millimetres, and the size of its names in points.
std::pair<QSizeF, qreal> printedSizesOf(const QByteArray &svg)
{
    QXmlStreamReader xml(svg);
    xml.readNextStartElement();
    const QXmlStreamAttributes root = xml.attributes();
    const auto length = [&](const char *name) {
        return root.value(name).endsWith(u"mm") ? root.value(name).chopped(2).toDouble() : qInf();
    };
    const qreal pointsPerUnit = length("width") / 25.4 * 72 / root.value("viewBox").split(' ').value(2).toDouble();
    qreal largestText = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            largestText = std::max(largestText, xml.attributes().value("font-size").toDouble());
    }
    return {{length("width"), length("height")}, largestText * pointsPerUnit};
}

QString flawOnPage(const Topology &topology, QSizeF millimetres)
{
    const ExportOptions options{.page = PageSize{millimetres}};
    const Picture picture = pictureFor(topology, options);
    const Result<QByteArray> svg = encode(ExportFormat::Svg, picture, {}, options);
    if (!svg)
        return svg.failure().message;
    const auto [size, namePoints] = printedSizesOf(*svg);
    if (size.boundedTo(millimetres) != size || namePoints < 7)
        return QString("%1 by %2 mm with names of %3 pt").arg(size.width()).arg(size.height()).arg(namePoints);
    qsizetype shown = 0;
    for (const CardFace &card : picture.cards)
        shown += card.entities.size();
    if (shown < topology.entities.size() && !textsIn(*svg).join(' ').contains("Left out"))
        return "it does not say what is left out";
    return drawsWhatIsChosen(picture, topology) ? flawIn(picture) : "an enabled link is missing";
}

} // namespace

class TestPictures : public QObject
{
    Q_OBJECT

    QString exported(ExportFormat format, const Topology &topology, const ExportOptions &options = {})
    {
        const QString path = m_folder.filePath("picture." + exportFormatName(format));
        return writeOutput(path, *exportAs(format, topology, options)) ? QString() : path;
    }

    QTemporaryDir m_folder;

private slots:
    void flawsAreSeen()
    {
        const Picture good = pictureFor(demoBoard(), {});
        Picture picture = good;
        picture.positions[1] = picture.positions[0];
        QVERIFY(!flawIn(picture).isEmpty());
        picture = good;
        picture.wires[0].track.spline = smoothSpline({good.cardRect(8).topLeft(), good.cardRect(8).bottomRight()});
        QVERIFY(flawIn(picture).contains("passes behind"));
        picture = good;
        picture.cards[0].size.rwidth() -= 40;
        QVERIFY(flawIn(picture).contains("clipped"));
    }

    void realBoardsAreFitToPublish()
    {
        QVERIFY(pixelSizeOf(TextStyle::Name) >= 12);
        for (const QString &path : realDumps()) {
            const Result<QList<Topology>> devices = readTopologies(contentsOf(path));
            QVERIFY2(devices, qPrintable(path));
            for (const Topology &topology : *devices) {
                const QString flaw = flawInAnyView(topology);
                QVERIFY2(flaw.isEmpty(), qPrintable(path + ": " + flaw));
                const QString onPage = flawOnPage(topology, {160, 240});
                QVERIFY2(onPage.isEmpty(), qPrintable(path + ": " + onPage));
                const Picture picture = pictureFor(topology, {});
                const QSize size = Page(picture, {}).size();
                QVERIFY2(size.width() <= 2560 && size.height() <= 1440 && !picture.simplified, qPrintable(path));
            }
        }
    }

    void inventedBoardsHaveNoFlaw()
    {
        QList<Topology> boards{demoBoard(),
                               boardWithOddNames(),
                               largeBoard(),
                               crossbarBoard(3, 4, 8),
                               chainableBoard(),
                               boardWithIdleChains(),
                               {}};
        for (quint32 seed = 1; seed <= 12; ++seed)
            boards.append(randomTopology(seed));
        Topology cyclic = demoBoard();
        cyclic.links << Link{{10, 1}, {5, 0}} << Link{{9, 2}, {9, 0}};
        // From a sink pad, and to a source pad: public dumps have both.
        cyclic.links << Link{{9, 0}, {14, 0}} << Link{{4, 0}, {10, 1}};
        cyclic.sort();
        for (const Topology &board : boards << cyclic)
            QCOMPARE(flawInAnyView(board), QString());
    }

    void pagesOfAnySizeHoldThePictureOrSayWhyNot()
    {
        QCOMPARE(pageSizeNamed("A4")->millimetres, QSizeF(160, 240));
        QCOMPARE(pageSizeNamed("120.5x80")->millimetres, QSizeF(120.5, 80));
        for (const char *bad : {"", "a5", "100", "100x", "0x100", "-100x100", "nanx100", "100x100x100", "infx100"})
            QVERIFY2(!pageSizeNamed(bad), bad);
        for (const Topology &board : {demoBoard(), largeBoard(), chainableBoard(), boardWithIdleChains()}) {
            for (const QSizeF size : {QSizeF(165, 228), QSizeF(240, 160), QSizeF(120, 120)})
                QCOMPARE(flawOnPage(board, size), QString());
        }
        QVERIFY(flawOnPage(demoBoard(), {30, 30}).contains("does not fit"));

        const ExportOptions options{.scale = 3, .page = PageSize{{100, 140}}};
        const QImage png(exported(ExportFormat::Png, demoBoard(), options));
        QVERIFY(!png.isNull());
        QVERIFY(1000.0 * png.width() / png.dotsPerMeterX() <= 100 &&
                1000.0 * png.height() / png.dotsPerMeterY() <= 140);
        const QString pdf = QString::fromLatin1(*exportAs(ExportFormat::Pdf, demoBoard(), options));
        const QRegularExpressionMatch box = QRegularExpression(R"(/MediaBox \[0 0 (\S+) (\S+)\])").match(pdf);
        QVERIFY(box.hasMatch());
        QVERIFY(box.captured(1).toDouble() <= 100 / 25.4 * 72 && box.captured(2).toDouble() <= 140 / 25.4 * 72);
    }

    void idlePartsLoseDetailFirst()
    {
        const Topology board = demoBoard();
        const Picture picture = pictureFor(board, {.page = PageSize{{110, 170}}});
        const auto showsFormat = [&](const QString &name) {
            const auto card = std::ranges::find(picture.cards, QList{idOf(board, name)}, &CardFace::entities);
            return std::ranges::any_of(card->labels, [](const Label &label) { return label.text.contains(u'×'); });
        };
        QCOMPARE(picture.cards.size(), board.entities.size());
        QVERIFY(showsFormat("isp") && !showsFormat("test pattern"));
        QVERIFY(picture.omissions.contains("formats of idle pads"));
    }

    void exportsAreDiagramsWithNumberedErrors()
    {
        Topology board = demoBoard();
        const LinkId failing = linkOf(board, "csi2-rx0", 1, "isp", 0);
        board.pad(failing.sink)->format()->width = 800;
        const QString reason = check(board).findings.first().message;
        const Picture picture = pictureFor(board, {});
        QVERIFY(std::ranges::none_of(picture.wires,
                                     [](const WireFace &wire) { return wire.switched && !wire.links.isEmpty(); }));
        QCOMPARE(std::ranges::find(picture.wires, QList{failing}, &WireFace::links)->errorNumbers, QList{1});
        const QByteArray svg = *exportAs(ExportFormat::Svg, board, {});
        QVERIFY(textsIn(svg).join(' ').contains("1 " + reason.simplified()));
        QVERIFY(exportAs(ExportFormat::Dot, board, {})->contains("label=\"(1)\""));
        QVERIFY(!textsIn(*exportAs(ExportFormat::Svg, board, {.problems = false})).join(' ').contains("differ"));
        // Each switch has a knob.
        QVERIFY(exportAs(ExportFormat::Svg, board, {.switches = true})->count("<ellipse") > svg.count("<ellipse") + 5);
    }

    void labelsKeepTheirSizeAndIdlePadsSayNothing()
    {
        Topology board = demoBoard();
        *board.pad({idOf(board, "test pattern"), 0})->format() = {0, "unknown"};
        board.pad({idOf(board, "scaler"), 0})->format()->code = "SBGGR10_DPCM8_1X8";
        const QByteArray svg = *exportAs(ExportFormat::Svg, board, {.problems = false});
        QVERIFY(!textsIn(svg).contains("unknown"));
        QVERIFY(QString(svg).contains(QRegularExpression(R"(font-size="11"[^>]*>SBGGR10_DPCM8_1X8<)")));
        QCOMPARE(flawIn(pictureFor(board, {})), QString());
        QVERIFY(roleIcon(roleOf(*board.entity(idOf(board, "flash 1-0063")))) !=
                roleIcon(roleOf(*board.entity(idOf(board, "focus 1-000c")))));
    }

    void onlyAnImageShowsAnEmptySize()
    {
        Topology board = demoBoard();
        const auto showsEmptySize = [&](const QString &code) {
            *board.pad({idOf(board, "scaler"), 0})->format() = {0, code};
            return textsIn(*exportAs(ExportFormat::Svg, board, {.problems = false})).contains("0×0");
        };
        QVERIFY(showsEmptySize("UYVY8_1X16"));
        QVERIFY(!showsEmptySize("METADATA_FIXED"));
    }

    void statesAndFormatsMoveNoCard()
    {
        Topology changed = demoBoard();
        for (Link &link : changed.links)
            link.flags ^= link.isImmutable() ? 0 : quint32{Link::Enabled};
        *changed.pad({9, 0})->format() = {0, "RGB565_2X8_LE", 10000, 10000};
        QCOMPARE(pictureFor(changed, {}).positions, pictureFor(demoBoard(), {}).positions);
    }

    void slowGraphvizFallsBack()
    {
        const UnplacedPicture sketch = unplacedPictureOf(largeBoard(), {}, {ViewMode::All}, {});
        const Picture picture = pictureOf(sketch, layOut(sketch.graph, 0ms));
        QVERIFY(picture.simplified);
        QCOMPARE(picture.cards.size(), 70);
        QCOMPARE(flawIn(picture), QString());
    }

    void pipelineAloneAndFormatsOff()
    {
        const Topology board = demoBoard();
        const QStringList texts = textsIn(
            *exportAs(ExportFormat::Svg, board,
                      {.view = {.pipeline = idOf(board, "front raw")}, .style = {.formats = false}, .legend = false}));
        QVERIFY(texts.contains("front-cam 2-0036") && texts.contains("csi2-rx1"));
        QVERIFY(!texts.contains("isp") && !texts.contains("SBGGR10_1X10") && !texts.contains("enabled"));
    }

    void svgKeepsNamesAsText()
    {
        const QByteArray svg = *exportAs(ExportFormat::Svg, boardWithOddNames(), {});
        QVERIFY(svg.contains("viewBox=\"0 0 "));
        const QStringList texts = textsIn(svg);
        QVERIFY(texts.contains("</title><script>"));
        for (const Entity &entity : boardWithOddNames().entities)
            QVERIFY2(texts.contains(displayable(entity.name)), qPrintable(entity.name));
    }

    void svgLooksTheSameInLibrsvg()
    {
        if (QStandardPaths::findExecutable("rsvg-convert").isEmpty())
            QSKIP("rsvg-convert is not installed.");
        Topology odd = boardWithOddNames();
        // These two need fallback fonts, which each renderer picks for itself.
        odd.entities[6].name = odd.entities[7].name = "plain";
        for (const Topology &board : {odd, largeBoard()}) {
            const QString png = m_folder.filePath("librsvg.png");
            QVERIFY(runTool("rsvg-convert", {exported(ExportFormat::Svg, board), "-o", png}));
            const QImage ours(exported(ExportFormat::Png, board));
            QCOMPARE(QImage(png).size(), ours.size());
            // Blurred, as the two smooth their edges differently. A missing word or line is still far off.
            const auto blurred = [](const QImage &image) {
                return image.scaled(image.size() / 6, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
            };
            const QImage a = blurred(ours);
            const QImage b = blurred(QImage(png));
            int worst = 0;
            for (int y = 0; y < a.height(); ++y) {
                for (int x = 0; x < a.width(); ++x)
                    worst = std::max(worst, std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))));
            }
            QVERIFY2(worst < 48, qPrintable(QString::number(worst)));
        }
    }

    void dotAcceptsOddNames()
    {
        if (QStandardPaths::findExecutable("dot").isEmpty())
            QSKIP("dot is not installed.");
        for (const Direction direction : {Direction::LeftToRight, Direction::TopToBottom}) {
            const ToolResult drawn =
                runTool("dot", {"-Tsvg", exported(ExportFormat::Dot, boardWithOddNames(), {.style = {direction}})});
            QVERIFY2(drawn && drawn.output.startsWith("<?xml"), qPrintable(drawn.output.left(300)));
            const QStringList texts = textsIn(drawn.output.toUtf8());
            for (const Entity &entity : boardWithOddNames().entities)
                QVERIFY2(texts.contains(displayable(entity.name)), qPrintable(entity.name + " in " + texts.join('|')));
        }
    }

    void pngIsCroppedScaledAndThemed()
    {
        const QImage plain(exported(ExportFormat::Png, demoBoard()));
        const QImage clear(exported(ExportFormat::Png, demoBoard(), {.transparent = true, .scale = 2}));
        QCOMPARE(clear.size(), plain.size() * 2);
        QRect inked;
        for (int y = 0; y < clear.height(); ++y) {
            for (int x = 0; x < clear.width(); ++x)
                inked |= qAlpha(clear.pixel(x, y)) > 0 ? QRect(x, y, 1, 1) : QRect();
        }
        QVERIFY(clear.rect().adjusted(2, 2, -2, -2).contains(inked));
        QVERIFY(inked.adjusted(-50, -50, 50, 50).contains(clear.rect()));
        QVERIFY(!plain.allGray());
        QVERIFY(QImage(exported(ExportFormat::Png, demoBoard(), {.theme = Theme::Kind::Greyscale})).allGray());
        QVERIFY(QImage(exported(ExportFormat::Png, demoBoard(), {.theme = Theme::Kind::Dark}))
                    .pixelColor(0, 0)
                    .lightness() < 50);
        QVERIFY(exportAs(ExportFormat::Png, largeBoard(), {.view = {ViewMode::All}, .scale = 16})
                    .failure()
                    .message.contains("too large"));
    }

    void pdfIsOnePageOfRealText()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed.");
        const QString text = runTool("pdftotext", {exported(ExportFormat::Pdf, demoBoard()), "-"}).output;
        QVERIFY(text.contains("csi2-rx0") && text.contains("/dev/video5") && text.contains("immutable"));
        QCOMPARE(text.count('\f'), 1);
    }
};

QTEST_MAIN(TestPictures)
#include "test_pictures.moc"
