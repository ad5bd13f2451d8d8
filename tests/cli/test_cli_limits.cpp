#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/huge_boards.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

/// The executable with the largest inputs, and with output that cannot be written.
class TestCliLimits : public QObject
{
    Q_OBJECT

private slots:
    void outputThatCannotBeWrittenIsAnError_data()
    {
        QTest::addColumn<QString>("arguments");
        for (const char *arguments : {"--version", "--help", "demo", "list demo", "check demo", "check demo --json",
                                      "cameras demo", "controls demo", "connect demo --dry-run",
                                      "export demo --format sh -o -", "export demo --format json -o /dev/full"})
            QTest::newRow(arguments) << QString(arguments);
    }

    void outputThatCannotBeWrittenIsAnError()
    {
        QFETCH(QString, arguments);
        QCOMPARE(shell("$Q " + arguments + " >/dev/full"), 2);
        QVERIFY2(m_errors.count("No space left on device") == 1, qPrintable(m_errors));
    }

    void aFolderWithoutPermissionGivesTheSameStatus()
    {
        QCOMPARE(shell("$Q connect demo -o /sys/result.json"), 2);
        QVERIFY2(m_errors.contains("Cannot write to /sys/result.json"), qPrintable(m_errors));
    }

    void argumentsFollowTwoDashes()
    {
        QVERIFY(!writeOutput(m_folder.filePath("s.sh"), "media-ctl -V \"'scaler':0 [fmt:Y8_1X8/$1]\""));
        QCOMPARE(shell("$Q apply demo s.sh --dry-run -- 64x48 | grep -q 64x48"), 0);
        QCOMPARE(shell("$Q apply demo s.sh 64x48"), 2);
    }

    void aLongChainConnectsAndALongerOneIsRefused()
    {
        QVERIFY(!writeOutput(m_folder.filePath("long"), writeSnapshot({chainBoard(300)})));
        QCOMPARE(shell("$Q connect long sensor node"), 0);
        QVERIFY(!writeOutput(m_folder.filePath("long"), writeSnapshot({chainBoard(4900)})));
        QCOMPARE(shell("$Q connect long sensor node"), 1);
        QVERIFY2(m_errors.contains("4902 entities"), qPrintable(m_errors));
    }

    void aShortageOfMemoryIsAMessage()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("The sanitizer needs more address space than any limit leaves");
#endif
        // Each of these becomes a whole pad.
        const QByteArray pads = QByteArray(R"({"index":0},)").repeated(2'500'000).chopped(1);
        QVERIFY(!writeOutput(m_folder.filePath("big"), R"({"format":"qmediactl-snapshot","version":1,"devices":[{)"
                                                       R"("entities":[{"id":1,"name":"a","pads":[)" +
                                                           pads + "]}]}]}"));
        QCOMPARE(shell("ulimit -v 400000; $Q check big"), 2);
        QVERIFY2(m_errors.contains("not enough memory"), qPrintable(m_errors));
    }

private:
    int shell(const QString &code)
    {
        QProcess process;
        process.setEnvironment({"LANG=C.UTF-8", "PATH=/usr/bin:/bin", "Q=" QMC_BINARY_DIR "/qmediactl"});
        process.setWorkingDirectory(m_folder.path());
        process.start("sh", {"-c", code});
        process.waitForFinished(-1);
        m_errors = QString::fromUtf8(process.readAllStandardError());
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    QTemporaryDir m_folder;
    QString m_errors;
};

QTEST_GUILESS_MAIN(TestCliLimits)
#include "test_cli_limits.moc"
