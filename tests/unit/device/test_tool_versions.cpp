#include "core/device/ssh/board_stream.h"
#include "core/device/ssh/board_view.h"
#include "core/device/ssh/queries.h"
#include "core/device/ssh/steps.h"
#include "core/graph/tr.h"
#include "core/text/commands/command_writer.h"
#include "core/text/v4l2_ctl/output.h"

#include <QTest>

using namespace qmc;
using namespace qmc::ssh;

namespace {

/// An empty version stands for tools that have no --version.
Tools toolsOf(const QByteArray &version, const QByteArray &help = "--media-bus-info --set-routes")
{
    return toolsIn({{{"media-ctl", {}, help},
                     {"media-ctl-version", {}, version.isEmpty() ? "Run media-ctl -h" : "media-ctl "_ba + version},
                     {"v4l2-ctl", {}, "--set-fmt-video " + help},
                     {"v4l2-ctl-version", {}, version.isEmpty() ? "General options:" : "v4l2-ctl "_ba + version}}});
}

QString warningsOf(const Tools &tools)
{
    return BoardView().topology(tools).warnings.join(u' ');
}

/// Grey pixels in lines of four bytes.
QByteArray streamStart(int composeHeight = 2)
{
    return "tag format Format Video Capture:\n"
           "tag format \tWidth/Height      : 3/2\n"
           "tag format \tPixel Format      : 'GREY'\n"
           "tag format \tBytes per Line    : 4\n"
           "tag format \tSize Image        : 8\n"
           "tag format Selection Video Capture: compose, Left 0, Top 0, Width 3, Height " +
           QByteArray::number(composeHeight) +
           ", Flags:\n"
           "tag ready\n"
           "tag 0 7.0 \t\tVIDIOC_CREATE_BUFS returned -1 (Inappropriate ioctl for device)\n"
           "tag 0 7.0 \t\tVIDIOC_STREAMON returned 0 (Success)\n";
}

const char *const oneBuffer = "tag 0 7.1 cap dqbuf: 0 seq: 0 bytesused: 8 ts: 7.1 (ts-monotonic)\n";

Topology boardWithMetadata()
{
    return {.entities = {{.id = 1,
                          .name = u"embedded"_s,
                          .kind = Entity::Kind::Node,
                          .function = 0x00010001,
                          .devnode = u"/dev/video1"_s,
                          .pads = {{0, Pad::Sink}},
                          .video = VideoNode{VideoNode::Queue::MetaCapture, false, NodeFormat{u"MET8"_s}}}}};
}

} // namespace

/// What differs between the versions of media-ctl and v4l2-ctl.
class TestToolVersions : public QObject
{
    Q_OBJECT

private slots:
    void eachVersionIsToldWhatItCannotDo()
    {
        QVERIFY(warningsOf(toolsOf({}, {})).contains(u"older than 1.18"));
        QVERIFY(!warningsOf(toolsOf({})).contains(u"older than 1.18"));
        QVERIFY(warningsOf(toolsOf("1.26.1")).contains(u"1.26 does not show MUST_CONNECT"));
        QVERIFY(!warningsOf(toolsOf("1.28.0-5321")).contains(u"MUST_CONNECT"));
    }

    void aFrameHasTheDriversLayout_data()
    {
        QTest::addColumn<QByteArray>("version");
        QTest::addColumn<int>("composeHeight");
        QTest::addColumn<QByteArray>("written");
        QTest::addColumn<QByteArray>("buffer");
        QTest::newRow("1.20") << ""_ba << 2 << "abcdef"_ba << "abc\0def\0"_ba;
        QTest::newRow("1.22, composed") << "1.22.1"_ba << 1 << "abc"_ba << "abc\0\0\0\0\0"_ba;
        QTest::newRow("1.30") << "1.30.1"_ba << 1 << "abc.def."_ba << "abc.def."_ba;
    }

    void aFrameHasTheDriversLayout()
    {
        QFETCH(QByteArray, version);
        QFETCH(int, composeHeight);
        QFETCH(QByteArray, written);
        StreamSession session(u"/dev/video0"_s, {});
        BoardStream board("tag", {{u"/dev/video0"_s}}, session, toolsOf(version));
        board.handleLines(streamStart(composeHeight) + oneBuffer + oneBuffer);
        board.handleFrameData("tag\n" + written);
        QCOMPARE(board.failure().value_or(Failure()).message, QString());
        QTEST(session.takeFrame().value_or(Frame()).bytes(), "buffer");
    }

    void onlyOneUnbrokenSleepInTheDriverIsTheCamerasSilence()
    {
        StreamSession session(u"/dev/video0"_s, {});
        BoardStream board("tag", {{u"/dev/video0"_s}}, session);
        const auto secondsAfter = [&](const QByteArray &lines) {
            board.handleLines(lines);
            return board.timeInDriver() ? board.timeInDriver()->count() : -1;
        };
        QCOMPARE(secondsAfter(streamStart() + "tag waits 8 5 vb2_core_dqbuf\n"), -1);
        QCOMPARE(secondsAfter("tag waits 10 5 vb2_core_dqbuf\n"), 2);
        QCOMPARE(secondsAfter("tag waits 11 6 vb2_core_dqbuf\n"), -1);
        QCOMPARE(secondsAfter("tag waits 12 7 pipe_write\ntag waits 13 7 pipe_write\n"), -1);
        QCOMPARE(secondsAfter("tag waits 14  \ntag waits 15  \n"), 1);
        QCOMPARE(secondsAfter(oneBuffer), -1);
    }

    void aNameThatStartsWithADigitGoesByIdWhereItMust()
    {
        const Topology board = boardWithMetadata();
        const Changes lock{SetControl{1, 0x009a091b, u"3a_lock"_s, 0}};
        QVERIFY(stepsFor(board, lock, toolsOf({})).code.endsWith(" 3a_lock=0\n"));
        QVERIFY(stepsFor(board, lock, toolsOf("1.22.1")).code.endsWith(" 0x009a091b=0\n"));
        QVERIFY(commandLine(board, lock.first()).endsWith(u" 0x009a091b=0  # 3a_lock"));
    }

    void whatTheToolsCannotSetIsPassedOver()
    {
        const auto settable = [](const Change &change) {
            QStringList warnings;
            const Changes changes = settableChanges(boardWithMetadata(), {change}, toolsOf("1.30.1"), warnings);
            return std::pair(changes, warnings.size());
        };
        const SetControl plain{1, 0, u"text"_s, u"a"_s};
        QVERIFY(settable(plain) == std::pair(Changes{plain}, qsizetype{0}));
        QVERIFY(settable(SetControl{1, 0, u"text"_s, u"a,b"_s}) == std::pair(Changes(), qsizetype{1}));
        QVERIFY(settable(SetNodeFormat{1, {u"MET8"_s, 640, 2}}) == std::pair(Changes(), qsizetype{1}));
        QVERIFY(settable(SetNodeFormat{1, {u"MC1A"_s, 640, 2}}) ==
                std::pair(Changes{SetNodeFormat{1, {u"MC1A"_s}}}, qsizetype{1}));
    }

    void rectangles()
    {
        const QList<Control> controls = v4l2ctl::readControlList(
            u" a 0x0098f911 (rect)   : value=(8,4)/640x480 flags=has-payload\n"
            " b 0x0098f912 (rect)   : value=640x480@8x4 flags=has-payload\n"
            " c 0x0098f913 (unknown): type=107 value=unsupported payload type flags=has-payload\n"_s);
        QCOMPARE(controls.size(), 3);
        QVERIFY(controls[0].value == ControlValue(u"(8,4)/640x480"_s) && controls[1].value == controls[0].value);
        QVERIFY(!controls[2].value);
    }

    void aChangeOutdatesOnlyTheAnswersThatMayDependOnIt()
    {
        const Entity changed{.id = 1, .devnode = u"/dev/v4l-subdev0"_s};
        const Entity other{.id = 2, .devnode = u"/dev/v4l-subdev1"_s};
        const QList<Query> queries{busCodesQuery(changed, 0, 0), controlsQuery(other), busCodesQuery(changed, 1, 0),
                                   busCodesQuery(other, 0, 0), controlsQuery(changed)};
        const QByteArray codes = "ioctl: VIDIOC_SUBDEV_ENUM_MBUS_CODE\n\t0x3001\n";
        Answers answers;
        answers.insert(queries, {{{"answer", u"0"_s, codes},
                                  {"answer", u"1"_s, "exposure 0x00980911 (int) : value=1\n"},
                                  {"answer", u"2"_s, "ioctl: VIDIOC_SUBDEV_ENUM_MBUS_CODE\n"},
                                  {"answer", u"3"_s, codes},
                                  {"answer", u"4"_s, ""}}});
        QVERIFY(answers.missing(queries).isEmpty());
        answers.outdate({changed.id});
        QVERIFY(answers.missing(queries) == queries.first(2));
    }
};

QTEST_GUILESS_MAIN(TestToolVersions)
#include "test_tool_versions.moc"
