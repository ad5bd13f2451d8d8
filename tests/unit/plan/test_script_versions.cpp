#include "core/device/offline/demo_device.h"
#include "core/plan/diff.h"
#include "core/plan/simulate.h"
#include "core/text/apply_file.h"
#include "core/text/script/helpers.h"
#include "core/text/script/writer.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace qmc;

namespace {

QByteArray scriptOfVersion(qsizetype version)
{
    return test::contentsOf(QString(QMC_SOURCE_DIR "/tests/fixtures/scripts/exported-v%1.sh").arg(version));
}

} // namespace

class TestScriptVersions : public QObject
{
    Q_OBJECT

private slots:
    /// Files like these exist on users' disks: never edit them to make a test pass.
    void everyVersionHasAFixtureThatRestoresTheSame()
    {
        const QStringList versions = scriptHelperVersions();
        const Topology wanted = simulatedAfter(demoBoard(), planApply(demoBoard(), scriptOfVersion(1))->changes);
        QVERIFY(!diff(demoBoard(), wanted).isEmpty());
        for (qsizetype index = 0; index < versions.size(); ++index) {
            const QByteArray script = scriptOfVersion(index + 1);
            QVERIFY(script.contains(versions.at(index).toUtf8()));
            const Result<Plan> plan = planApply(demoBoard(), script);
            QCOMPARE(plan ? QString() : plan.failure().message, QString());
            QCOMPARE(diff(simulatedAfter(demoBoard(), plan->changes), wanted).size(), 0);
        }
    }

    void controlsThatFollowTheLinksComeAfterThem()
    {
        Topology board = demoBoard();
        board.info.driver = "imx-media";
        board.entity(1)->name = "ipu1_csi0";
        const QByteArray script = writeScript(board);
        QVERIFY(script.indexOf("-e ipu1_csi0)\" --set-ctrl") > script.lastIndexOf("\"$media\" -l "));
        QVERIFY(script.contains("-e ipu1_csi0)\" --info"));
    }

    void aNewBusCodeGoesByItsNumber()
    {
        Topology board = demoBoard();
        board.pad({1, 0})->format()->code = "SRGGB20_1X20";
        const QByteArray script = writeScript(board);
        QVERIFY(script.contains("--set-subdev-fmt pad=0,code=0x3024,") && !script.contains("SRGGB20_1X20"));
    }
};

QTEST_GUILESS_MAIN(TestScriptVersions)
#include "test_script_versions.moc"
