#include "core/connect/cameras.h"
#include "core/device/offline/demo_device.h"
#include "core/plan/diff.h"
#include "core/plan/one_pipeline.h"
#include "core/plan/simulate.h"
#include "core/text/apply_file.h"
#include "core/text/commands/recipe.h"
#include "core/text/script/writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/guest.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

QString recipeOf(const Topology &board, const char *entity)
{
    return recipeFor(board, idOf(board, entity)).valueOr({});
}

Control &controlOf(Topology &board, const char *entity, const char *name)
{
    return *std::ranges::find(*board.entity(idOf(board, entity))->controls, name, &Control::name);
}

} // namespace

class TestRecipeText : public QObject
{
    Q_OBJECT

private slots:
    void aSimplePipelineTakesAFewLines()
    {
        Topology board = demoBoard();
        controlOf(board, "front-cam 2-0036", "test_pattern").value = qint64{1};
        controlOf(board, "rear-cam 1-0010", "test_pattern").value = qint64{2};
        QCOMPARE(recipeOf(board, "front raw"), R"(media-ctl -r  # also unlinks other pipelines
v4l2-ctl -d /dev/v4l-subdev3 --set-ctrl test_pattern=1
media-ctl -l '"csi2-rx1":1 -> "front raw":0 [1]'
media-ctl -V '"front-cam 2-0036":0 [fmt:SBGGR10_1X10/1280x720 field:none colorspace:raw]'
media-ctl -V '"front-cam 2-0036":0 [@1/30]' >/dev/null || true  # not every driver takes this
media-ctl -V '"csi2-rx1":1 [fmt:SBGGR10_1X10/1280x720 field:none colorspace:raw]'
v4l2-ctl -d /dev/video2 --set-fmt-video width=1280,height=720,pixelformat=BG10,field=none,xfer=default,ycbcr=default,quantization=default
# v4l2-ctl -d /dev/video2 --stream-mmap --stream-count=10 --stream-to=frames.raw
# gst-launch-1.0 v4l2src device=/dev/video2 ! video/x-bayer,format=bggr10le,width=1280,height=720 ! bayer2rgb ! videoconvert ! autovideosink  # GStreamer 1.24 or later
)");
        QCOMPARE(recipeOf(board, "front-cam 2-0036"), recipeOf(board, "front raw"));
    }

    void controlsOfOneNameHaveTheirOwnDefaults()
    {
        Topology board = demoBoard();
        controlOf(board, "front-cam 2-0036", "analogue_gain").name = "exposure";
        QCOMPARE(recipeOf(board, "front raw"), recipeOf(demoBoard(), "front raw"));
    }

    void aCameraGetsCaptureLinesForEachOfItsNodes()
    {
        const QString recipe = recipeOf(demoBoard(), "rear-cam 1-0010");
        QVERIFY(recipe.contains("format=NV12,width=1920,height=1080") && recipe.contains("format=YUY2,width=640"));
        QVERIFY(recipe.contains(
            R"('"scaler":0 [fmt:YUYV8_1X16/1920x1080 field:none colorspace:rec709 crop:(0,0)/1920x1080]')"));
        QVERIFY(!recipe.contains("front") && !recipeOf(demoBoard(), "main output").contains("format=YUY2"));
    }

    void whatCannotWorkIsSaid()
    {
        Topology board = demoBoard();
        QCOMPARE(recipeFor(board, idOf(board, "rear raw")).failure().cause, Cause::BadInput);
        QCOMPARE(recipeFor(board, idOf(board, "test pattern")).failure().cause, Cause::BadInput);
        QCOMPARE(recipeFor(board, 9999).failure().cause, Cause::BadInput);
        board.entity(idOf(board, "front raw"))->video->format = NodeFormat{"pBAA", 64, 48};
        const QString recipe = recipeOf(board, "front raw");
        QVERIFY(recipe.contains("# This will not stream yet") && !recipe.contains("gst-launch"));
    }

    void theNodesThatTheDriverWaitsForAreSetUpToo()
    {
        Topology board = demoBoard();
        board.info.driver = "rp1-cfe";
        const QString recipe = recipeOf(board, "front raw");
        QVERIFY(recipe.contains("\"rear-cam 1-0010\":0 [fmt") &&
                recipe.contains("# v4l2-ctl -d /dev/video3 --stream-mmap &"));
    }

    void aDumpsNodeFormatIsCalledAGuess()
    {
        Topology board = demoBoard();
        board.entity(idOf(board, "front raw"))->video.reset();
        QVERIFY(recipeOf(board, "front raw").split('\n').filter("pixelformat=BG10").value(0).contains("# a guess"));
    }

    void namesStayText()
    {
        Topology board = demoBoard();
        Entity &node = *board.entity(idOf(board, "front raw"));
        node.name = "it's\ninjected";
        node.devnode.clear();
        const QString recipe = recipeFor(board, node.id).valueOr({});
        QVERIFY(recipe.contains(QString("-> %1:0").arg(node.id)));
        QVERIFY2(
            runTool("sh", {"-c", "PATH=/nonexistent; injected() { echo ran; }\n" + recipe}).output.count("ran\n") == 0,
            qPrintable(recipe));
    }

    void aNarrowedFileRestoresOnePipelineAndLeavesTheOthers()
    {
        const Topology board = demoBoard();
        const LinkId front = linkOf(board, "csi2-rx1", 1, "front raw");
        const LinkId main = linkOf(board, "isp", 1, "main output");
        const LinkId stray = linkOf(board, "csi2-rx0", 1, "rear raw");
        const Topology narrowed = narrowedToPipeline(board, idOf(board, "main output"));
        QVERIFY(narrowed.entity(idOf(board, "focus 1-000c")) && !narrowed.entity(idOf(board, "front raw")));
        QCOMPARE(diff(narrowed, board), QList<Difference>());
        QCOMPARE(readSnapshot(writeSnapshot({narrowed}))->first(), narrowed);

        for (const bool frontIsOn : {false, true}) {
            const Topology other =
                simulatedAfter(board, {SetLink{front, frontIsOn}, SetLink{main, false}, SetLink{stray, true}});
            for (const QByteArray &file : {writeSnapshot({narrowed}), writeScript(narrowed)}) {
                const Result<Plan> plan = planApply(other, file);
                QCOMPARE(plan ? "" : plan.failure().message, "");
                const Topology after = simulatedAfter(other, plan->changes);
                QVERIFY(after.link(main)->isEnabled() && !after.link(stray)->isEnabled());
                QCOMPARE(after.link(front)->isEnabled(), frontIsOn);
            }
        }
    }

    void everyRealPipelineHasARecipeAndASnapshot()
    {
        int recipes = 0;
        for (const QString &path : realDumps()) {
            for (const Topology &board : readTopologies(contentsOf(path)).valueOr({})) {
                for (const auto &[camera, node] : workingConnections(board)) {
                    const QString recipe = recipeFor(board, node).valueOr({});
                    QVERIFY2(recipe.contains("--stream-mmap --stream-count"), qPrintable(path));
                    QVERIFY2(runTool("sh", {"-nc", recipe}), qPrintable(recipe));
                    const Result<QList<Topology>> saved =
                        readSnapshot(writeSnapshot({narrowedToPipeline(board, node)}));
                    QCOMPARE(saved ? "" : saved.failure().message, "");
                    QCOMPARE(diff(saved->first(), board).value(0).text, "");
                    ++recipes;
                }
            }
        }
        QVERIFY(recipes >= 10);
    }

    void aPipelineThatStandsAloneIsPartialToo()
    {
        Topology board = demoBoard();
        const LinkId joint = linkOf(board, "csi2-rx1", 1, "isp");
        board.links.removeIf([&](const Link &link) { return link.id() == joint; });
        QVERIFY(narrowedToPipeline(board, idOf(board, "front raw")).isPartial());
    }
};

QTEST_GUILESS_MAIN(TestRecipeText)
#include "test_recipe_text.moc"
