#include "core/check/check.h"
#include "core/device/offline/demo_device.h"
#include "core/graph/tr.h"
#include "core/plan/inherited.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"
#include "core/text/commands/command_writer.h"
#include "core/text/script/reader.h"
#include "core/text/script/writer.h"
#include "tests/support/samples.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>

using namespace qmc;

class TestScripts : public QObject
{
    Q_OBJECT

private slots:
    void quotedWordsSurviveTheShell();
    void commandLines();
    void awkwardNamesGoByIdAndStayInTheirComment();
    void commandLinesReadBack();
    void exportedScriptsReadBackUnderOtherIds();
    void anExportedScriptWithOtherHelpersOrOtherTwinsIsRefused();
    void exportedScriptsLeaveOutWhatCannotBeSet();
    void exportedScriptsPassShellcheck();
    void shellForms_data();
    void shellForms();
    void resetComesFirstAndSparesImmutableLinks();
    void aSourceFormatFollowsItsCropAndReachesLinkedSinks();
    void partialFormatsComeFromTheStateSoFar();
    void timingsQueriedOnANodeGoToItsReceiver();
    void anUndefinedDeviceGivesOneWarning();
    void refusals_data();
    void refusals();
    void aScriptThatSetsNothingIsRefused();
    void aUsersScriptLeavesNoObstacle();
    void publicCommandLines();
};

namespace {

constexpr PadId rearCamera{1, 0};
constexpr PadId receiverIn{5, 0};
constexpr PadId scalerIn{10, 0};
constexpr LinkId frontToIsp{{6, 1}, {9, 0}};
constexpr LinkId statistics{{9, 2}, {15, 0}};
constexpr EntityId mainOutput = 13;

Result<Changes> parse(const QByteArray &script, const Topology &device, QStringList *warnings = nullptr)
{
    const auto lookUp = [&](const QString &text) -> Result<EntityId> {
        QList<EntityId> found;
        for (const Entity &entity : device.entities) {
            if (entity.name == text || entity.devnode == text || QString::number(entity.id) == text)
                found.append(entity.id);
        }
        if (found.size() != 1)
            return Failure{Cause::NoSuchObject, u"no single "_s + text};
        return found.first();
    };
    QStringList ignored;
    Result<Changes> changes = readScript(script, device, lookUp, warnings ? *warnings : ignored);
    // With the values that they are forecast to inherit.
    for (qsizetype i = 0; changes && i < changes->size(); ++i)
        (*changes)[i] = withInheritedValues({}, changes->at(i));
    return changes;
}

QString messageOf(const Result<Changes> &result)
{
    return result ? QString() : result.failure().message;
}

Topology after(Topology topology, const Changes &changes)
{
    for (const Change &change : changes)
        simulate(topology, change);
    return topology;
}

/// The demo board with every kind of name that media-ctl or a shell trips over.
Topology awkwardBoard()
{
    Topology board = demoBoard();
    board.entity(5)->name = board.entity(6)->name = u"twin"_s;
    board.entity(8)->name = u"a name that is longer than 31 bytes"_s;
    board.entity(9)->name = u"it's \"odd\" $(false) `false` %1\\"_s;
    board.entity(10)->name = u"two\nlines"_s;
    board.entity(mainOutput)->name = u"$HOME; *"_s;
    return board;
}

Topology withIdsShifted(Topology topology)
{
    for (Entity &entity : topology.entities)
        entity.id += 100;
    for (Link &link : topology.links) {
        link.source.entity += 100;
        link.sink.entity += 100;
    }
    return topology;
}

/// Has every entity that the line names, with pads and links for whatever it may ask.
Topology boardFor(const QString &line)
{
    static const QRegularExpression name(uR"re(["']([A-Za-z0-9][\w .-]*)\\?["'](?::| \[))re"_s);
    Topology board{.entities = {{.id = 5}, {.id = 6}, {.id = 16}}};
    for (const QRegularExpressionMatch &match : name.globalMatch(QString(line).replace(uR"('\'')"_s, u"'"_s))) {
        if (std::ranges::count(board.entities, match.captured(1), &Entity::name) == 0)
            board.entities.append({.id = board.entities.last().id + 1, .name = match.captured(1)});
    }
    const bool turnsOff = line.contains(u"[0]") || !line.contains(u'[');
    for (Entity &entity : board.entities) {
        for (quint32 index = 0; index < 5; ++index) {
            entity.pads.append({index, Pad::Source});
            for (const Entity &sink : std::as_const(board.entities))
                board.links.append({{entity.id, index}, {sink.id, 0}, turnsOff ? quint32{Link::Enabled} : 0});
        }
    }
    board.sort();
    return board;
}

QByteArray runProgram(const QString &program, const QStringList &arguments, const QByteArray &input = {})
{
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool succeeded = process.waitForFinished(120000) && process.exitCode() == 0;
    return (succeeded ? "" : "failed: ") + process.readAll();
}

} // namespace

void TestScripts::quotedWordsSurviveTheShell()
{
    for (const QString &text : {u""_s, u"a b"_s, u"it's"_s, u"$(echo x)`y`\\"_s, u"a\nb"_s, u"*"_s, u"~"_s, u"#é"_s})
        QCOMPARE(runProgram(u"sh"_s, {u"-c"_s, u"printf '[%s]' "_s + shellQuote(text)}), '[' + text.toUtf8() + ']');
}

void TestScripts::commandLines()
{
    Topology board = demoBoard();
    QCOMPARE(commandLine(board, SetLink{frontToIsp, true}), uR"(media-ctl -l '"csi2-rx1":1 -> "isp":0 [1]')"_s);
    QVERIFY(commandLine(board, SetLink{statistics, true}).endsWith(u"[5]'"));
    QVERIFY(commandLine(board, SetLink{statistics, false}).endsWith(u"[4]'"));
    board.info.path = u"/dev/media1"_s;
    QCOMPARE(commandLine(board, SetFormat{rearCamera, {0, u"Y8_1X8"_s, 64, 48, u"seq-tb"_s, {u"raw"_s}}}),
             uR"(media-ctl -d /dev/media1 -V '"rear-cam 1-0010":0 [fmt:Y8_1X8/64x48 field:seq-tb colorspace:raw]')"
             uR"(  # also sets "csi2-rx0":0)"_s);
    QCOMPARE(commandLine(board, SetInterval{scalerIn, 2, {1, 60}}),
             uR"(media-ctl -d /dev/media1 -V '"scaler":0/2 [@1/60]')"_s);
    QCOMPARE(commandLine(board, SetFormat{scalerIn, {0, u"0x3abc"_s, 64, 48, u"seq-tb"_s}}),
             u"v4l2-ctl -d /dev/v4l-subdev8 --set-subdev-fmt pad=0,code=0x3abc,width=64,height=48,field=seq_tb"_s);
    QCOMPARE(commandLine(board, SetNodeFormat{7, {u"Y16"_s, 64, 48, u"none"_s}}),
             u"v4l2-ctl -d /dev/video0 --set-fmt-video-out 'width=64,height=48,pixelformat=Y16 ,field=none'"_s);
    QCOMPARE(commandLine(board, SetNodeFormat{15, {u"STAT"_s}}), u"v4l2-ctl -d /dev/video5 --set-fmt-meta STAT"_s);
    QCOMPARE(commandLine(board, SetNodeFormat{15, {u"MET8"_s, 640, 2}}),
             u"# v4l2-ctl cannot set the size of a metadata format."_s);
    QCOMPARE(commandLine(board, SetNodeFormat{11, {u"RG10"_s, 8, 6, u"none"_s, {u"raw"_s, u"709"_s, u"709"_s}}}),
             u"v4l2-ctl -d /dev/video1 --set-fmt-video width=8,height=6,pixelformat=RG10,field=none,xfer=rec709,"
             "ycbcr=709  # without colorspace=raw, which v4l2-ctl 1.22 refuses"_s);
    QVERIFY(commandLine(board, SetControl{1, 0, u"title"_s, u"a,exposure=4"_s}).startsWith(u"# v4l2-ctl cannot"));
}

void TestScripts::awkwardNamesGoByIdAndStayInTheirComment()
{
    const Topology board = awkwardBoard();
    QCOMPARE(commandLine(board, SetLink{{{9, 1}, scalerIn}, false}),
             uR"(media-ctl -l '9:1 -> 10:0 [4]'  # 9 is "it's "odd" $(false) `false` %1\", 10 is "two lines")"_s);
    QVERIFY(commandLine(board, SetLink{frontToIsp, true}).startsWith(u"media-ctl -l '6:1 -> 9:0 [1]'"));
    QVERIFY(commandLine(board, SetInterval{{8, 0}, 0, {1, 2}}).startsWith(u"media-ctl -V '8:0 [@1/2]'"));
}

void TestScripts::commandLinesReadBack()
{
    DvTimings timings{1280, 720, false, 60, 1650, 750};
    timings.detail = DvDetail{74250000, 3, 110, 40, 220, 5, 5, 20};
    const Changes changes = {SetLink{statistics, true},
                             SetRoutes{5, {{0, 0, 1, 2, Route::Active}, {0, 1, 1, 3, 0}}},
                             SetFormat{scalerIn, {1, u"Y8_1X8"_s, 8, 6, u"top"_s, {u"raw"_s, u"none"_s}}},
                             SetFormat{scalerIn, {0, u"0x3abc"_s, 8, 6, u"seq-bt"_s, {u"jpeg"_s}}},
                             SetSelection{scalerIn, 0, SetSelection::Target::Compose, {-2, 4, 16, 12}},
                             SetInterval{rearCamera, 0, {1001, 30000}},
                             SetDvTimings{rearCamera, std::nullopt},
                             SetDvTimings{rearCamera, timings},
                             SetNodeFormat{mainOutput, {u"Y16 -BE"_s, 8, 6, {}, {u"srgb"_s}}},
                             SetNodeFormat{mainOutput, {u"YUYV"_s, 8, 6, u"none"_s, {u"rec709"_s, u"709"_s}}},
                             SetSelection{{mainOutput, 0}, 0, SetSelection::Target::Crop, {2, 4, 16, 12}},
                             SetSelection{{7, 0}, 0, SetSelection::Target::Compose, {2, 4, 16, 12}},
                             SetControl{1, 0x00980911, u"exposure"_s, 7},
                             SetNodeFormat{15, {u"PARM"_s}}};
    for (Topology board : {demoBoard(), awkwardBoard()}) {
        board.pad(rearCamera)->dv = DvState();
        for (const Change &change : changes) {
            const QString line = commandLine(board, change);
            const Result<Changes> got = parse(line.toUtf8(), board);
            QVERIFY2(got && *got == Changes{change}, qPrintable(line + u'\n' + messageOf(got)));
        }
    }
}

void TestScripts::exportedScriptsReadBackUnderOtherIds()
{
    for (const Topology &board : {demoBoard(), awkwardBoard()}) {
        const Topology wanted =
            after(board, {SetLink{{{5, 1}, {9, 0}}, false}, SetLink{frontToIsp, true}, SetLink{statistics, true},
                          SetFormat{receiverIn, {0, u"Y8_1X8"_s, 64, 48, u"none"_s}},
                          SetSelection{scalerIn, 0, SetSelection::Target::Crop, {8, 8, 320, 240}},
                          SetNodeFormat{mainOutput, {u"YUYV"_s, 64, 48, u"none"_s, {u"rec709"_s}}}});
        const Topology rebooted = withIdsShifted(board);
        const Result<Changes> changes = parse(writeScript(wanted), rebooted);
        QCOMPARE(messageOf(changes), QString());
        QVERIFY(!changesBetween(rebooted, withIdsShifted(wanted)).isEmpty());
        QVERIFY(changesBetween(after(rebooted, *changes), withIdsShifted(wanted)).isEmpty());
    }
}

void TestScripts::anExportedScriptWithOtherHelpersOrOtherTwinsIsRefused()
{
    const QByteArray script = writeScript(awkwardBoard());
    QVERIFY(messageOf(parse(QByteArray(script).replace("exit 1", "exit 2"), awkwardBoard())).startsWith(u"Line "));
    Topology triplets = awkwardBoard();
    triplets.entity(3)->name = u"twin"_s;
    QVERIFY(messageOf(parse(script, triplets)).endsWith(u"2 entities named “twin”; this one has 3."));
}

void TestScripts::exportedScriptsLeaveOutWhatCannotBeSet()
{
    Topology board = demoBoard();
    *board.pad(receiverIn)->format() = {0, u"unknown"_s, 64, 48};
    *board.pad({9, 0})->format() = {0, u"METADATA_FIXED"_s};
    const QByteArray script = writeScript(board);
    QVERIFY(script.contains("-e csi2-rx0)\" --set-subdev-fmt pad=1,"));
    QVERIFY(!script.contains("\"csi2-rx0\":0 [") && !script.contains("METADATA_FIXED"));
    QVERIFY(!script.contains("/dev/video"));
}

void TestScripts::exportedScriptsPassShellcheck()
{
    if (QStandardPaths::findExecutable(u"shellcheck"_s).isEmpty())
        QSKIP("shellcheck is not installed");
    QCOMPARE(runProgram(u"shellcheck"_s, {u"-fgcc"_s, u"-"_s}, writeScript(awkwardBoard())), QByteArray());
}

void TestScripts::shellForms_data()
{
    QTest::addColumn<QByteArray>("script");
    const auto row = [](const char *name, const QByteArray &script) { QTest::newRow(name) << script; };
    row("harmless lines", "#!/bin/bash\nset -euo pipefail\necho \"$0 #\" >&2; media-ctl -p >/dev/null 2>&1 &&\n"
                          "sudo -E /usr/bin/media-ctl -l '6:1->9:0[1]' || exit 1 # on\nsleep 1\nexit 0\nfalse");
    row("continuation", "media-ctl \\\n -l \"\\\"csi2-rx1\\\":1 \\\n -> 'isp':0\n [1]\"");
    row("variables", "A=csi2 B=\"${A}-rx1\"\nexport MC='media-ctl -v'\n$MC --links=\"'$B':1->'${C:-isp}':0[1]\"");
    row("bundled options", "media-ctl -vd0 -vl'6:1->9:0[1]'");
    row("abbreviation", "./media-ctl --link '\"csi2-rx1\" : 1 -> \"isp\": 0 [1]'");
    row("links that are so already", "media-ctl -l '1:0->5:0[1],6:1->9:0[1],8:0->9:0[0]'");
    row("colours", "\x1b[32mmedia-ctl\x1b[0m -l '6:1->9:0[1]'");
    row("Windows", "\xef\xbb\xbf# on\r\nmedia-ctl \\\r\n -l '6:1->9:0[1]'\r\n");
}

void TestScripts::shellForms()
{
    QFETCH(QByteArray, script);
    const Result<Changes> changes = parse(script, demoBoard());
    QCOMPARE(messageOf(changes), QString());
    QVERIFY(*changes == (Changes{SetLink{frontToIsp, true}}));
}

void TestScripts::resetComesFirstAndSparesImmutableLinks()
{
    const Topology board = after(demoBoard(), *parse("media-ctl -l '6:1->9:0[1]' -r", demoBoard()));
    for (const Link &link : board.links)
        QCOMPARE(link.isEnabled(), link.isImmutable() || link.id() == frontToIsp);
}

void TestScripts::aSourceFormatFollowsItsCropAndReachesLinkedSinks()
{
    const Format format{0, u"SGRBG10_1X10"_s, 752, 480};
    const Changes expected{SetSelection{rearCamera, 0, SetSelection::Target::Crop, {1, 5, 752, 480}},
                           SetFormat{rearCamera, format}, SetInterval{rearCamera, 0, {1, 15}},
                           SetFormat{receiverIn, format}};
    QVERIFY(*parse("media-ctl -f '1:0[SGRBG10 752x480 (1,5)/752x480 @1/15], 5:0[fmt:SGRBG10/752x480]'", demoBoard()) ==
            expected);
}

void TestScripts::partialFormatsComeFromTheStateSoFar()
{
    const Result<Changes> changes = parse("v4l2-ctl -d3 -v width=64,height=48 -V\n"
                                          "v4l2-ctl -d \"$(media-ctl -e 'main output')\" -v pixelformat=YUYV\n"
                                          "v4l2-ctl -d `media-ctl -e scaler` --set-subdev-fmt width=0x20 \\\n"
                                          "    --set-subdev-selection top=2,width=8 --set-subdev-fps fps=29.97",
                                          demoBoard());
    QCOMPARE(messageOf(changes), QString());
    const Colorimetry colours{u"rec709"_s};
    QVERIFY(*changes == (Changes{SetNodeFormat{mainOutput, {u"NV12"_s, 64, 48, u"none"_s, colours}},
                                 SetNodeFormat{mainOutput, {u"YUYV"_s, 64, 48, u"none"_s, colours}},
                                 SetFormat{scalerIn, {0, u"YUYV8_1X16"_s, 32, 1080, u"none"_s, colours}},
                                 SetSelection{scalerIn, 0, SetSelection::Target::Crop, {0, 2, 8, 1080}},
                                 SetInterval{scalerIn, 0, {100, 2997}}}));
}

void TestScripts::timingsQueriedOnANodeGoToItsReceiver()
{
    Topology board = demoBoard();
    board.pad(rearCamera)->dv = DvState();
    QVERIFY(*parse("v4l2-ctl -d3 --set-dv-bt-timings query", board) == (Changes{SetDvTimings{rearCamera, {}}}));
}

void TestScripts::anUndefinedDeviceGivesOneWarning()
{
    QStringList warnings;
    QVERIFY(parse("M=/dev/media$1\nmedia-ctl -d $M -r\nmedia-ctl -d\"$M\" -r", demoBoard(), &warnings));
    QCOMPARE(warnings, QStringList{u"Line 2: The variable $1 has no value; it is taken to name this device."_s});
}

void TestScripts::refusals_data()
{
    QTest::addColumn<QByteArray>("line");
    QTest::addColumn<QString>("reason");
    const std::pair<QByteArray, QString> rows[] = {
        {"modprobe x", u"“modprobe” is not read"_s},
        {"while true; do media-ctl -r; done", u"“while” is not read"_s},
        {"for d in /dev/media*; do media-ctl -r; done", u"only over literal words"_s},
        {"for ((i = 0; i < 2; i++)); do media-ctl -r; done", u"Of all loops"_s},
        {"for i in 1 2; do\n media-ctl -r", u"no “done”"_s},
        {"for i in {1..999}; do for j in {1..999}; do :; done; done", u"more than 10000 rounds"_s},
        {"for i; do media-ctl -r; done", u"no words"_s},
        {"done", u"“done” is not read"_s},
        {"shift", u"not that many arguments"_s},
        {"media-ctl -V \"1:0[fmt:Y8/$1]\"", u"Give it after “--”"_s},
        {"media-ctl -V '1:0[fmt:pgAA/4x4]'", u"pixel format, for a video node; its bus code is SGRBG10_1X10."_s},
        {"ensure media-ctl -r", u"“ensure” is not read"_s},
        {"set -- a", u"“set” is not read"_s},
        {"echo 1 >/sys/x", u"redirection"_s},
        {"media-ctl -l 6:1->9:0[1]", u"needs quotes"_s},
        {"media-ctl -p | grep x", u"pipes"_s},
        {"echo $(date)", u"command substitution"_s},
        {"echo $(media-ctl -e isp -r)", u"command substitution"_s},
        {"true || media-ctl -r", u"After “||”"_s},
        {"media-ctl -l '6:1\n\n", u"quote is not closed"_s},
        {"media-ctl -V \"1:0[fmt:Y8/${W}x4]\"", u"$W has no value"_s},
        {"W=4 echo; media-ctl -V \"1:0[fmt:Y8/${W}x4]\"", u"$W has no value"_s},
        {"media-ctl -r$X", u"$X has no value"_s},
        {"v4l2-ctl -d $V -v width=4", u"$V has no value"_s},
        {"media-ctl -d 1 -r", u"applied to one device"_s},
        {"media-ctl -i", u"“-i” is not among"_s},
        {"media-ctl -l", u"needs an argument"_s},
        {"media-ctl -l '1:0->9:0[1]'", u"has no link"_s},
        {"media-ctl -l '1:0->5:0[0]'", u"immutable"_s},
        {"media-ctl -l '6:1->9:0[1] 6:1->9:0[0]'", u"a comma"_s},
        {"media-ctl -V '\"nobody\":0[@1/2]'", u"no single nobody"_s},
        {"media-ctl -V '1:7[@1/2]'", u"no pad 7"_s},
        {"media-ctl -V '13:0[fmt:Y8/4x4]'", u"not a sub-device"_s},
        {"media-ctl -V '1:0[fmt:Y8/576]'", u"a size such as"_s},
        {"media-ctl -V '1:0[fmt:Y8/4294967296x1]'", u"a number"_s},
        {"media-ctl -V '1:0[fmt:Y9/4x4]'", u"not a bus code"_s},
        {"media-ctl -V '1:0[fmt:Y8/4x4 field:odd]'", u"“odd” is not one of"_s},
        {"v4l2-ctl -d3 --set-input 1", u"“--set-input” is not among"_s},
        {"v4l2-ctl -d3 -V | grep x", u"pipes"_s},
        {"media-ctl -r &", u"background jobs"_s},
        {">/tmp/x", u"redirection"_s},
        {"ffplay 'x", u"not closed"_s},
        {"v4l2-ctl -d /dev/v4l-subdev0 -c nothing=1", u"no control nothing"_s},
        {"v4l2-ctl -d /dev/v4l-subdev0 -c pixel_rate=1", u"only be read"_s},
        {"v4l2-ctl -d /dev/v4l-subdev0 --set-selection width=4,height=4", u"not a video node"_s},
        {"v4l2-ctl -d3 -v widht=4", u"“widht” is not read"_s},
        {"v4l2-ctl -d3 -v width=-4", u"needs a number"_s},
        {"v4l2-ctl -d3 -v pixelformat=1", u"four-character"_s},
        {"v4l2-ctl -d3 -x width=4", u"no format of that kind"_s},
        {"A=aaaaaaaa" + QByteArray(";A=$A$A").repeated(40), u"too much text"_s},
        {"echo " + QByteArray("${A:-").repeated(100), u"nested too deeply"_s}};
    for (const auto &[line, reason] : rows)
        QTest::newRow(line.left(40).constData()) << line << reason;
}

void TestScripts::refusals()
{
    QFETCH(QByteArray, line);
    QFETCH(QString, reason);
    const QString message = messageOf(parse("media-ctl -d /dev/media0 \\\n -r\n" + line, demoBoard()));
    QVERIFY2(message.startsWith(u"Line 3: ") && message.contains(reason), qPrintable(message));
}

void TestScripts::aScriptThatSetsNothingIsRefused()
{
    QVERIFY(!parse("# nothing\nmedia-ctl -p\n", demoBoard()));
}

void TestScripts::aUsersScriptLeavesNoObstacle()
{
    const QByteArray script = test::contentsOf(u"" QMC_SOURCE_DIR "/tests/fixtures/scripts/demo-front-camera.sh"_s);
    const Topology board = after(demoBoard(), *parse(script, demoBoard()));
    QVERIFY(board.link(frontToIsp)->isEnabled());
    QCOMPARE(board.entity(mainOutput)->video->format->width, 1280U);
    QVERIFY(check(board).findings.isEmpty());
}

void TestScripts::publicCommandLines()
{
    if (test::publicDumps().isEmpty())
        QSKIP("The public command lines are not beside this checkout");
    int count = 0;
    for (const QByteArray &line : test::contentsOf(test::publicDumpFolder() + u"/commands.list"_s).split('\n')) {
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const Result<Changes> changes = parse(line, boardFor(QString::fromUtf8(line)));
        const qsizetype descriptors = line.contains(" -R ") ? 1 : std::max<qsizetype>(line.count('['), 1);
        const bool asExpected = line.contains("/576 ") ? messageOf(changes).contains(u"a size such as")
                                                       : changes && changes->size() >= descriptors;
        QVERIFY2(asExpected, qPrintable(QString::fromUtf8(line) + u'\n' + messageOf(changes)));
        ++count;
    }
    QCOMPARE(count, 37);
}

QTEST_GUILESS_MAIN(TestScripts)
#include "test_scripts.moc"
