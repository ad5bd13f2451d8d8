#include <QDir>
#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace {

struct Run {
    int status = -1;
    QByteArray out;
    QString errors;
};

Run capture(const QStringList &arguments)
{
    QProcess process;
    process.setEnvironment({"LANG=C.UTF-8"});
    process.start(QMC_BINARY_DIR "/qmediactl", QStringList{"capture", "--timeout=60"} + arguments);
    process.waitForFinished(120000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace

class TestCliCapture : public QObject
{
    Q_OBJECT

private slots:
    void jsonHasThePromisedKeys()
    {
        const Run good = capture({"demo", "preview output", "--frames=3", "--json"});
        QCOMPARE(good.status, 0);
        const QJsonObject frames = QJsonDocument::fromJson(good.out).object();
        const QJsonObject promised{
            {"result", "frames"},       {"errno", QJsonValue()},    {"frames", 3}, {"dropped", 0}, {"errors", 0},
            {"findings", QJsonArray()}, {"kernelLog", QJsonArray()}};
        for (const QString &key : promised.keys())
            QCOMPARE(frames[key], promised[key]);
        QCOMPARE(qRound(frames["fps"].toDouble()), 30);

        const Run bad = capture({"demo", "rear raw", "--json"});
        QCOMPARE(bad.status, 1);
        const QJsonObject refused = QJsonDocument::fromJson(bad.out).object();
        QVERIFY(refused["result"] == "refused" && refused["errno"] == "EPIPE" && refused["fps"].isNull());
        QCOMPARE(refused["findings"][0]["kind"], "no-source");
    }

    void savesAPictureOrTheBytes()
    {
        const QTemporaryDir folder;
        const QStringList one{"demo", "preview output", "--frames=1", "-o"};
        QCOMPARE(capture(one + QStringList{folder.filePath("a.PNG")}).status, 0);
        const QImage picture(folder.filePath("a.PNG"));
        QCOMPARE(picture.size(), QSize(640, 360));
        QVERIFY(qBlue(picture.pixel(0, 0)) > qRed(picture.pixel(0, 0)) + 50); // The sky.
        const Run swapped = capture(one + QStringList{"-", "--format=png", "--view-as=swap-rb"});
        QCOMPARE(QImage::fromData(swapped.out), picture.rgbSwapped());
        const Run raw = capture(one + QStringList{"-"});
        QCOMPARE(raw.out.size(), 640 * 360 * 2);
        QVERIFY(raw.errors.contains("YUYV"));
    }

    void severalNodesHaveAStreamAndAFileEach()
    {
        const QTemporaryDir folder;
        const Run run =
            capture({"demo", "preview output", "front raw", "--frames=2", "--json", "-o", folder.filePath("a.b.png")});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const QJsonArray streams = QJsonDocument::fromJson(run.out)["streams"].toArray();
        QCOMPARE(streams.size(), 2);
        QVERIFY(streams[0]["devnode"] == "/dev/video4" && streams[1]["devnode"] == "/dev/video2");
        QVERIFY(streams[0]["frames"] == 2 && streams[1]["frames"] == 2);
        QVERIFY(streams[0]["offset"] == 0 && streams[1]["offset"] == 0);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);
        QCOMPARE(QImage(folder.filePath("a.b-video4.png")).size(), QSize(640, 360));
        QCOMPARE(QImage(folder.filePath("a.b-video2.png")).size(), QSize(1280, 720));

        QJsonObject stream = streams[0].toObject();
        stream.remove("devnode");
        stream.remove("offset");
        QCOMPARE(stream,
                 QJsonDocument::fromJson(capture({"demo", "preview output", "--frames=2", "--json"}).out).object());
        QVERIFY(capture({"demo", "preview output", "front raw", "--frames=2"})
                    .out.endsWith("Timestamps against /dev/video4: +0.000 ms\n"));
    }

    void oneFailedNodeFailsTheRun()
    {
        const QTemporaryDir folder;
        const Run run =
            capture({"demo", "rear raw", "preview output", "--frames=1", "--json", "-o", folder.filePath("frame")});
        QCOMPARE(run.status, 1);
        const QJsonArray streams = QJsonDocument::fromJson(run.out)["streams"].toArray();
        QVERIFY(streams[0]["result"] == "refused" && streams[1]["result"] == "frames");
        QVERIFY(streams[0]["offset"].isNull() && streams[1]["offset"].isNull());
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"frame-video4"});
    }

    void refusesInWords()
    {
        const std::tuple<QStringList, int, QString> rows[] = {
            {{"demo", "main output", "--read-only"}, 1, "--read-only"},
            {{"demo", "main output", "/dev/video3"}, 2, "named twice"},
            {{"demo", "main output", "front raw", "-o", "-"}, 2, "one node"},
            {{"demo", "main output", "isp"}, 2, "not a capture node"},
            {{"demo", "isp"}, 2, "not a capture node"},
            {{"demo", "main output", "--frames=-1"}, 2, "--frames"},
            {{"demo", "main output", "--timeout=nan"}, 2, "--timeout"},
            {{"demo", "main output", "--view-as=RGB", "-o", "a.png"}, 2, "RGGB"},
            {{"demo", "main output", "--auto-levels"}, 2, "PNG"},
            {{"demo", "main output", "--json", "-o", "-"}, 2, "standard output"}};
        for (const auto &[arguments, status, words] : rows) {
            const Run run = capture(arguments);
            QVERIFY2(run.status == status && run.errors.contains(words) && run.out.isEmpty(), qPrintable(run.errors));
        }
    }
};

QTEST_GUILESS_MAIN(TestCliCapture)
#include "test_cli_capture.moc"
