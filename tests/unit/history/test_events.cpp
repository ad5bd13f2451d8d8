#include "core/history/event_tracker.h"
#include "tests/support/graph_builder.h"

#include <QTest>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;
using namespace qmc::test::twin;

namespace {

const Changes switchOver{SetLink{fromA, false}, SetLink{fromB, true}};
const SetFormat smallerAtB{{SensorB, 0}, busFormat("SBGGR8_1X8", 320, 240)};
const Process mediaCtl{7, "media-ctl"};
const Process v4l2Ctl{8, "v4l2-ctl"};

QStringList kindsIn(const Observation &observation)
{
    QStringList kinds;
    for (const Event &event : observation.events)
        kinds.append(kindName(event.kind));
    return kinds;
}

EventTracker trackerAt(const Topology &topology)
{
    EventTracker tracker;
    tracker.note(topology);
    return tracker;
}

Topology withGain(Topology topology, EntityId entity, qint64 value)
{
    topology.entity(entity)->controls = {{.id = 1, .name = "gain", .maximum = 9, .value = value}};
    return topology;
}

Topology without(Topology topology, EntityId id)
{
    topology.entities.removeIf([id](const Entity &entity) { return entity.id == id; });
    topology.links.removeIf([id](const Link &link) { return link.source.entity == id || link.sink.entity == id; });
    return topology;
}

} // namespace

class EventsTest : public QObject
{
    Q_OBJECT

private slots:
    void theFirstStateIsNoEvent()
    {
        EventTracker tracker;
        QCOMPARE(kindsIn(tracker.note(streamingFrom(board(), RawA))), QStringList());
    }

    void aChangeNamesThoseWhoHadItsKindOfNodeOpen()
    {
        EventTracker tracker = trackerAt(withGain(board(), SensorA, 1));
        const Topology now = withGain(changed(board(), {SetLink{fromA, false}, smallerAtB}), SensorA, 2);
        QStringList authors;
        for (const Event &event : tracker.note(now, {{mediaCtl}, {v4l2Ctl}}).events)
            authors.append(event.difference->second + ": " + describeAnyOf(event.processes));
        QCOMPARE(authors, (QStringList{"2: v4l2-ctl (process 8)", "SBGGR8_1X8 320×240: v4l2-ctl or media-ctl",
                                       "disabled: media-ctl (process 7)"}));
    }

    void aFormatThatCanFollowASignalNamesNobody()
    {
        Topology receiver = board();
        receiver.pad({SensorB, 0})->dv.emplace();
        const Observation seen = trackerAt(receiver).note(changed(receiver, {smallerAtB}), {{}, {v4l2Ctl}});
        QCOMPARE(kindsIn(seen), QStringList("changed"));
        QCOMPARE(seen.events.first().processes, QList<Process>());
    }

    void ourChangeAndItsSideEffectsAreNoEvents()
    {
        EventTracker tracker = trackerAt(withGain(board(), RawB, 1));
        Topology answer = withGain(changed(board(), {smallerAtB}), RawB, 2);
        answer.pad({DebayerB, 0})->format()->width = 320;
        tracker.expect({smallerAtB}, true);
        QCOMPARE(kindsIn(tracker.note(answer, {{mediaCtl}, {v4l2Ctl}})), QStringList());
        QCOMPARE(kindsIn(tracker.note(changed(answer, {SetLink{fromA, false}}))), QStringList("changed"));
    }

    void whatShowsBesideOurChangeNamesNobody()
    {
        EventTracker tracker = trackerAt(board());
        tracker.expect({SetLink{fromA, false}}, true);
        const Observation seen = tracker.note(changed(board(), {SetLink{fromA, false}, smallerAtB}), {{mediaCtl}, {}});
        QCOMPARE(kindsIn(seen), QStringList("changed"));
        QCOMPARE(seen.events.first().entities, QList<EntityId>{SensorB});
        QVERIFY(seen.events.first().mayBeOurs && seen.events.first().processes.isEmpty());
    }

    void ourChangeStaysOursWhenItsAnswerIsLost()
    {
        for (const bool outage : {false, true}) {
            EventTracker tracker = trackerAt(board());
            tracker.expect(switchOver, false);
            tracker.note(board());
            if (outage)
                tracker.note(deviceGone("board"));
            const Observation seen = tracker.note(changed(board(), switchOver));
            QCOMPARE(kindsIn(seen), outage ? QStringList("back") : QStringList());
            QVERIFY(!seen.formerSetUp);
        }
    }

    void streamsStartAndStop()
    {
        EventTracker tracker = trackerAt(board());
        Topology streaming = streamingFrom(board(), RawA);
        streaming.streams.first().processes = {v4l2Ctl};
        QCOMPARE(kindsIn(tracker.note(streaming)), QStringList("stream-started"));
        const Observation seen = tracker.note(board());
        QCOMPARE(kindsIn(seen), QStringList("stream-stopped"));
        QCOMPARE(seen.events.first().processes, QList{v4l2Ctl});
    }

    void aReloadIsNoChangeAndHandsOutTheSetUpOnce()
    {
        const Topology setUp = withGain(changed(board(), switchOver), SensorA, 5);
        EventTracker tracker = trackerAt(setUp);
        QCOMPARE(kindsIn(tracker.note(deviceGone("media0"))), QStringList("gone"));
        QCOMPARE(kindsIn(tracker.note(Failure{Cause::NoPermission, "Not yet."})), QStringList());
        const Observation back = tracker.note(renumbered(board()));
        QCOMPARE(kindsIn(back), QStringList("back"));
        QCOMPARE(back.formerSetUp, setUp);
        QVERIFY(!tracker.note(renumbered(board())).formerSetUp);

        const Observation betweenLooks = trackerAt(setUp).note(board(), {}, true);
        QCOMPARE(kindsIn(betweenLooks), QStringList("back"));
        QCOMPARE(betweenLooks.formerSetUp, setUp);
    }

    void aDriverThatGoesAndComesInPartsKeepsTheWholeSetUp()
    {
        const Topology setUp = changed(board(), switchOver + Changes{smallerAtB});
        EventTracker tracker = trackerAt(setUp);
        Topology dying = setUp;
        dying.entity(SensorB)->openError = ENODEV;
        dying.pad({SensorB, 0})->formats.clear();
        QCOMPARE(kindsIn(tracker.note(dying)), QStringList("refused"));
        QCOMPARE(kindsIn(tracker.note(without(setUp, SensorB))), QStringList("entities-removed"));
        tracker.note(deviceGone("media0"));
        QVERIFY(!tracker.note(without(board(), SensorB)).formerSetUp);
        const Observation whole = tracker.note(board());
        QCOMPARE(kindsIn(whole), QStringList("entities-added"));
        QCOMPARE(whole.formerSetUp, setUp);
    }

    void aDeviceThatOnlyRefusedToBeReadWasNotReloaded()
    {
        EventTracker tracker = trackerAt(board());
        QCOMPARE(kindsIn(tracker.note(Failure{Cause::NoPermission, "No."})), QStringList("refused"));
        const Observation seen = tracker.note(changed(board(), {SetLink{fromA, false}}));
        QCOMPARE(kindsIn(seen), (QStringList{"back", "changed"}));
        QVERIFY(!seen.formerSetUp);
    }
};

QTEST_GUILESS_MAIN(EventsTest)
#include "test_events.moc"
