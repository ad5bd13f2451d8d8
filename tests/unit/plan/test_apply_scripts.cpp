#include "core/device/offline/demo_device.h"
#include "core/plan/diff.h"
#include "core/text/apply_file.h"
#include "core/text/script/writer.h"
#include "core/text/topology_file.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

QByteArray fixture(const QString &name)
{
    return contentsOf(QMC_SOURCE_DIR "/tests/fixtures/" + name);
}

Topology plain()
{
    return readTopologies(fixture("cases/plain.txt"))->first();
}

QStringList stepsOf(const Topology &device, const QByteArray &script)
{
    const Result<Plan> plan = planApply(device, script);
    return plan ? describeAll(device, plan->changes) : QStringList(plan.failure().message);
}

const QByteArray setsSource = "media-ctl -V '\"rx\":1 [fmt:UYVY8_1X16/640x480]'\n";
const QStringList sourceStep{R"(Set "rx":1 to UYVY8_1X16 640×480)"};

} // namespace

/// Scripts as users have them: from forums and manuals, and from earlier releases.
class TestApplyScripts : public QObject
{
    Q_OBJECT

private slots:
    void aCaptureLineIsSkippedWithAWarning()
    {
        const Result<Plan> plan = planApply(plain(), fixture("cases/04-capture-line.sh"));
        QVERIFY(plan);
        QCOMPARE(changed(plain(), plan->changes).pad({1, 0})->format()->width, 640U);
        QCOMPARE(plan->notes,
                 QStringList{"Line 2: Capturing is skipped: the --stream options of v4l2-ctl are not applied."});
    }

    void linesThatCaptureOrDisplay_data()
    {
        QTest::addColumn<QByteArray>("line");
        for (const char *line : {
                 "yavta -f UYVY -s 640x480 -c5 -F$(date +%s)-#.bin `media-ctl -e grab`",
                 "$ sudo ./yavta -w '0x009f0903 1' $SUBDEV # it's a pattern",
                 "gst-launch-1.0 v4l2src ! video/x-raw(memory:DMABuf),width=$W \\\n ! \"caps; more\" ! kmssink &",
                 "DISPLAY=:0 timeout 5 /usr/bin/ffplay /dev/video0 2>&1 >log.txt",
                 "ffmpeg -i /dev/video0 -f rawvideo - |\n hexdump",
                 "modetest -M xlnx -s 42:1920x1080@AR24 </dev/tty &>/tmp/log || exit 1",
                 "v4l2-ctl -d $VIDEO --stream-mmap 4 --stream-to $OUT --stream-count=$N",
                 "v4l2-ctl --stream-mmap --stream-to - | ffplay -i - # shown",
                 "v4l2-ctl --stream-mmap --stream-to=- >frame.raw &",
             })
            QTest::newRow(line) << QByteArray(line);
    }

    void linesThatCaptureOrDisplay()
    {
        QFETCH(QByteArray, line);
        const QByteArray script = line + '\n' + setsSource;
        QCOMPARE(stepsOf(plain(), script), sourceStep);
        const QStringList notes = planApply(plain(), script)->notes;
        QVERIFY2(notes.size() == 1 && notes.first().startsWith("Line 1: ") && notes.first().contains("skipped"),
                 qPrintable(notes.join('\n')));
    }

    void whatSharesALineWithACaptureIsApplied()
    {
        QCOMPARE(stepsOf(plain(), "ffplay x; " + setsSource), sourceStep);
        QCOMPARE(stepsOf(plain(), "ffplay x && " + setsSource), sourceStep);
        QCOMPARE(stepsOf(plain(), "$ v4l2-ctl --stream-mmap >out -v width=8,height=6,pixelformat=UYVY"),
                 QStringList{R"(Set "grab" to UYVY 8×6)"});
    }

    void shellLogicIsRefusedWithAdvice()
    {
        for (const QByteArray line : {"for i in *; do :; done", "if true; then :; fi", "f() { :; }", "A=$((1 + 1))",
                                      "A=$(ls)", "media-ctl -p | grep x", "i2cset -y 1 0x3c 0 1"}) {
            const QString message = stepsOf(plain(), setsSource + line).first();
            QVERIFY2(message.startsWith("Line 2: ") && message.contains("then take a snapshot"), qPrintable(message));
        }
    }

    void twoLinesMakeOneNodeFormat()
    {
        const QByteArray script = fixture("cases/11-split-node-format.sh");
        QCOMPARE(stepsOf(plain(), script), QStringList{R"(Set "grab" to UYVY 800×600)"});
        QVERIFY(stepsOf(plain(), script.left(script.indexOf('\n'))).first().startsWith("Line 1: The present format"));
    }

    void aNodesRectangleFollowsItsFormat()
    {
        const Result<Plan> plan = planApply(plain(), "v4l2-ctl --set-selection=target=crop,top=2,width=8,height=6 "
                                                     "--set-fmt-video=width=16,height=12,pixelformat=UYVY");
        QVERIFY(plan);
        const Topology after = changed(plain(), plan->changes);
        QCOMPARE(after.entity(3)->video->crop, (Rect{0, 2, 8, 6}));
        QVERIFY(writeScript(after).endsWith("--set-selection target=crop,left=0,top=2,width=8,height=6\n"));
    }

    void controlsThatADumpLacksAreLeftOut()
    {
        const Result<Plan> plan = planApply(plain(), "v4l2-ctl -d /dev/v4l-subdev0 -c test_pattern=1\n" + setsSource);
        QCOMPARE(describeAll(plain(), plan->changes), sourceStep);
        QVERIFY(plan->notes.first().contains("does not have the controls of \"owl 1-0010\""));
    }

    /// Files like these exist on users' disks: never edit them to make a test pass.
    void scriptsOfEachReleaseApply()
    {
        const Topology wanted = changed(demoBoard(), planApply(demoBoard(), fixture("scripts/demo-front-camera.sh") +
                                                                                "v4l2-ctl -d \"$node\" -v xfer=rec709")
                                                         ->changes);
        QCOMPARE(wanted.entity(13)->video->format->colorimetry.xfer, "709");
        for (const QString name : {"scripts/exported-v1.sh", "scripts/exported-v2.sh"}) {
            const Result<Plan> plan = planApply(demoBoard(), fixture(name));
            QVERIFY2(plan, qPrintable(plan ? name : plan.failure().message));
            QCOMPARE(diff(changed(demoBoard(), plan->changes), wanted).size(), 0);
        }
    }

    void aScriptLeavesAloneWhatWasNeverSet()
    {
        Topology board = plain();
        *board.pad({2, 0})->format() = *board.pad({2, 1})->format() = {0, "0x0"};
        const QByteArray script = writeScript(board);
        const QByteArray body = script.mid(script.indexOf("\n# Links"));
        // media-ctl -V would pass the sensor's format on.
        QVERIFY2(body.contains("--set-subdev-fmt pad=0,code=0x200f,") && !body.contains(" -V "), body);
        QCOMPARE(stepsOf(board, script), (QStringList{R"(Disable "rx":1 → "grab":0)", R"(Enable "rx":1 → "grab":0)"}));
    }

    void aRouteThatCannotBeSetIsRefused()
    {
        const QByteArray script = writeScript(routed::board());
        Topology hidden = routed::board();
        hidden.entity(routed::Router)->routes.clear();
        QVERIFY(planApply(hidden, script)->notes.first().contains("neither set nor checked"));
        hidden.pad({routed::Router, 3})->formats.clear();
        QVERIFY(stepsOf(hidden, script).first().endsWith("needs the route 1/0 → 3/0, but routes cannot be set here."));
    }

    void theSizeOfMetadataIsAppliedThoughNoToolSetsIt()
    {
        Topology board = demoBoard();
        board.entity(15)->video->format = NodeFormat{"MET8", 640, 2};
        const QByteArray script = writeScript(board);
        QVERIFY(script.contains("'3a statistics')\" meta MET8 640 2\n"));
        QCOMPARE(changed(demoBoard(), planApply(demoBoard(), script)->changes).entity(15)->video->format,
                 board.entity(15)->video->format);
    }

    void padsBeyondTheDeclaredCountAreLeftOut()
    {
        const Topology device = readTopologies(fixture("cases/12-stray-pads.txt"))->first();
        QVERIFY(device.entities == plain().entities && device.links == plain().links);
        QVERIFY(device.warnings.join(' ').contains("Line 40 starts a pad beyond those that its entity declares"));
    }
};

QTEST_GUILESS_MAIN(TestApplyScripts)
#include "test_apply_scripts.moc"
