#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace qmc::test::twin;

class CliPlansTest : public QObject
{
    Q_OBJECT

    int run(const QStringList &arguments, const QByteArray &input = {})
    {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
            environment.remove(name);
        environment.insert("LC_ALL", "C.UTF-8");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(QMC_BINARY_DIR "/qmediactl", arguments);
        process.write(input);
        process.closeWriteChannel();
        const bool ended = process.waitForFinished(120000) && process.exitStatus() == QProcess::NormalExit;
        m_out = process.readAllStandardOutput();
        m_err = process.readAllStandardError();
        return ended ? process.exitCode() : -1;
    }

    QJsonObject firstOf(const char *key) const
    {
        return QJsonDocument::fromJson(m_out.toUtf8())[key].toArray().at(0).toObject();
    }

    QTemporaryDir m_folder;
    QString m_out;
    QString m_err;

private slots:
    void initTestCase()
    {
        Topology forked = board();
        forked.links.append({{SensorA, 0}, {Scaler, 0}, 0});
        forked.sort();
        const Topology broken = changed(board(), {SetFormat{{SensorA, 0}, busFormat("SBGGR8_1X8", 800, 600)}});
        const QMap<QString, QList<Topology>> files{{"good", {board()}},
                                                   {"broken", {broken}},
                                                   {"idle", {changed(board(), {SetLink{fromA, false}})}},
                                                   {"rebooted", {renumbered(board())}},
                                                   {"forked", {forked}},
                                                   {"two", {routed::board(), broken}}};
        for (auto file = files.begin(); file != files.end(); ++file)
            QVERIFY(!writeOutput(m_folder.filePath(file.key() + ".json"), writeSnapshot(*file)));
    }

    void checkTellsCleanFromBroken()
    {
        QCOMPARE(run({"check", "demo"}), 0);
        QCOMPARE(run({"check", "broken.json"}), 1);
        QVERIFY(m_out.contains("800×600 at the source but 640×480 at the sink") && m_out.contains("media-ctl"));
        QCOMPARE(run({"check", "broken.json", "--to", "raw B"}), 0);
        QCOMPARE(run({"check", "broken.json", "--to", "/dev/video8"}), 1);
        QCOMPARE(run({"check", "two.json"}), 0);
        QCOMPARE(run({"check", "two.json", "--device", "1"}), 1);
    }

    void checkJsonHasTheFixedKeys()
    {
        QCOMPARE(run({"check", "-", "--json"}, contentsOf(m_folder.filePath("broken.json"))), 1);
        QCOMPARE(firstOf("findings")["kind"].toString(), "format-mismatch");
        QCOMPARE(firstOf("findings")["severity"].toString(), "error");
        QCOMPARE(firstOf("findings")["entities"].toArray(), (QJsonArray{int(SensorA), int(DebayerA)}));
        QVERIFY(firstOf("findings")["message"].toString().contains("debayer A"));
        QCOMPARE(firstOf("verdicts")["state"].toString(), "blocked");
    }

    void anUnusedNodeFailsOnlyWhenAskedAbout()
    {
        QCOMPARE(run({"check", "idle.json"}), 0);
        QCOMPARE(run({"check", "idle.json", "--to", "capture", "--json"}), 1);
        QCOMPARE(firstOf("findings")["kind"].toString(), "no-source");
        QCOMPARE(firstOf("verdicts")["state"].toString(), "not-connected");
    }

    void badUsageIsStatusTwo()
    {
        const QList<QStringList> lines{{"check"},
                                       {"check", "missing.json"},
                                       {"check", "good.json", "--to", "scaler"},
                                       {"connect", "good.json", "nothing", "capture"},
                                       {"connect", "good.json", "1", "capture", "--path", "1"},
                                       {"connect", "good.json", "1", "capture", "--dry-run", "-o", "x.json"},
                                       {"apply", "good.json", "missing.json"},
                                       {"apply", "-", "-"},
                                       {"diff", "good.json"},
                                       {"diff", "good.json", "two.json", "--device", "2"}};
        for (const QStringList &line : lines)
            QVERIFY2(run(line) == 2 && !m_err.isEmpty(), qPrintable(line.join(' ')));
    }

    void connectWorksInMemoryAndSaves()
    {
        QCOMPARE(run({"connect", "broken.json", "1", "capture", "--dry-run", "--read-only"}), 0);
        QVERIFY(m_out.contains(R"(Set "scaler":0 to RGB888_1X24 800×600)") && m_out.contains("v4l2-ctl"));
        QCOMPARE(run({"connect", "broken.json", "1", "capture", "--read-only"}), 1);
        QCOMPARE(run({"connect", "broken.json", "1", "raw B"}), 1);
        QCOMPARE(run({"connect", "broken.json", "1", "capture"}), 0);
        QVERIFY(m_err.contains("in memory only"));
        QCOMPARE(run({"connect", "two.json", "--device", "1", "1", "capture", "-o", "-"}), 0);
        const QByteArray saved = m_out.toUtf8();
        QCOMPARE(run({"check", "-", "--device", "1"}, saved), 0);
    }

    void theDeviceThatHasTheEntityIsTaken()
    {
        QCOMPARE(run({"check", QMC_SOURCE_DIR "/tests/fixtures/cases/13-two-devices.txt", "--to", "/dev/video9"}), 0);
        QVERIFY(m_err.contains("this is device 1") && m_out.contains("/dev/video9"));
    }

    void connectTakesAFormatRequest()
    {
        QCOMPARE(
            run({"connect", "demo", "1", "main output", "--size", "640x480", "--pixel-format", "YUYV", "--dry-run"}),
            0);
        QVERIFY(m_out.contains(R"(Set "main output" to YUYV 640×480)") && m_out.contains("forecast"));
        QCOMPARE(run({"connect", "demo", "1", "main output", "--pixel-format", "RG10"}), 1);
        QCOMPARE(run({"connect", "demo", "1", "main output", "--size", "large"}), 2);
        QCOMPARE(run({"connect", "demo", "1", "scaler", "--pixel-format", "YUYV"}), 2);
    }

    void connectListsThePaths()
    {
        QCOMPARE(run({"connect", "forked.json", "1", "capture"}), 0);
        QVERIFY(m_out.contains(R"(  1  "cam 4-0010":0 → 0:"scaler")") && m_out.contains("Nothing to change"));
        QCOMPARE(run({"connect", "forked.json", "1", "capture", "--path", "1", "--dry-run"}), 0);
        QVERIFY(m_out.contains(R"(Enable "cam 4-0010":0 → "scaler":0)"));
    }

    void applyThenDiff()
    {
        QCOMPARE(run({"diff", "good.json", "rebooted.json"}), 0);
        QVERIFY(m_out.isEmpty() && m_err.contains("is taken to be"));
        QCOMPARE(run({"diff", "two.json", "rebooted.json"}), 1);
        QCOMPARE(m_out.count('\n'), 1);
        QCOMPARE(run({"apply", "rebooted.json", "two.json", "-o", "restored.json"}), 0);
        QCOMPARE(run({"diff", "restored.json", "broken.json"}), 0);
    }

    void applyRefusesScriptsByLine()
    {
        QCOMPARE(run({"apply", "good.json", "-", "-o", "reset.json"}, "media-ctl -r\n"), 0);
        QCOMPARE(run({"diff", "reset.json", "idle.json"}), 0);
        QCOMPARE(run({"apply", "good.json", "-", "-o", "never.json"}, "media-ctl -r\ntouch never.json\n"), 2);
        QVERIFY(m_err.contains("line 2", Qt::CaseInsensitive) && !QFile::exists(m_folder.filePath("never.json")));
        QCOMPARE(run({"apply", "good.json", "-"}, "media-ctl -V '\"scalar\":0[fmt:Y8_1X8/64x64]'\n"), 1);
        QVERIFY(m_err.contains(R"(Did you mean "scaler"?)"));
    }
};

QTEST_GUILESS_MAIN(CliPlansTest)
#include "test_cli_plans.moc"
