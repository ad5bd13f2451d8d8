#include "core/check/check.h"
#include "core/graph/routing.h"
#include "tests/support/graph_builder.h"
#include "tests/support/huge_boards.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

/// Graphs of unusual shapes.
class TestCheckShapes : public QObject
{
    Q_OBJECT

private slots:
    void aVerdictDoesNotGrowWithItsPipeline()
    {
        QCOMPARE(check(fanBoard(3)).verdicts.last().unknowns.size(), 3);
        const QStringList unknowns = check(fanBoard(500)).verdicts.last().unknowns;
        QCOMPARE(unknowns.size(), 2);
        QVERIFY(unknowns.first().contains("\"node 501\"") && unknowns.last().startsWith("Many nodes"));
    }

    void nodesThatBlockEachOtherShareTheirFindings()
    {
        Topology board = fanBoard(50);
        board.info.driver = "vimc";
        for (Entity &entity : board.entities)
            entity.video = entity.isVideoNode() ? captureNode(0, "", "BA81", 8, 8).video : std::nullopt;
        const Report report = check(board);
        QCOMPARE(report.verdicts.first().findings.size(), 50);
        QVERIFY(report.verdicts.first().findings.isSharedWith(report.verdicts.last().findings));
    }

    /// As MediaTek's seninf, whose pads all start with one format and keep what they are given.
    void equalDefaultsAreNoSignOfRoutes()
    {
        Entity receiver = subdev(1, "receiver", 3, 4, busFormat("SBGGR10_1X10"));
        receiver.pad(0)->formats = {busFormat("SGRBG10_1X10", 3264, 2448)};
        QVERIFY(!hidesRoutes(receiver));
        receiver.pad(3)->formats = receiver.pad(0)->formats;
        QVERIFY(hidesRoutes(receiver));
    }
};

QTEST_GUILESS_MAIN(TestCheckShapes)
#include "test_check_shapes.moc"
