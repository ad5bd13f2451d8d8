#include "core/layout/diagram.h"
#include "tests/support/folding_boards.h"
#include "tests/support/guest.h"
#include "tests/support/large_boards.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

QStringList titlesOf(const Diagram &diagram)
{
    QStringList titles;
    for (const Card &card : diagram.cards)
        titles.append(card.title);
    return titles;
}

/// On a wire, in a group, or counted as hidden.
bool accountsForEveryLink(const Diagram &diagram, const Topology &topology)
{
    QSet<LinkId> shown;
    for (const Wire &wire : diagram.wires)
        shown.unite({wire.links.begin(), wire.links.end()});
    for (const Card &card : diagram.cards)
        shown.unite({card.links.begin(), card.links.end()});
    return shown.size() + diagram.hiddenLinks == topology.links.size();
}

} // namespace

class TestDiagram : public QObject
{
    Q_OBJECT

private slots:
    void dataPathRunsUnbrokenAndFollowsRoutes()
    {
        Topology board = boardWithIdleChains();
        const LinkId chosen = linkOf(board, "receiver", 1, "pipe 0", 0);
        QCOMPARE(dataPathOf(board), (QSet{linkOf(board, "sensor", 0, "receiver", 0), chosen,
                                          linkOf(board, "pipe 0", 1, "pipe 0 output", 0)}));
        Topology unrouted = board;
        unrouted.entity(chosen.source.entity)->routes = {{.sinkPad = 0, .sourcePad = 1, .flags = 0}};
        QVERIFY(dataPathOf(unrouted).isEmpty());
        board.link(chosen)->flags = 0;
        QVERIFY(dataPathOf(board).isEmpty());
    }

    void idleChainsFoldIntoStacks()
    {
        const Topology board = boardWithIdleChains();
        const Diagram diagram = diagramOf(board, {});
        QCOMPARE(titlesOf(diagram),
                 (QStringList{"sensor", "receiver", "pipe 0", "pipe 0 output", "pipe *", "pipe * output"}));
        QCOMPARE(diagram.foldedEntities, 34);
        QCOMPARE(diagram.wires.size(), 5);
        QVERIFY(accountsForEveryLink(diagram, board));

        // A chain leaves its stacks as a whole.
        for (const ViewOptions &options :
             {ViewOptions{.keptEntities = {idOf(board, "pipe 7 output")}}, ViewOptions{.placedCards = {"0:pipe 7"}}}) {
            const QStringList titles = titlesOf(diagramOf(board, options));
            QVERIFY(titles.contains("pipe 7") && titles.contains("pipe 7 output") && titles.size() == 8);
        }
    }

    void chainableBlocksAreOneGroup()
    {
        Topology board = chainableBoard();
        Diagram diagram = diagramOf(board, {});
        QCOMPARE(std::ranges::count_if(diagram.cards, &Card::isGroup), 1);
        const auto group = [&] { return *std::ranges::find_if(diagram.cards, &Card::isGroup); };
        QCOMPARE(group().entities.size(), 6);
        QCOMPARE(group().links.size(), 74);
        for (const Wire &wire : std::as_const(diagram.wires))
            QVERIFY(wire.atGroup != board.link(wire.links.first())->isEnabled());
        QVERIFY(accountsForEveryLink(diagram, board));

        const QList<LinkId> chain{linkOf(board, "read 1", 1, "flip", 0), linkOf(board, "flip", 1, "crop", 0),
                                  linkOf(board, "crop", 1, "write 2", 0)};
        for (const LinkId &link : chain)
            board.link(link)->flags = Link::Enabled;
        diagram = diagramOf(board, {});
        QCOMPARE(group().entities.size(), 4);
        for (const LinkId &link : chain)
            QCOMPARE(std::ranges::count(diagram.wires, QList{link}, &Wire::links), 1);
        QVERIFY(accountsForEveryLink(diagram, board));
        QVERIFY(std::ranges::none_of(diagramOf(board, {ViewMode::All}).cards, &Card::isGroup));
    }

    void familiesAreListedInNaturalOrder()
    {
        Topology board = crossbarBoard(1, 1, 3);
        board.entities[0].name = "VIN10";
        board.entities[1].name = "VIN9";
        board.entities[2].name = "VIN1";
        QCOMPARE(titlesOf(diagramOf(board, {})), (QStringList{"VIN1", "VIN9", "VIN10", "receiver 0"}));
    }

    void lessDetailKeepsWhatCanBeChanged()
    {
        const Topology board = boardWithIdleChains();
        const Diagram diagram = diagramOf(board, {.graphDetail = GraphDetail::LeaveOutFixed});
        QCOMPARE(titlesOf(diagram), (QStringList{"receiver", "pipe 0"}));
        QVERIFY(accountsForEveryLink(diagram, board));
        QCOMPARE(diagramOf(board, {.graphDetail = GraphDetail::LeaveOutIdle}).cards.size(), 4);
    }
};

QTEST_GUILESS_MAIN(TestDiagram)
#include "test_diagram.moc"
