#include "core/check/link_rules.h"
#include "tests/support/graph_builder.h"

#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;

class LinkRulesTest : public QObject
{
    Q_OBJECT

private slots:
    void toggleSwitchesOver()
    {
        using namespace twin;
        QCOMPARE(*planToggle(board(), fromB), (Changes{SetLink{fromA, false}, SetLink{fromB, true}}));
        QCOMPARE(*planToggle(board(), fromA), (Changes{SetLink{fromA, false}}));
        QCOMPARE(*planReset(board()), (Changes{SetLink{fromA, false}}));
        QCOMPARE(planToggle(board(), {{SensorA, 0}, {RawA, 0}}).failure().cause, Cause::Immutable);
        QCOMPARE(planToggle(board(), {{SensorA, 0}, {RawB, 0}}).failure().cause, Cause::NoSuchObject);
    }

    void aStreamLocksDisabledLinksButNotDynamicOnes()
    {
        using namespace twin;
        Topology topology = streamingFrom(board(), RawB);
        QCOMPARE(planToggle(topology, fromB).failure().cause, Cause::Streaming);
        QVERIFY(planToggle(topology, fromA));
        QVERIFY(planToggleDespiteStreaming(topology, fromB));
        QCOMPARE(planReset(streamingFrom(board(), RawA)).failure().cause, Cause::Streaming);
        topology.link(fromB)->flags |= Link::Dynamic;
        QCOMPARE(lockOf(*topology.link(fromB), topology.streamingPads()), LinkLock::None);
    }

    void refusalsNameTheirCause()
    {
        using namespace twin;
        const SetLink enable{fromB, true};
        QCOMPARE(explainRefusal(board(), enable, EBUSY).cause, Cause::CompetingLink);
        QCOMPARE(explainRefusal(streamingFrom(board(), RawB), enable, EBUSY).cause, Cause::Streaming);
        QCOMPARE(explainRefusal(board(), enable, ENODEV).cause, Cause::DeviceGone);
        QCOMPARE(explainRefusal(board(), enable, EACCES).cause, Cause::NoPermission);
        QCOMPARE(explainRefusal(board(), SetLink{{{SensorA, 0}, {RawA, 0}}, false}, EINVAL).cause, Cause::Immutable);
    }

    void busyIsAStreamOnlyIfNothingElseExplainsIt()
    {
        Topology topology = chain("toy", "msm_ispif0");
        topology.entities.append(captureNode(4, "other", "BA81"));
        const LinkId first{{2, 1}, {3, 0}};
        const LinkId second{{2, 1}, {4, 0}};
        topology.links.append({second.source, second.sink});
        const Changes switchOver{SetLink{first, false}, SetLink{second, true}};
        QCOMPARE(*planToggle(topology, second), switchOver.last(1));
        for (const int error : {EBUSY, EINVAL})
            QCOMPARE(switchOverAfter(topology, second, explainRefusal(topology, switchOver.last(), error)), switchOver);
        QCOMPARE(explainRefusal(topology, switchOver.first(), EBUSY).cause, Cause::Refused);
        QCOMPARE(explainRefusal(topology, switchOver.first(), EBUSY, BufferVisibility::Incomplete).cause,
                 Cause::Streaming);
        topology.info.driver = "qcom-camss";
        QCOMPARE(*planToggle(topology, second), switchOver);
        topology.entity(3)->video.reset();
        QCOMPARE(explainRefusal(topology, switchOver.first(), EBUSY).cause, Cause::Streaming);
    }
};

QTEST_GUILESS_MAIN(LinkRulesTest)
#include "test_link_rules.moc"
