#include "core/graph/names.h"
#include "core/text/dump/reader.h"
#include "core/text/input/input.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/dump_printer.h"
#include "tests/support/samples.h"

#include <QStringEncoder>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

QString fixture(const char *name)
{
    return QString::fromUtf8(contentsOf(QString(QMC_SOURCE_DIR "/tests/fixtures/dump-%1.txt").arg(name)));
}

Topology deviceIn(const QString &text)
{
    const auto devices = readDump(text);
    return devices ? devices->first() : Topology{.warnings = {devices.failure().message}};
}

QString failureFromErrno(const QByteArray &bytes)
{
    const auto devices = readTopologies(bytes);
    return devices ? QString() : devices.failure().message;
}

} // namespace

class TestDump : public QObject
{
    Q_OBJECT

private slots:
    void readsEveryPartOfACurrentDump()
    {
        const Topology device = deviceIn(fixture("streams"));
        QCOMPARE(device.warnings, QStringList());
        QCOMPARE(device.info, (DeviceInfo{"/dev/media2", "acme-cap", "Acme Capture Unit", "A17",
                                          "platform:4a000000.cap", 0x2f, "6.12.8", "6.12.9"}));
        QCOMPARE(device.links, (QList<Link>{{{1, 1}, {7, 0}, 1}, {{1, 2}, {11, 0}, 4}, {{5, 0}, {1, 0}, 3}}));
        QCOMPARE(device.entity(1)->routes, (QList<Route>{{0, 0, 1, 0, 1}, {0, 1, 2, 0, 0}}));
        QCOMPARE(device.pad({1, 0})->flags, 13U);
        const Format video{0,
                           "UYVY8_1X16",
                           1920,
                           1080,
                           "none",
                           {"rec709", "709", "709", "lim-range"},
                           Fraction{1, 60},
                           Rect{-4, 8, 1280, 720},
                           Rect{0, 0, 1920, 1080},
                           Rect{2, 2, 640, 360},
                           Rect{0, 0, 1280, 720}};
        QCOMPARE(device.pad({1, 0})->formats, (QList<Format>{video, {1, "META_8", 1920, 2}}));
        const DvState dv{"BT.656/1120 min:640x350@13000000 max:1920x1200@165000000 stds:CEA-861,DMT "
                         "caps:interlaced,progressive",
                         DvTimings{1920, 1080, false, 60, 2200, 1125},
                         DvTimings{1920, 1080, true, 30, 2200, 1125, "CEA-861", "half-line,CE-video"}};
        QCOMPARE(device.pad({5, 0})->dv, dv);
        QStringList functions;
        for (const Entity &entity : device.entities)
            functions.append(functionName(entity.function));
        QCOMPARE(functions, (QStringList{"v4l2-subdev-unknown", "atv-decoder", "io-v4l", "io-vbi"}));
        QCOMPARE(device.entity(7)->flags, 1U);
        QCOMPARE(device.entity(7)->devnode, "/dev/video4");
        QCOMPARE(device.entity(11)->kind, Entity::Kind::Node);
    }

    void readsTheDialectOf2010()
    {
        const Topology device = deviceIn(fixture("2010"));
        QCOMPARE(device.warnings, QStringList());
        QCOMPARE(device.info.path, "/dev/media1");
        QCOMPARE(device.links, (QList<Link>{{{1, 1}, {2, 0}, 1}, {{3, 0}, {1, 0}, 3}}));
        const Format cropped{.code = "SGRBG10_1X10", .width = 800, .height = 600, .crop = Rect{4, 2, 792, 596}};
        QCOMPARE(*device.pad({1, 0}), (Pad{0, Pad::Sink, {cropped}}));
        QCOMPARE(*device.pad({1, 1}), (Pad{1, Pad::Source, {{0, "YUYV8_2X8", 792, 596}}}));
    }

    void pairsLinksBetweenRepeatedNames()
    {
        const QString text = fixture("same-names");
        const Topology device = deviceIn(text);
        QCOMPARE(device.warnings, QStringList());
        QCOMPARE(device.links, (QList<Link>{{{1, 0}, {9, 0}, 1}, {{7, 0}, {3, 0}, 0}}));
        QCOMPARE(deviceIn(QString(text).replace("left", "eye").replace("right", "eye")).links, device.links);

        // The "capture" that is left lists all its links, so it cannot be the one that "left" means.
        const Topology cut = deviceIn(text.first(text.indexOf("- entity 9")));
        QCOMPARE(cut.links, (QList<Link>{{{1, 0}, {8, 0}, 1}, {{7, 0}, {3, 0}, 0}}));
        QCOMPARE(*cut.entity(8), (Entity{.id = 8, .name = "capture", .placeholder = true, .pads = {{0, Pad::Sink}}}));
    }

    void saysWhenPairingIsAGuess()
    {
        const QString text = fixture("same-names").replace("left", "eye").replace("right", "eye").remove("ENABLED");
        QVERIFY(deviceIn(text).warnings.value(0).contains("matched by their order"));
    }

    void keepsALinkThatTheDriverMadeTwice()
    {
        Topology device = deviceIn(fixture("same-names"));
        device.links.append(device.links.last());
        QCOMPARE(deviceIn(printDump(device)), device);
    }

    void keepsTheSpaceAtWhichANameWasCut()
    {
        const Topology device = deviceIn(fixture("streams").replace("acme video", "acme video "));
        QCOMPARE(device.warnings, QStringList());
        QCOMPARE(device.entity(7)->name, "acme video ");
    }

    void dropsANoteInsideWrappedTimings()
    {
        const QString text = fixture("streams").replace(" stds:CEA-861,DMT", "  # too low\nstds:CEA-861,DMT");
        QCOMPARE(deviceIn(text), deviceIn(fixture("streams")));
    }

    void separatesDevices()
    {
        const QString bare = fixture("same-names").remove("Device topology");
        const auto devices = readDump(fixture("2010") + fixture("streams") + "/dev/media7:\n" + bare + bare);
        QVERIFY(devices);
        QCOMPARE(devices->size(), 4);
        QCOMPARE(devices->at(1), deviceIn(fixture("streams")));
        QCOMPARE(devices->at(2).info.path, "/dev/media7");
        QCOMPARE(devices->at(3), deviceIn(bare));
    }

    void passesOverCommandsAndTheirAnswers()
    {
        const QString after = "$ media-ctl -l '\"a\":1 -> \"b\":0 [1]'\n$ media-ctl --get-v4l2 '\"a\":0'\n"
                              "\t\t[fmt:Y8_1X8/8x8 field:none]\ndriver is fine, I think\n-- \nA. N. Other\n";
        QCOMPARE(deviceIn(fixture("streams") + after), deviceIn(fixture("streams")));
    }

    void warnsOfWhatIsWrong_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char *name, const char *before, const char *after, const char *warning) {
            QTest::newRow(name) << fixture("streams").replace(before, after) << warning;
        };
        row("link", "<- \"acme-rx\":1 [ENABLED]", "", "links of \"acme video\" do not add up: 1 declared, 0 listed");
        row("route", "0/0 -> 1/0 [ACTIVE]", "", "routes of \"acme-rx\" do not add up: 2 declared, 1 listed");
        row("pad", "pad2: SOURCE", "", "pads of \"acme-rx\" do not add up: 3 declared, 2 listed");
        row("huge pad", "pad2:", "pad4000000000:", "beyond those that its entity declares");
        row("huge total", "(3 pads", "(4000000000 pads", "4000000000 declared, 3 listed");
        row("overflow", "640x360 field", "99999999999x360 field", "Line 29 was not understood");
        row("flags", ":1 [ENABLED]", ":1 []", "disagree about its flags");
        row("new flag", "[DYNAMIC]", "[DYNAMIC,SHINY]", "Line 32 was not fully understood");
        row("new attribute", "1920x2]", "1920x2 depth:3]", "Line 26 was not fully understood");
        row("garbled format", "[stream:1 fmt", "eam:1 fmt", "Line 26 was not understood");
        row("open format", "640x360]", "640x360", "end of the format in line 21");
        row("elision", "routes:", "[...]", "Line 17 marks a part that was cut out");
        row("type", "type Node subtype V4L flags 1", "", "type of \"acme video\" is missing");
        row("header", "serial ", "", "device information is missing");
        row("entity", "- entity 7: acme video (1 pad, 1 link)", "", "Placeholders stand for");
        QTest::newRow("found") << fixture("2010").replace("Found 3", "Found 4") << "4 declared, 3 listed";
    }

    void warnsOfWhatIsWrong()
    {
        QFETCH(QString, text);
        QFETCH(QString, warning);
        const Topology device = deviceIn(text);
        QVERIFY(!device.entities.isEmpty());
        QVERIFY2(device.warnings.join('\n').contains(warning), qPrintable(device.warnings.join('\n')));
    }

    void anElisionGivesNoLinesToTheWrongEntity()
    {
        QString text = fixture("streams");
        const qsizetype from = text.indexOf("\tpad2:");
        const Topology device = deviceIn(text.replace(from, text.indexOf("\tpad0: SOURCE") - from, "...\n"));
        QCOMPARE(device.links, (QList<Link>{{{1, 1}, {7, 0}, 1}, {{1, 2}, {11, 0}, 4}, {{12, 0}, {1, 0}, 3}}));
        QVERIFY(device.entity(12)->placeholder);
        QVERIFY(!device.pad({1, 0})->dv && !device.pad({1, 1})->dv);
    }

    void readsEveryEncoding()
    {
        const QString text = fixture("streams").replace("Acme Capture", "Äcme\u00a0Capture");
        const QList<Topology> expected{deviceIn(text)};
        QCOMPARE(expected[0].info.model, "Äcme Capture Unit");
        using Converter = QStringConverter;
        QCOMPARE(*readTopologies(text.toLatin1()), expected);
        QVERIFY(failureFromErrno(QString::fromUtf8(writeSnapshot(expected)).toLatin1()).contains("UTF-8"));
        for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE}) {
            for (const auto flag : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                for (const QString &content : {text, QString::fromUtf8(writeSnapshot(expected))}) {
                    const auto devices = readTopologies(QStringEncoder(encoding, flag).encode(content));
                    QVERIFY2(devices && *devices == expected, Converter::nameForEncoding(encoding));
                }
            }
        }
    }

    void saysWhatOtherInputIs_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto row = [](const char *words, const QByteArray &bytes) { QTest::newRow(words) << bytes << words; };
        row("empty", " \n");
        row("binary", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0", 20));
        row("DOT", "digraph board {\n\tn01:port0 -> n03 [style=bold]\n}\n");
        row("output of v4l2-ctl", "Driver Info:\n\tDriver name      : vimc\n");
        row("Failed to enumerate /dev/media0 (-2)", "Failed to enumerate /dev/media0 (-2)\n");
        row("not found", "sh: media-ctl: not found\n");
        row("not a snapshot", "{\"name\": 1}");
        row("text before it", "```json\n{\"format\": \"qmediactl-snapshot\"}\n```\n");
        row("is JSON", "[1, 2]");
        row("damaged at line 2", "{\n\"format\": oops}");
        row("a piece", "\tpad0: Sink\n\t\t<- \"a\":0 []\n");
        row("commands", "media-ctl -l '\"a\":1 -> \"b\":0 [1]'\n");
        row("No topology", "Dear all,\n");
    }

    void saysWhatOtherInputIs()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        const QString message = failureFromErrno(bytes);
        QVERIFY2(message.contains(words) && message.contains("media-ctl -p"), qPrintable(message));
    }

    void takesTheLimitAndRefusesOneMore()
    {
        QByteArray entities;
        for (int id = 1; id <= maxEntities; ++id)
            entities += "- entity " + QByteArray::number(id) + ": a (0 pad, 0 link)\n";
        QCOMPARE(failureFromErrno(entities), "");
        QVERIFY(failureFromErrno(entities + "- entity 9999: a (0 pad, 0 link)\n")
                    .contains("entities than the limit of 5000"));

        QByteArray links = "- entity 1: a (1 pad, 1 link)\npad0: Source\n";
        for (int pad = 1; pad <= maxLinks; ++pad)
            links += "-> \"b\":" + QByteArray::number(pad) + " []\n";
        QCOMPARE(failureFromErrno(links), "");
        QVERIFY(failureFromErrno(links + "-> \"b\":0 []\n").contains("links than the limit of 100000"));
        QVERIFY(failureFromErrno(QByteArray(maxInputBytes + 1, ' ')).contains("32 MiB"));
    }

    void publicDumpsGiveTheExpectedCounts()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        const QString table = QString::fromUtf8(contentsOf(publicDumpFolder() + "/expected.tsv"));
        const QStringList rows = table.trimmed().split('\n').mid(1);
        QVERIFY(rows.size() >= publicDumps().size());
        for (const QString &row : rows) {
            const QStringList cells = row.split('\t');
            const auto devices = readTopologies(contentsOf(publicDumpFolder() + '/' + cells[0]));
            QVERIFY2(devices, qPrintable(row));
            const Topology device = devices->value(cells[1].toInt());
            QList<qsizetype> counts{0, 0, device.links.size(), 0, 0, 0};
            for (const Entity &entity : device.entities) {
                counts[0] += entity.placeholder ? 0 : 1;
                counts[1] += entity.pads.size();
            }
            for (const Link &link : device.links) {
                counts[3] += link.isEnabled() ? 1 : 0;
                counts[4] += link.isImmutable() ? 1 : 0;
                counts[5] += link.isDynamic() ? 1 : 0;
            }
            QStringList found = cells.first(2);
            for (const qsizetype count : std::as_const(counts))
                found.append(cells[found.size()] == "-" ? "-" : QString::number(count));
            QCOMPARE(found.join('\t'), row);
            QVERIFY2(device.warnings.isEmpty() != cells.contains("-"), qPrintable(row + device.warnings.join('\n')));
        }
    }

    void publicDumpsLoseNoValue()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        for (const QString &path : publicDumps()) {
            const QString text = QString::fromUtf8(contentsOf(path));
            const auto devices = readDump(text);
            QString printed;
            for (const Topology &device : *devices)
                printed += printDump(device);
            // Each of these words is printed again only if its value was kept.
            QStringList words{"device node name", "field:", "colorspace:", "xfer:",  "ycbcr:",        "quantization:",
                              "bounds:",          "[dv.",   "compose:",    "MUST_C", "subtype Sensor"};
            if (text.contains("fmt:"))
                words << "fmt:" << "crop:" << "@" << "ACTIVE]";
            const QString dump = text.sliced(text.indexOf("- entity"));
            for (const QString &word : std::as_const(words))
                QVERIFY2(printed.count(word) == dump.count(word), qPrintable(path + ' ' + word));
        }
    }
};

QTEST_GUILESS_MAIN(TestDump)
#include "test_dump.moc"
