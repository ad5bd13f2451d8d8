#include "core/drivers/drivers.h"
#include "core/graph/names.h"
#include "core/graph/payload.h"
#include "core/graph/pipeline.h"
#include "tests/support/graph_builder.h"

#include <QRegularExpression>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

class GraphTest : public QObject
{
    Q_OBJECT

private slots:
    void pipelineCrossesEnabledLinksBothWays()
    {
        using namespace twin;
        const PadSet expected{{SensorA, 0}, {RawA, 0},   {DebayerA, 0}, {DebayerA, 1},
                              {Scaler, 0},  {Scaler, 1}, {Capture, 0}};
        QCOMPARE(pipelineOf(board(), Capture), expected);
        QCOMPARE(pipelineOf(board(), RawA), expected);
        QCOMPARE(reachableFrom(board(), DebayerB), (QSet<EntityId>{SensorB, DebayerB, Scaler, Capture}));
    }

    void pipelineFollowsActiveRoutesUnlessTheKernelIsOld()
    {
        using namespace routed;
        Topology topology = board();
        QCOMPARE(pipelineOf(topology, NodeB), (PadSet{{Right, 0}, {Router, 1}, {Router, 3}, {NodeB, 0}}));
        topology.entity(Router)->routes[1].flags = 0;
        QCOMPARE(pipelineOf(topology, NodeB), (PadSet{{Router, 3}, {NodeB, 0}}));
        topology.info.mediaVersion = "5.15.0";
        QVERIFY(pipelineOf(topology, NodeB).contains({NodeA, 0}));
    }

    void codeZeroIsNoCode()
    {
        QVERIFY(Format{.code = busCodeName(0)}.isUnset() && Format{.code = "unknown"}.isUnset());
        QVERIFY(!busFormat("0x0").hasKnownCode() && !busFormat("0x0").isUnset());
        QVERIFY(busFormat("0x3abc").hasKnownCode() && !busFormat("METADATA_FIXED", 0, 0).isUnset());
    }

    void picturesAreToldFromMetadataAndPlaceholders()
    {
        QVERIFY(isMetadata(busFormat("UYVY8_1X16", 16384, 1)) && isMetadata(busFormat("META_10", 640, 2)));
        QVERIFY(isPlaceholder(busFormat("Y8_1X8", 1, 1)) && isPlaceholder(busFormat("Y8_1X8", 640, 0)));
        QVERIFY(!isPlaceholder(busFormat("METADATA_FIXED", 0, 0)) && !isMetadata(busFormat("Y8_1X8", 32, 32)));
    }

    void theNewestBusCodesHaveNames()
    {
        QCOMPARE(busCodeName(0x1026), "RGB101010_1X7X5_SPWG");
        QCOMPARE(busCodeName(0x1027), "RGB101010_1X7X5_JEIDA");
        QCOMPARE(canonicalBusCode("Y16"), "Y16_1X16");
    }

    void everyDriverRowHasAReasonAndAValidPattern()
    {
        QVERIFY(!driverTable().empty());
        for (const DriverRow &row : driverTable()) {
            QVERIFY2(*row.reason != 0 && QRegularExpression(row.entities).isValid(), row.driver);
            QVERIFY2(*row.driver != 0 || *row.entities != 0, row.reason);
        }
    }
};

QTEST_GUILESS_MAIN(GraphTest)
#include "test_graph.moc"
