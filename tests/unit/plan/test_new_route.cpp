#include "core/check/camera_ways.h"
#include "core/plan/new_route.h"
#include "tests/support/graph_builder.h"
#include "tests/support/shared_link_board.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace qmc::test::shared;

class TestNewRoute : public QObject
{
    Q_OBJECT

private slots:
    void takesTheStreamThatHasNoRouteAndSetsTheOthersAgain()
    {
        const Changes first = *planNewRoute(board(), {Deserialiser, 2}, 3);
        QCOMPARE(std::get<SetRoutes>(first.first()).routes.last(), (Route{2, 0, 3, 2, Route::Active}));
        QVERIFY(first.contains(Change(SetFormat{{Deserialiser, 1}, *board().pad({Second, 0})->format()})));
        Topology after = changed(board(), first);
        after = changed(after, *planNewRoute(after, {Receiver, 0}, 3) << SetLink{{{Receiver, 3}, {NodeC, 0}}, true});
        QCOMPARE(after.entity(Receiver)->routes.last(), (Route{0, 2, 3, 0, Route::Active}));
        QCOMPARE(after.pad({Receiver, 3})->format()->width, 800u);
        QCOMPARE(cameraFeeding(after, LinkIndex(after), NodeC), std::optional<EntityId>(Third));
        QCOMPARE(*after.pad({Receiver, 1}), *board().pad({Receiver, 1}));
    }

    void turnsOnARouteThatIsListed()
    {
        Topology listed = board();
        listed.entity(Deserialiser)->routes.append({2, 0, 3, 5, 0});
        const Changes changes = *planNewRoute(listed, {Deserialiser, 2}, 3);
        QCOMPARE(std::get<SetRoutes>(changes.first()).routes.sliced(2), (QList<Route>{{2, 0, 3, 5, Route::Active}}));
    }

    void saysWhyNot()
    {
        const auto refusal = [](const Topology &topology, PadId sink, quint32 source) {
            const Result<Changes> plan = planNewRoute(topology, sink, source);
            return plan ? QString() : plan.failure().message;
        };
        QVERIFY(refusal(board(), {Deserialiser, 0}, 3).contains("has a route to pad 3 already"));
        QVERIFY(refusal(board(), {Receiver, 0}, 1).contains("takes only one"));
        QVERIFY(refusal(board(), {Deserialiser, 0}, 1).contains("to a source pad"));
        QVERIFY(refusal(routed::board(), {routed::Filter, 0}, 1).contains("no routing table"));
    }
};

QTEST_GUILESS_MAIN(TestNewRoute)
#include "test_new_route.moc"
