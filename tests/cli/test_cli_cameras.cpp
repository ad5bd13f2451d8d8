#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

class CliCamerasTest : public QObject
{
    Q_OBJECT

    /// In the folder of the small cases.
    int run(const QStringList &arguments)
    {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("LANGUAGE");
        environment.insert("LC_ALL", "C.UTF-8");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(QMC_SOURCE_DIR "/tests/fixtures/cases");
        process.start(QMC_BINARY_DIR "/qmediactl", arguments);
        const bool ended = process.waitForFinished(120000) && process.exitStatus() == QProcess::NormalExit;
        m_out = process.readAllStandardOutput();
        m_err = process.readAllStandardError();
        return ended ? process.exitCode() : -1;
    }

    QJsonArray listOf(const char *key) const { return QJsonDocument::fromJson(m_out.toUtf8())[key].toArray(); }

    QStringList findingsOf(const QStringList &arguments)
    {
        run(QStringList{"check", "--json"} + arguments);
        QStringList kinds;
        for (const QJsonValueConstRef finding : listOf("findings"))
            kinds.append(finding.toObject()["severity"].toString() + ' ' + finding.toObject()["kind"].toString());
        return kinds;
    }

    /// "eye: /dev/video0 /dev/video1" for each camera.
    QStringList nodesByCamera(const QString &source)
    {
        run({"cameras", source, "--json"});
        QStringList lines;
        for (const QJsonValueConstRef value : listOf("cameras")) {
            const QJsonObject camera = value.toObject();
            lines.append(camera["name"].toString() + ": " + camera["nodes"].toVariant().toStringList().join(' '));
        }
        return lines;
    }

    QString result() const { return m_folder.filePath("result.json"); }

    QTemporaryDir m_folder;
    QString m_out;
    QString m_err;

private slots:
    void camerasAreListedForAllDevices()
    {
        QCOMPARE(nodesByCamera("demo"), (QStringList{"rear-cam 1-0010: /dev/video3 /dev/video4",
                                                     "front-cam 2-0036: /dev/video2", "test pattern: "}));
        const QJsonObject mode = listOf("cameras").at(0)["modes"][0].toObject();
        QVERIFY(mode["code"] == "SRGGB10_1X10" && mode["width"] == 1920 && mode["rates"] == QJsonArray{30});
        QCOMPARE(nodesByCamera("02-which-device.txt"), QStringList{"feed: /dev/video10"});
        QCOMPARE(listOf("cameras").at(0)["device"].toInt(), 1);
        QCOMPARE(nodesByCamera("02-which-node.txt"), QStringList{"eye 1-0020: "});
        QCOMPARE(listOf("cameras").at(0)["reachable"].toArray(), QJsonArray{"/dev/video4"});
        QCOMPARE(nodesByCamera("09-no-sensor.txt"), QStringList());
    }

    void checkNamesTheCameraAndItsNode()
    {
        QCOMPARE(run({"check", "02-which-node.txt"}), 0);
        QVERIFY2(m_out.contains("qmediactl connect 02-which-node.txt 'eye 1-0020' /dev/video4") &&
                     m_out.contains("No camera reaches /dev/video0, /dev/video1, /dev/video2, /dev/video3."),
                 qPrintable(m_out));
        QCOMPARE(run({"connect", "02-which-node.txt", "eye 1-0020", "/dev/video0"}), 1);
        QVERIFY(m_err.contains("It can reach /dev/video4."));
        QCOMPARE(run({"check", "02-which-device.txt"}), 1);
        QVERIFY(m_out.contains(R"(On device 1: "feed" is at /dev/video10.)") && !m_out.contains("media-ctl -l"));
    }

    void eachCauseIsGivenOnce_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QStringList>("findings");
        const auto row = [](const QString &arguments, const QStringList &findings) {
            QTest::newRow(qPrintable(arguments)) << arguments.split(' ') << findings;
        };
        row("02-which-node.txt", {});
        row("02-which-node.txt --to /dev/video4", {"error no-source"});
        row("05-empty-routes.txt", {"error missing-stream"});
        row("07-camss-second-pad.txt --to out1", {"warning virtual-channel"});
        row("09-no-sensor.txt --to /dev/video0", {"error no-sensor"});
        row("10-generator-only.txt", {"error no-source"});
        row("11-mismatch-behind-link.txt --to grab", {"error no-source", "error format-mismatch"});
        row("13-only-a-bridge.txt", {"error no-sensor"});
        row("14-routed-pad-without-link.txt", {"warning must-connect"});
    }

    void eachCauseIsGivenOnce()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QStringList, findings);
        QCOMPARE(findingsOf(arguments), findings);
    }

    void camssTakesOneLinkIntoAPadAndPackedBayer()
    {
        QCOMPARE(run({"apply", "07-camss.txt", "07-busy-sink.sh", "--dry-run"}), 1);
        QVERIFY(m_err.contains("takes one link at a time"));
        QCOMPARE(run({"apply", "07-camss.txt", "07-unpacked.sh", "-o", result()}), 0);
        QCOMPARE(run({"check", result(), "--to", "out0"}), 1);
        QVERIFY(m_out.contains("needs pgAA"));
    }

    void aSecondCameraGetsAFreeStream()
    {
        for (const QStringList &ends : {QStringList{"right", "dma 1"}, QStringList{"right"}, QStringList()}) {
            QCOMPARE(run(QStringList{"connect", "04-second-camera.txt", "-o", result()} + ends), 0);
            QVERIFY2(m_out.contains("to 0/0 → 2/0, 1/0 → 2/1") && m_out.contains("to 0/0 → 1/0, 0/1 → 2/0"),
                     qPrintable(m_out));
            QCOMPARE(nodesByCamera(result()), (QStringList{"left: /dev/video0", "right: /dev/video1"}));
            QCOMPARE(run({"connect", result()}), 0);
            QVERIFY(m_out.contains("Nothing to change."));
        }
        QCOMPARE(run({"connect", "04-second-camera.txt", "right", "dma 0"}), 0);
        QVERIFY(m_err.contains(R"("left" no longer reaches "dma 0".)"));
    }

    void anEmptyRoutingTableIsFilled()
    {
        QCOMPARE(run({"connect", "05-empty-routes.txt", "eye 1-0020", "grab"}), 0);
        QVERIFY(m_out.contains(R"(Set the routes of "hub" to 0/0 → 2/0)"));
    }

    void aCameraThatIsLeftOutIsNamed()
    {
        QCOMPARE(run({"connect", "demo"}), 0);
        QVERIFY(m_err.contains(R"("test pattern" is left out.)") && m_out.contains("Nothing to change."));
        QCOMPARE(run({"connect", "09-no-sensor.txt"}), 1);
        QCOMPARE(run({"connect", "02-which-device.txt", "--device", "1", "replay"}), 2);
    }

    void badRequestsAreBadUsage()
    {
        for (const QStringList &option : {QStringList{"--fps", "0"}, QStringList{"--fps", "nan"},
                                          QStringList{"--sensor-size", "big"}, QStringList{"--path", "1"}})
            QCOMPARE(run(QStringList{"connect", "demo"} + option), 2);
    }
};

QTEST_GUILESS_MAIN(CliCamerasTest)
#include "test_cli_cameras.moc"
