#include "core/check/check.h"
#include "core/device/offline/offline_device.h"
#include "core/text/apply_file.h"
#include "core/text/topology_file.h"
#include "core/transaction/transaction.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

QByteArray fixture(const QString &name)
{
    return contentsOf(QMC_SOURCE_DIR "/tests/fixtures/posts/" + name);
}

/// "eye 1-0020" (1), "rx" (4) and "grab" (8), in 34 lines.
QByteArray dump()
{
    return fixture("plain.txt");
}

Topology opened(const QByteArray &text)
{
    return readTopologies(text).valueOr({Topology()}).last();
}

QStringList stepsOf(const QByteArray &text, const QStringList &arguments = {})
{
    const Topology device = opened(dump());
    const Result<Plan> plan = planApply(device, text, {}, arguments);
    return plan ? describeAll(device, plan->changes) : QStringList(plan.failure().message);
}

QByteArray quoted(QByteArray text)
{
    return "> " + text.replace('\n', "\n> ");
}

const QByteArray setter = "media-ctl -V '\"rx\":0 [fmt:Y8_1X8/1600x1200 field:none]'\n";
const QStringList step{R"(Set "rx":0 to Y8_1X8 1600×1200)"};
const QByteArray nodeFormat = "Format Video Capture Multiplanar:\n\tWidth/Height      : 320/200\n"
                              "\tPixel Format      : 'YUYV' (YUYV 4:2:2)\n\tField             : None\n"
                              "\tColorspace        : sRGB\n";

} // namespace

/// Whole posts and mails: a dump, commands, output and prose together.
class TestPosts : public QObject
{
    Q_OBJECT

private slots:
    void commandsAreFound_data()
    {
        QTest::addColumn<QByteArray>("text");
        for (const char *prompt : {"me@toy:~$ ", "# ", "[root@toy ~]# ", "localhost ~ # ", "(env) me@toy:~/a b$ ", "% ",
                                   "root@toy:/#", "> > ", "+ ", "1. ", "toy:~> ", "> # sudo "})
            QTest::newRow(prompt) << QByteArray(prompt + setter);
        const auto row = [](const char *name, const QByteArray &text) { QTest::newRow(name) << text; };
        row("fence", "Here's what I ran:\n```sh\n" + setter + "```\nIt doesn't work.\n");
        row("inline code", '`' + setter.trimmed() + '`');
        row("wrapped at an option", "media-ctl -d /dev/media0\n-V\n'\"rx\":0 [fmt:Y8_1X8/1600x1200\nfield:none]'\n");
        row("second prompt", "me@toy$ media-ctl \\\n>  -V '4:0 [fmt:Y8_1X8/1600x1200]'\nme@toy$ \n");
        row("blog", "media-ctl –set-v4l2 ‘“rx”:0 [fmt:Y8_1X8/1600x1200]’\n");
        row("HTML", "media-ctl -V '&quot;rx&quot;:0 [fmt:Y8_1X8/1600x1200]'\n");
        row("quoted-printable", "> media-ctl --set-v4l2=3D'\"rx\":0 [fmt:Y8_1X8/16=\n00x1200]'=20\n");
        row("no quoted-printable", "So:\nH=20\nE=\nW=1600\nmedia-ctl -V \"4:0 [fmt:Y8_1X8/${W}x1${H}0$E]\"\n");
        row("a comment stays one", "Try:\n# media-ctl -V '4:1 [fmt:Y8_1X8/8x8]'\n" + setter);
        row("prose that starts like a command", "media-ctl -r fails when it's busy, so:\n" + setter);
        row("a loop that only prints", "$ for d in /dev/video*; do v4l2-ctl -d $d -V; done\n$ " + setter);
        row("after a dump", dump() + "Then I ran:\n" + setter);
        row("after a quoted dump", quoted(dump() + "$ " + setter + "$ dmesg | tail\nret=-32 in start\n"));
        row("after the last dump", dump() + "$ media-ctl -V '4:1 [fmt:Y8_1X8/8x8]'\n" + dump() + setter);
        row("a variable from before the dump", "$ MC=media-ctl\n" + dump() + "$ $MC" + setter.mid(9));
    }

    void commandsAreFound()
    {
        QFETCH(QByteArray, text);
        QCOMPARE(stepsOf(text), step);
    }

    void aWrappedNameIsFound()
    {
        for (const QByteArray name : {"eye\n1-0020", "eye \n  1-0020", "eye 1-0\n020"}) {
            QCOMPARE(stepsOf("media-ctl -V '\"" + name + "\":0 [@1/5]'"),
                     QStringList{R"(Set the frame interval of "eye 1-0020":0 to 1/5)"});
        }
    }

    void whatIsPassedOverIsNamed()
    {
        const QByteArray post = "Hello,\n\nmy camera fails.\n$ media-ctl -r\n$ media-ctl -p\n" + dump() +
                                "$ modprobe eye\n$ " + setter + "I also tried media-ctl -r once.\n";
        const Result<Plan> plan = planApply(opened(dump()), post);
        QVERIFY(plan);
        QCOMPARE(plan->notes.first(4), (QStringList{"Lines 1 to 3 are passed over: Hello,",
                                                    "Line 4 comes before the dump, and is passed over: media-ctl -r",
                                                    "Line 40 is passed over: modprobe eye",
                                                    "Line 42 is passed over: I also tried media-ctl -r once."}));
    }

    void logicInAPostIsRefusedAtItsLine()
    {
        for (const QByteArray logic : {"if true; then\n", "while true\ndo\n", "setup() {\n"}) {
            const QString message = stepsOf(dump() + "I run:\n" + logic + setter).first();
            QVERIFY2(message.startsWith("Line 36: "), qPrintable(message));
        }
    }

    void aScriptIsNoPost()
    {
        QVERIFY(stepsOf("modprobe eye\n" + setter).first().startsWith("Line 1: “modprobe” is not read"));
        QVERIFY(stepsOf("#!/bin/sh\n# " + setter).first().contains("no media-ctl or v4l2-ctl line"));
    }

    void commandsLeaveTheDumpAsItIs()
    {
        const QByteArray post = dump() + "media-ctl -l '\"rx\":1\n-> \"rx\":0 [1]'\n";
        const Topology device = opened(post);
        QVERIFY(device.entities == opened(dump()).entities && device.links == opened(dump()).links);
        QVERIFY(device.warnings.size() == 1 && device.warnings.first().contains("from line 35 on"));
        QVERIFY(hasCommandsAfterDump(post));
        QVERIFY(!hasCommandsAfterDump(setter + dump() + "$ media-ctl -p\n") && !hasCommandsAfterDump(setter));
    }

    void commandsUseTheIdsAndNodesOfTheirDump()
    {
        const QByteArray otherBoot = dump().replace("entity 4:", "entity 6:").replace("video0", "video7");
        QCOMPARE(stepsOf(otherBoot + "media-ctl -V '6:0 [fmt:Y8_1X8/1600x1200]'\n"
                                     "v4l2-ctl -d7 -v width=8,height=6,pixelformat=GREY"),
                 step + QStringList{R"(Set "grab" to GREY 8×6)"});
    }

    void loopsAndArguments()
    {
        const QStringList both = step + QStringList{R"(Set "rx":1 to Y8_1X8 1600×1200)"};
        const QByteArray body = "media-ctl -V \"4:$pad [fmt:Y8_1X8/1600x1200]\"";
        for (const QByteArray words : {"0 1", "{0..1}", "$(seq 0 1)", "\"$@\"", "$*", "$1 ${2:?} ${3:-}"})
            QCOMPARE(stepsOf("for pad in " + words + "\ndo\n " + body + "\ndone", {"0", "1"}), both);
        QCOMPARE(stepsOf("for a in 0; do for b in 0 1; do pad=$a$b; " + body + "; done; done"), both);
        QCOMPARE(stepsOf("me@toy$ for pad in 0 1; do\n> " + body + "\n> done\n"), both);
        QCOMPARE(stepsOf("shift; pad=$1; " + body, {"x", "0"}), step);
        QVERIFY(planApply(opened(dump()), setter, {}, {"x"})->notes.first().contains("does not use the argument “x”"));
        QVERIFY(stepsOf(dump(), {"x"}).first().contains("no commands"));
    }

    void aSinkGetsTheAnswerOfItsSource()
    {
        const Topology before = opened(fixture("01-answer.txt"));
        const Result<Plan> plan = planApply(before, "media-ctl -V '\"eye 1-0020\":0 [fmt:UYVY8_2X8/800x600]'");
        OfflineDevice device(before);
        const Outcome outcome = Transaction(device, before).run(plan->changes);
        QCOMPARE(outcome.after->pad({4, 0})->format()->field, "none");
    }

    void aSwitchGoesBeforeTheValueThatItFrees()
    {
        const QByteArray post = dump() + "$ v4l2-ctl -l\n"
                                         "gain (int) : min=0 max=9 step=1 default=0 value=3 flags=inactive\n"
                                         "gain_automatic (bool) : default=1 value=1\n";
        const Topology device = opened(post);
        QCOMPARE(describeAll(device, planApply(device, "v4l2-ctl -c gain=5,gain_automatic=0")->changes),
                 (QStringList{R"(Set gain_automatic of "grab" to 0)", R"(Set gain of "grab" to 5)"}));
    }

    void aNodesFormatComesFromTheOutputBesideIt()
    {
        const QByteArray asked = "# v4l2-ctl -d /dev/video0 --get-fmt-video\n" + nodeFormat;
        for (const QByteArray &post : QByteArrayList{
                 dump() + asked, asked + dump(), quoted(dump() + asked), dump() + nodeFormat,
                 QByteArray(dump() + asked).replace('\t', "").replace('\n', "\r\n\r\n"),
                 dump() + "$ v4l2-ctl -d $(media-ctl -e grab) -V\n" + nodeFormat,
                 dump() + "$ v4l2-ctl -d $V --all\nEntity Info:\n\tID   : 0x8 (8)\n\tName   : grab\n" + nodeFormat}) {
            const Topology device = opened(post);
            QCOMPARE(device.warnings.join(' '), QString());
            const std::optional<VideoNode> video = device.entity(8)->video;
            QVERIFY2(video && video->multiPlanar, post);
            QCOMPARE(video->format, (NodeFormat{"YUYV", 320, 200, "none", {"srgb"}}));
            QCOMPARE(check(device).findings.size(), check(opened(dump())).findings.size() + 1);
        }
    }

    void doubtfulOutputIsPassedOver()
    {
        const std::pair<QByteArray, QString> rows[] = {
            {"$ v4l2-ctl -d3 -V\n" + nodeFormat, "no single entity for /dev/video3"},
            {"$ v4l2-ctl --try-fmt-video width=320\n" + nodeFormat, "only tried"},
            {setter + "v4l2-ctl -V\n" + nodeFormat, "commands between it and the dump"},
            {"$ v4l2-ctl -V\n" + nodeFormat + nodeFormat, "one whole format"},
            {"  gain 0x00980913 (int)    : min=0 max=9 step=1 default=0 value=3\n", "no command shows"}};
        for (const auto &[text, reason] : rows) {
            const Topology device = opened(dump() + text);
            QVERIFY(device.entities == opened(dump()).entities);
            QVERIFY2(device.warnings.join(' ').contains(reason), qPrintable(device.warnings.join(' ')));
        }
    }

    void controlsComeFromTheOutputToo()
    {
        const Topology device =
            opened(dump() + quoted("$ v4l2-ctl -d /dev/v4l-subdev0 -L\n\nUser Controls\n\n"
                                   "   gain 0x00980913 (int)    : min=0 max=9 step=1\ndefault=0 value=3\n\n"
                                   "   test_pattern 0x009f0903 (menu)   : min=0 max=1 default=0 value=1\n"
                                   "\t\t\t\t0: Disabled\n\t\t\t\t1: Bars\n"));
        QCOMPARE(device.warnings, QStringList());
        const std::optional<QList<Control>> controls = device.entity(1)->controls;
        QVERIFY(controls && controls->size() == 2);
        QVERIFY(controls->first().value == ControlValue(qint64{3}));
        QCOMPARE(controls->last().menu.value(1), "Bars");
    }

    void aDotGraphOpens()
    {
        const QByteArray dot = fixture("12-graph.dot");
        for (const QByteArray &text : QByteArrayList{dot, quoted("$ media-ctl --print-dot\n" + dot + "It's odd {\n"),
                                                     QByteArray(dot).replace("eye 1", "eye\n1")}) {
            const Topology device = opened(text);
            QCOMPARE(device.entities.size(), 2);
            const Entity &eye = *device.entity(1);
            QVERIFY(eye.name == "eye 1-0020" && eye.devnode == "/dev/v4l-subdev0" && eye.kind == Entity::Kind::Subdev);
            QVERIFY(device.entity(3)->isVideoNode());
            QVERIFY(device.links == (QList<Link>{{{1, 0}, {3, 0}, 0}}));
        }
        QVERIFY(opened(QByteArray(dot).replace("dashed", "bold")).links.first().isImmutable());
        QCOMPARE(opened(QByteArray(dot).replace(" [style=dashed]", "")).links.first().flags, quint32{Link::Enabled});
        QVERIFY(opened(QByteArray(dot).replace("-> n00000003", "-> n00000009")).entity(9)->placeholder);
        QVERIFY(opened(QByteArray(dot).replace(":port0 ->", ":port7 ->")).warnings.last().contains("left out"));
        const Topology edited =
            opened(QByteArray(dot)
                       .replace("{{} | ", "{")
                       .replace("rankdir=TB", "n00000001 -> lens; lens [label=\"{{} | lens | {<port0>}}\"]"));
        QVERIFY(edited.entity(1)->name == "eye 1-0020" && edited.ancillaryLinks.size() == 1);
        const QString damage = readTopologies("\n\n" + QByteArray(dot).replace("->", "-> ->")).failure().message;
        QVERIFY2(damage.contains("damaged") && damage.contains("line 6"), qPrintable(damage));
    }
};

QTEST_GUILESS_MAIN(TestPosts)
#include "test_posts.moc"
