#include "core/device/kernel/kernel_device.h"
#include "core/device/with_controls.h"
#include "core/text/commands/recipe.h"
#include "tests/support/guest.h"

#include <QFileInfo>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

class TestKernelRecipe : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab.");
        const QString media = reloadDriver("vimc");
        QVERIFY(runTool(QMC_BINARY_DIR "/qmediactl", {"connect", media, "Sensor B", "RGB/YUV Capture", "--size",
                                                      "320x240", "--pixel-format", "RGB3"}));
        KernelDevice device(media);
        const Topology setUp = *withSettings(device, *device.read());
        m_recipe = recipeFor(setUp, idOf(setUp, "RGB/YUV Capture")).valueOr({});
        QCOMPARE(reloadDriver("vimc"), media);
        const ToolResult ran = run(m_recipe);
        QVERIFY2(ran, qPrintable(m_recipe + ran.output));
    }

    void theV4l2CtlLineCaptures()
    {
        QVERIFY(run(commented("v4l2-ctl")));
        QCOMPARE(QFileInfo(m_folder.filePath("frames.raw")).size(), 10 * frameBytes);
    }

    void theGStreamerLineCaptures()
    {
        if (QStandardPaths::findExecutable("gst-launch-1.0").isEmpty())
            QSKIP("GStreamer is not installed.");
        const QString line = commented("gst-launch-1.0")
                                 .replace("v4l2src", "v4l2src num-buffers=3")
                                 .replace("autovideosink", "filesink location=gst.raw");
        const ToolResult ran = run(line);
        QVERIFY2(ran, qPrintable(line + '\n' + ran.output));
        QCOMPARE(QFileInfo(m_folder.filePath("gst.raw")).size(), 3 * frameBytes);
    }

private:
    static constexpr int frameBytes = 320 * 240 * 3;

    ToolResult run(const QString &lines) const
    {
        return runTool("sh", {"-ec", "cd \"$0\"\n" + lines, m_folder.path()});
    }
    QString commented(const QString &tool) const { return m_recipe.split('\n').filter("# " + tool).value(0).mid(2); }

    QTemporaryDir m_folder;
    QString m_recipe;
};

QTEST_GUILESS_MAIN(TestKernelRecipe)
#include "test_kernel_recipe.moc"
