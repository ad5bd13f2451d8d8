#include "core/check/link_rules.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/support/random_topology.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <thread>

#include <sys/resource.h>
#include <sys/stat.h>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Files like this one exist on users' disks: never edit it to make a test pass.
QByteArray versionOne()
{
    return contentsOf(QMC_SOURCE_DIR "/tests/fixtures/snapshot-v1.json");
}

QByteArray withDevice(const QByteArray &device)
{
    return R"({"format": "qmediactl-snapshot", "version": 1, "devices": [)" + device + "]}";
}

} // namespace

class TestSnapshot : public QObject
{
    Q_OBJECT

private slots:
    void versionOneStaysReadableAndIsWrittenTheSame()
    {
        const auto devices = readSnapshot(versionOne());
        QVERIFY(devices);
        QCOMPARE(writeSnapshot(*devices), versionOne());
        const Topology &device = devices->first();
        QCOMPARE(device.info.hardwareRevision, 47U);
        QCOMPARE(device.pad({3, 0})->flags, 13U);
        QCOMPARE(device.pad({3, 0})->format(2)->crop, (Rect{-4, 8, 1280, 720}));
        QCOMPARE(device.pad({1, 0})->format()->field, "");
        QCOMPARE(device.pad({1, 0})->dv->current->detail,
                 (DvDetail{74250000, 3, 88, 44, 148, 2, 5, 15, 4, 6, 13, 1, 8}));
        QCOMPARE(device.entity(3)->routes, (QList<Route>{{0, 2, 1, 3, Route::Active}}));
        QCOMPARE(device.streams, (QList<Stream>{{7, {{3, 1}, {7, 0}}, {{412, "v4l2-ctl"}}}}));
        QVERIFY(device.entity(10)->placeholder);
    }

    void locksAreWrittenForScripts()
    {
        const QJsonDocument json = QJsonDocument::fromJson(writeSnapshot(*readSnapshot(versionOne())));
        QJsonArray locks;
        for (const auto &link : json["devices"][0]["links"].toArray())
            locks.append(link.toObject().value("lock"));
        QCOMPARE(locks, (QJsonArray{"immutable", "streaming", QJsonValue::Null}));
    }

    void randomTopologiesSurviveARoundTrip()
    {
        for (quint32 seed = 0; seed < 100; ++seed) {
            const QList<Topology> devices{randomTopology(seed, {.beyondDumps = true}), randomTopology(~seed)};
            const auto back = readTopologies(writeSnapshot(devices));
            QVERIFY2(back && *back == devices, qPrintable(QString::number(seed)));
        }
    }

    void realDumpsSurviveARoundTrip()
    {
        for (const QString &path : realDumps()) {
            const auto devices = readTopologies(contentsOf(path));
            const auto back = readSnapshot(writeSnapshot(*devices));
            QVERIFY2(back && *back == *devices, qPrintable(path));
        }
    }

    void theFixedKeysAreEnough()
    {
        const auto devices = readSnapshot(withDevice(R"({"info": {"driver": "d", "model": "m"}, "later": 1,
            "entities": [
              {"id": 5, "name": "a", "devnode": "/dev/video0", "pads": [{"index": 0, "flags": ["sink"]}]},
              {"id": 6, "name": "b", "devnode": null, "pads": [{"index": 0, "flags": ["sink"]}]},
              {"id": 1, "name": "eye", "devnode": "/dev/v4l-subdev0", "pads": [{"index": 0, "flags": ["source"],
                "formats": [{"stream": 0, "code": "SBGGR8", "width": 640, "height": 480, "field": "none"}]}]}],
            "links": [
              {"source": {"entity": 1, "pad": 0}, "sink": {"entity": 6, "pad": 0}, "flags": [], "lock": null},
              {"source": {"entity": 1, "pad": 0}, "sink": {"entity": 5, "pad": 0}, "flags": ["enabled"],
               "lock": "streaming"}]})"));
        QVERIFY(devices);
        const Topology &device = devices->first();
        QVERIFY(device.entity(5)->isVideoNode());
        QCOMPARE(device.entity(1)->kind, Entity::Kind::Subdev);
        QCOMPARE(device.pad({1, 0})->format()->code, "SBGGR8_1X8");
        QCOMPARE(lockOf(device.links[0], device.streamingPads()), LinkLock::Streaming);
        QCOMPARE(lockOf(device.links[1], device.streamingPads()), LinkLock::None);
    }

    void faultsAreNamedWithTheirPlace_data()
    {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *before, const char *after, const char *message) {
            QTest::newRow(after) << versionOne().replace(before, after) << message;
        };
        row(R"("version": 1)", R"("version": 2)", "format version 2");
        row(R"("version": 1)", R"("version": "1")", "at version. Expected a whole number");
        row(R"("devices")", R"("things")", "at devices. This key is missing");
        row(R"("id": 9)", R"("id": 3)", "devices[0].entities[3]. Another entity has the id 3");
        row(R"("id": 9)", R"("id": -9)", "entities[3].id. Expected a whole number from 0 to 4294967295");
        row(R"("id": 9)", R"("id": 9.5)", "entities[3].id. Expected a whole number");
        row(R"("index": 2)", R"("index": 1)", "entities[1]. Pad 1 is listed twice");
        row(R"("acme-rx")", "7", "entities[1].name. Expected a string");
        row(R"(["dynamic"])", R"("dynamic")", "links[2].flags. Expected an array");
        row(R"(["dynamic"])", R"(["fast"])", "links[2].flags. \"fast\" is not a known value");
        row(R"("lock": null)", R"("lock": "odd")", "links[2].lock");
        row(R"("kind": "node")", R"("kind": "0x7")", "entities[2].kind");
        row(R"("entity": 10)", R"("entity": 11)", "links[2]. There is no entity with the id 11");
        row(R"("pad": 2)", R"("pad": 4000000000)", "links[2]. Entity 3 has no pad 4000000000");
        row(R"("sink": 9)", R"("sink": 8)", "ancillaryLinks[0]");
        row(R"("node": 7)", R"("node": 8)", "streams[0]");
        QTest::newRow("no device") << withDevice("") << "There is no device";
        QTest::newRow("entities") << withDevice(R"({"entities": [{})" + QByteArray(",{}").repeated(maxEntities) + "]}")
                                  << "limit of 5000";
        QTest::newRow("links, unparsed") << "{" + QByteArray(R"("sink":)").repeated(maxLinks + 1) << "limit of 100000";
    }

    void faultsAreNamedWithTheirPlace()
    {
        QFETCH(QByteArray, json);
        QFETCH(QString, message);
        const auto devices = readSnapshot(json);
        QVERIFY(!devices);
        QVERIFY2(devices.failure().message.contains(message), qPrintable(devices.failure().message));
    }

    void aFailedWriteLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("board.json");
        QCOMPARE(writeOutput(path, "old"), std::nullopt);
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const rlimit small{1000, limit.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const MaybeFailure failure = writeOutput(path, QByteArray(5000, 'x'));
        setrlimit(RLIMIT_FSIZE, &limit);
        QCOMPARE(failure.value().errorNumber, EFBIG);
        QCOMPARE(contentsOf(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList("board.json"));
    }

    void fileFailuresNameTheirCause()
    {
        const QTemporaryDir folder;
        QCOMPARE(writeOutput("/dev/full", "x").value().errorNumber, ENOSPC);
        QCOMPARE(writeOutput(folder.path(), "x").value().errorNumber, EISDIR);
        QCOMPARE(writeOutput(folder.filePath("no/file"), "x").value().errorNumber, ENOENT);
        QCOMPARE(readInput(folder.path()).failure().errorNumber, EISDIR);
        QVERIFY(readInput(folder.filePath("gone")).failure().message.contains("gone: No such file"));
        QVERIFY(readInput("/dev/zero").failure().message.contains("32 MiB"));
    }

    void pipesAreWrittenAndRead()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("pipe");
        QCOMPARE(mkfifo(qPrintable(path), 0600), 0);
        const QByteArray bytes = versionOne().repeated(100);
        MaybeFailure failure;
        std::thread writer([&] { failure = writeOutput(path, bytes); });
        const Result<QByteArray> read = readInput(path);
        writer.join();
        QCOMPARE(failure, std::nullopt);
        QCOMPARE(*read, bytes);
    }
};

QTEST_GUILESS_MAIN(TestSnapshot)
#include "core/text/input/input.h"
#include "test_snapshot.moc"
