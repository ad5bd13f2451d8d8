#include "core/device/offline/demo_device.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/dump_printer.h"
#include "tests/support/large_boards.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

struct Run {
    int status = -1;
    QByteArray out;
    QString errors;
};

/// With no display and no environment but the given one.
Run qmediactl(const QStringList &arguments, const QByteArray &input = {}, const QStringList &variables = {})
{
    QProcess process;
    process.setEnvironment(QStringList("LANG=C.UTF-8") + variables);
    process.start(QMC_BINARY_DIR "/qmediactl", arguments);
    process.write(input);
    process.closeWriteChannel();
    process.waitForFinished(120000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace

class TestExecutable : public QObject
{
    Q_OBJECT

private slots:
    void withoutADisplayItPrintsText()
    {
        for (const QStringList &variables :
             {QStringList(), {"DISPLAY=nonsense"}, {"WAYLAND_DISPLAY=/nonexistent"}, {"QT_QPA_PLATFORM=xcb"}}) {
            const Run run = qmediactl({"demo"}, {}, variables);
            QCOMPARE(run.status, 0);
            QVERIFY(run.out.contains("simulated") && run.out.contains("\"isp\":0 [enabled]"));
            QVERIFY(run.errors.contains("ssh -X") && run.errors.contains("qmediactl export demo"));
        }
    }

    void aLocaleWithoutUtf8ChangesNothing()
    {
        for (const QStringList &arguments :
             {QStringList("--version"), {"check", "demo"}, {"export", "demo", "--format", "svg", "-o", "-"}}) {
            const Run usual = qmediactl(arguments);
            const Run bare = qmediactl(arguments, {}, {"LC_ALL=C"});
            QVERIFY(!usual.out.isEmpty());
            QCOMPARE(bare.out, usual.out);
            QCOMPARE(bare.errors, usual.errors);
        }
    }

    void exportsEveryFormatQuietly()
    {
        const QTemporaryDir folder;
        const std::pair<QString, QByteArray> beginnings[] = {{"svg", "<?xml"}, {"png", "\x89PNG"},
                                                             {"pdf", "%PDF"},  {"dot", "digraph"},
                                                             {"json", "{"},    {"sh", "#!/bin/sh"}};
        for (const auto &[suffix, beginning] : beginnings) {
            const Run run = qmediactl({"export", "demo", "-o", folder.filePath("demo." + suffix)});
            QCOMPARE(run.errors, QString());
            QCOMPARE(run.status, 0);
            QVERIFY2(contentsOf(folder.filePath("demo." + suffix)).startsWith(beginning), qPrintable(suffix));
        }
    }

    void sameInputGivesSameBytes()
    {
        const QByteArray dump = printDump(largeBoard()).toUtf8();
        for (const char *format : {"svg", "dot"}) {
            const QStringList arguments{"export", "-", "--format", format, "-o", "-"};
            const Run first = qmediactl(arguments, dump);
            QVERIFY(first.out.contains("stream mux"));
            QCOMPARE(qmediactl(arguments, dump, {"QT_SCALE_FACTOR=2", "QT_FONT_DPI=144"}).out, first.out);
        }
    }

    void dataDoesNotDependOnTheLocale()
    {
        QVERIFY(qmediactl({"--help"}, {}, {"LC_ALL=de_DE.UTF-8"}).out != qmediactl({"--help"}).out);
        for (const char *format : {"json", "sh"}) {
            const QStringList arguments{"export", "demo", "--format", format, "-o", "-"};
            for (const char *locale : {"LC_ALL=de_DE.UTF-8", "LC_ALL=zh_CN.UTF-8", "LC_ALL=ar_EG.UTF-8"})
                QCOMPARE(qmediactl(arguments, {}, {locale}).out, qmediactl(arguments).out);
        }
    }

    void jsonStaysTheSameWhereItHoldsMessages()
    {
        const QString dump = printDump(demoBoard());
        const QByteArray cut = dump.left(dump.indexOf("- entity 9")).toUtf8();
        for (const QStringList &arguments :
             {QStringList{"export", "-", "--format", "json", "-o", "-"}, {"check", "-", "--json"}})
            QCOMPARE(qmediactl(arguments, cut, {"LC_ALL=de_DE.UTF-8"}).out, qmediactl(arguments, cut).out);
    }

    void picksAmongDevices()
    {
        const QByteArray two = writeSnapshot({demoBoard(), largeBoard()});
        const auto exported = [&](const QStringList &more) {
            return qmediactl(QStringList{"export", "-", "--format", "json", "-o", "-"} + more, two);
        };
        QCOMPARE(exported({}).out, two);
        QCOMPARE(exported({"--device", "1"}).out, writeSnapshot({largeBoard()}));
        QCOMPARE(exported({"--device", "2"}).status, 2);
        const QJsonArray listed =
            QJsonDocument::fromJson(qmediactl({"list", "-", "--json"}, two).out)["devices"].toArray();
        QCOMPARE(listed.size(), 2);
        QCOMPARE(listed[1]["driver"], "large");
        QCOMPARE(qmediactl({"list"}).status, 0);
    }

    void badUsageNamesTheCause()
    {
        const std::pair<QStringList, QString> cases[] = {
            {{"export", "demo"}, "-o FILE"},
            {{"export", "-o", "x.svg"}, "missing"},
            {{"export", "demo", "-o", "x.bmp"}, "--format"},
            {{"export", "demo", "-o", "x.svg", "--view", "some"}, "\"some\""},
            {{"export", "demo", "-o", "x.png", "--scale", "nan"}, "\"nan\""},
            {{"export", "demo", "-o", "x.svg", "--pipeline", "scalar"}, "scaler"},
            {{"export", "/no/such.txt", "-o", "x.svg"}, "/no/such.txt"},
            {{"export", "demo", "-o", "/no/such/x.svg"}, "/no/such/x.svg"},
            {{"--frobnicate"}, "frobnicate"},
            {{"chek", "demo"}, "\"chek\""},
            {{"connect", "demo", "front-cam", "/dev/video3"}, "front-cam 2-0036"},
            {{"check", "demo", "--to", "video3"}, "/dev/video3"},
            {{"demo", "--device", "-1"}, "\"-1\""},
        };
        for (const auto &[arguments, cause] : cases) {
            const Run run = qmediactl(arguments);
            QVERIFY2(run.status == 2 && run.errors.contains(cause),
                     qPrintable(arguments.join(' ') + ": " + run.errors));
        }
    }
};

QTEST_GUILESS_MAIN(TestExecutable)
#include "test_executable.moc"
