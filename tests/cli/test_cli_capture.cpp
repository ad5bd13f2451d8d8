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

    void refusesInWords()
    {
        const std::tuple<QStringList, int, QString> rows[] = {
            {{"demo", "main output", "--read-only"}, 1, "--read-only"},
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
