#include "core/connect/cameras.h"
#include "core/device/offline/demo_device.h"
#include "core/layout/camera_streams.h"
#include "core/layout/diagram.h"
#include "core/text/topology_file.h"
#include "tests/support/folding_boards.h"
#include "tests/support/graph_builder.h"
#include "tests/support/guest.h"
#include "tests/support/samples.h"
#include "tests/support/shared_link_board.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

class TestCameraStreams : public QObject
{
    Q_OBJECT

private slots:
    void numbersFollowRoutes()
    {
        using namespace shared;
        const CameraStreams streams = cameraStreamsOf(board());
        QCOMPARE(streams.onLinks.value(shared::link).values(), (QList{1, 2}));
        QCOMPARE(streams.atEnds, (QHash<EntityId, int>{{First, 1}, {Second, 2}, {Third, 3}, {NodeA, 2}, {NodeB, 1}}));
        QVERIFY(!streams.onLinks.contains({{Third, 0}, {Deserialiser, 2}}));
        QCOMPARE(waysThrough(board(), NodeB).entities, (QSet<EntityId>{First, Deserialiser, Receiver, NodeB}));
        QCOMPARE(waysThrough(board(), First).links, waysThrough(board(), NodeB).links);
        QVERIFY(cameraStreamsOf(chain("any")).onLinks.isEmpty());
    }

    void numbersAreThoseOfTheListOfCameras()
    {
        QList<Topology> boards{demoBoard(), renumbered(demoBoard()), twin::board()};
        for (const QString &path : realDumps())
            boards += *readTopologies(contentsOf(path));
        for (const Topology &board : std::as_const(boards)) {
            const CameraStreams streams = cameraStreamsOf(board);
            QList<EntityId> listed;
            for (const Camera &camera : camerasOf(board)) {
                listed.append(camera.entity);
                for (const EntityId node : streams.areNumbered() ? camera.nodes : QList<EntityId>())
                    QCOMPARE(streams.atEnds.value(node), listed.size());
            }
            QCOMPARE(streams.cameras, listed);
        }
    }

    void theOneNodeThatACameraCanUseIsNeverStacked()
    {
        Topology board = boardWithIdleChains();
        const EntityId receiver = idOf(board, "receiver");
        const LinkId only = linkOf(board, "receiver", 1, "pipe 7", 0);
        board.links.removeIf([&](const Link &link) { return link.source.entity == receiver && link.id() != only; });
        const Diagram diagram = diagramOf(board, {});
        QVERIFY(diagram.foldedEntities > 0);
        QCOMPARE(std::ranges::count(diagram.cards, QList{idOf(board, "pipe 7 output")}, &Card::entities), 1);
    }
};

QTEST_GUILESS_MAIN(TestCameraStreams)
#include "test_camera_streams.moc"
