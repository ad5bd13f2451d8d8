#include "core/device/offline/offline_device.h"
#include "core/text/topology_file.h"
#include "tests/support/samples.h"
#include "tests/unit/connect/connecting.h"

#include <QFileInfo>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

/// Connecting on copies of the lab's boards, which every checkout has.
class TestConnectLabBoards : public QObject
{
    Q_OBJECT

private slots:
    void everyCameraConnectsToEveryNodeItReaches_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path : labDumps())
            QTest::newRow(qPrintable(QFileInfo(path).fileName())) << path;
    }

    void everyCameraConnectsToEveryNodeItReaches()
    {
        QFETCH(const QString, path);
        const Result<QList<Topology>> devices = readTopologies(contentsOf(path));
        QVERIFY(devices);
        const Topology &board = devices->first();
        int pairs = 0;
        QStringList obstacles;
        for (const Camera &camera : camerasOf(board)) {
            for (const Entity &node : board.entities) {
                if (!node.isVideoNode() || findPaths(board, camera.entity, node.id).isEmpty())
                    continue;
                ++pairs;
                OfflineDevice device(board);
                const QStringList found = obstacleAfterConnecting(device, camera.entity, node.id);
                const QString name = board.entity(camera.entity)->name;
                // Nothing is plugged into the lab's HDMI receivers.
                if (name.startsWith("tc358743"))
                    QVERIFY2(found.size() == 2 && found.last().contains("has no signal"), qPrintable(found.join(' ')));
                else if (!found.isEmpty())
                    obstacles.append(name + " → " + node.name + ": " + found.join(' '));
            }
        }
        QVERIFY(pairs > 0);
        QVERIFY2(obstacles.isEmpty(), qPrintable(obstacles.join('\n')));
    }
};

QTEST_GUILESS_MAIN(TestConnectLabBoards)
#include "test_connect_lab_boards.moc"
