#include "core/device/offline/offline_device.h"
#include "core/plan/diff.h"
#include "core/plan/match.h"
#include "core/plan/restore.h"
#include "core/text/apply_file.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "core/transaction/transaction.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QSignalSpy>
#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace qmc::test::twin;

namespace {

class FaultyDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        ++deliveries;
        Delivery delivery;
        for (Change change : changes) {
            const std::optional<Cause> cause = fault(calls++, change);
            delivery.failure = cause ? Failure{*cause, "Broken."} : OfflineDevice::deliver(known, {change}).failure;
            if (delivery.failure)
                break;
            ++delivery.accepted;
        }
        delivery.readBack = read();
        return delivery;
    }

    /// Sees each call by its number, and may alter or refuse it.
    std::function<std::optional<Cause>(int, Change &)> fault = [](int, Change &) { return std::nullopt; };
    int calls = 0;
    int deliveries = 0;
};

Topology croppedBoard()
{
    return changed(board(), {SetSelection{{Scaler, 0}, 0, SetSelection::Target::Crop, {8, 8, 320, 240}},
                             SetFormat{{Scaler, 1}, busFormat("RGB888_1X24", 160, 120)}});
}

const Changes switchToB{SetLink{fromA, false}, SetLink{fromB, true},
                        SetFormat{{Scaler, 0}, busFormat("RGB888_1X24", 800, 600)},
                        SetNodeFormat{Capture, {"RGB3", 800, 600}}};

Topology afterReboot(Topology topology)
{
    topology.entity(SensorA)->name = "cam 5-0010";
    topology.entity(SensorB)->name = "cam 11-0010";
    return renumbered(topology);
}

QStringList differences(const Topology &a, const Topology &b)
{
    QStringList texts;
    for (const Difference &difference : diff(a, b))
        texts.append(difference.text);
    return texts;
}

} // namespace

class PlanApplyTest : public QObject
{
    Q_OBJECT

private slots:
    void aSinkFormatResetsWhatFollowsIt()
    {
        const Topology after = changed(board(), {SetFormat{{DebayerA, 0}, busFormat("SRGGB8_1X8", 800, 600)},
                                                 SetFormat{{Scaler, 0}, busFormat("BGR888_1X24", 800, 600)}});
        QCOMPARE(*after.pad({DebayerA, 1})->format(), busFormat("RGB888_1X24", 800, 600));
        QCOMPARE(*after.pad({Scaler, 1})->format(), busFormat("BGR888_1X24", 800, 600));
        QCOMPARE(*after.pad({Scaler, 0})->format()->crop, (Rect{0, 0, 800, 600}));
    }

    void aSimulatedStreamLocksAndFollowsDynamicLinks()
    {
        Topology topology = board();
        topology.link(fromA)->flags |= Link::Dynamic;
        OfflineDevice device(topology);
        const QSignalSpy spy(&device, &Device::mayHaveChanged);
        device.setSimulatedStream(RawA, true);
        QCOMPARE(spy.size(), 1);
        QCOMPARE(device.deliver({}, {SetLink{fromB, true}}).failure->cause, Cause::Streaming);
        QCOMPARE(device.deliver({}, {switchToB[2]}).failure->cause, Cause::Streaming);
        QCOMPARE(device.deliver({}, {SetLink{{{SensorB, 0}, {RawB, 0}}, false}}).failure->cause, Cause::Immutable);
        QVERIFY(!device.deliver({}, {SetLink{fromB, false}}).failure);
        QCOMPARE(device.deliver({}, switchToB).accepted, 4);

        OfflineDevice fromSnapshot(*device.read());
        QCOMPARE(fromSnapshot.read()->streams.size(), 1);
        fromSnapshot.setSimulatedStream(RawA, false);
        QVERIFY(fromSnapshot.read()->streams.isEmpty());
    }

    void successIsOneDeliveryAndShowsAdjustments()
    {
        FaultyDevice device(board());
        device.fault = [](int, Change &change) {
            if (auto *set = std::get_if<SetFormat>(&change))
                set->format.width = 768;
            return std::nullopt;
        };
        const Outcome outcome = Transaction(device, board()).run(switchToB);
        QVERIFY(!outcome.failure);
        QCOMPARE(device.deliveries, 1);
        QCOMPARE(outcome.adjustments, QStringList{R"(For "scaler":0 the driver settled on RGB888_1X24 768×600 )"
                                                  "instead of RGB888_1X24 800×600."});
    }

    void aFailureAtEachStepIsRolledBack()
    {
        for (int step = 0; step < switchToB.size(); ++step) {
            FaultyDevice device(croppedBoard());
            device.fault = [&](int call, Change &) {
                return call == step ? std::optional(Cause::Refused) : std::nullopt;
            };
            const Outcome outcome = Transaction(device, croppedBoard()).run(switchToB);
            QCOMPARE(outcome.accepted, step);
            QVERIFY(outcome.failure->message.contains(QString("step %1 of 4").arg(step + 1)));
            QVERIFY(!outcome.rollbackFailed);
            QVERIFY(*device.read() == croppedBoard() && outcome.after == croppedBoard());
        }
    }

    void aRollbackLeavesOtherProgramsChanges()
    {
        const SetNodeFormat theirs{RawB, {"BA81", 32, 32}};
        FaultyDevice device(changed(board(), {theirs}));
        const Changes changes{SetFormat{{DebayerA, 0}, busFormat("SRGGB8_1X8")}, SetLink{{{SensorA, 0}, {RawA, 0}}}};
        QCOMPARE(Transaction(device, board()).run(changes).failure->cause, Cause::Immutable);
        QVERIFY(*device.read() == changed(board(), {theirs}));
    }

    void aFailingRollbackIsSaidAndDoesWhatItCan()
    {
        FaultyDevice device(board());
        device.fault = [](int call, Change &change) {
            const bool fails = call == 3 || change == Change(SetLink{fromA, true});
            return fails ? std::optional(Cause::Refused) : std::nullopt;
        };
        const Outcome outcome = Transaction(device, board()).run(switchToB);
        QVERIFY(outcome.rollbackFailed);
        QVERIFY(outcome.failure->message.endsWith(R"(Still to be put back: Enable "debayer A":1 → "scaler":0.)"));
        QVERIFY(*device.read() == changed(board(), {SetLink{fromA, false}}));
    }

    void nothingFollowsAnUnknownOutcome()
    {
        for (const Cause cause : {Cause::OutcomeUnknown, Cause::DeviceGone}) {
            FaultyDevice device(board());
            device.fault = [&](int call, Change &) { return call == 2 ? std::optional(cause) : std::nullopt; };
            const Outcome outcome = Transaction(device, board()).run(switchToB);
            QCOMPARE(outcome.failure->cause, cause);
            QCOMPARE(device.calls, 3);
            QVERIFY(outcome.rollbackFailed);
        }
    }

    void aReadOnlyCropThatIsAlreadyRightIsNoFailure()
    {
        FaultyDevice device(board());
        device.fault = [](int, Change &change) {
            return std::holds_alternative<SetSelection>(change) ? std::optional(Cause::Unsupported) : std::nullopt;
        };
        const Topology wanted = changed(board(), switchToB);
        QVERIFY(!Transaction(device, board()).run(changesBetween(board(), wanted)).failure);
        QVERIFY(*device.read() == wanted);
        QVERIFY(Transaction(device, wanted).run(changesBetween(wanted, croppedBoard())).failure);
    }

    void changesComeInTheDriversOrder()
    {
        const Topology from = renumbered(changed(board(), switchToB));
        QCOMPARE(
            describeAll(from, changesBetween(from, renumbered(croppedBoard()))),
            (QStringList{R"(Disable "debayer B":1 → "scaler":0)", R"(Enable "debayer A":1 → "scaler":0)",
                         R"(Set "scaler":0 to RGB888_1X24 640×480)", R"(Set the crop of "scaler":0 to (8,8)/320×240)",
                         R"(Set "scaler":1 to RGB888_1X24 160×120)", R"(Set "capture" to RGB3 640×480)"}));
        QVERIFY(changesBetween(from, from).isEmpty());
    }

    void revertingKeepsLaterChanges()
    {
        const Topology after = changed(croppedBoard(), {switchToB[2]});
        const Topology current = changed(after, {switchToB[0]});
        QVERIFY(changed(current, changesToRevert(current, croppedBoard(), after)) ==
                changed(croppedBoard(), {switchToB[0]}));
    }

    void entitiesAreFoundByNameIdOrNode()
    {
        QCOMPARE(*findEntity(board(), "scaler"), EntityId{Scaler});
        QCOMPARE(*findEntity(board(), "5"), EntityId{Scaler});
        QCOMPARE(*findEntity(board(), "/dev/video8"), EntityId{Capture});
        QVERIFY(findEntity(board(), "Scalar").failure().message.endsWith(R"(Did you mean "scaler"?)"));
        QVERIFY(!findEntity(board(), "").failure().message.contains("mean"));
        Topology topology = board();
        topology.entity(RawB)->name = "raw A";
        QVERIFY(findEntity(topology, "raw A").failure().message.contains("ambiguous"));
    }

    void namesAreFoundAcrossBoots()
    {
        Topology topology = board();
        QStringList notes;
        QVERIFY(findEntityAcrossBoots(topology, "cam 9-0010", notes).failure().message.contains("ambiguous"));
        topology.entity(SensorB)->name = "a sensor with a long name 11-0036";
        topology.entity(Scaler)->name = "long name that is cut inside: été";
        QCOMPARE(*findEntityAcrossBoots(topology, "cam 9-0010", notes), EntityId{SensorA});
        QCOMPARE(*findEntityAcrossBoots(topology, "a sensor with a long name 4-003", notes), EntityId{SensorB});
        QCOMPARE(*findEntityAcrossBoots(topology, "long name that is cut inside: \uFFFD", notes), EntityId{Scaler});
        QCOMPARE(*findEntityAcrossBoots(topology, "long name that is cut inside: Ã", notes), EntityId{Scaler});
        QCOMPARE(notes.size(), 4);
        QVERIFY(!findEntityAcrossBoots(topology, "cam 4-0011", notes));
    }

    void linksOutweighANameThatAnotherSensorInherited()
    {
        const Topology later = afterReboot(board());
        const Matching matching = matchEntities(board(), later);
        QCOMPARE(later.entity(matching.ids[SensorB])->name, "cam 11-0010");
        QCOMPARE(matching.notes.size(), 8);
        QCOMPARE(differences(board(), later), QStringList());
    }

    void twinsAreRefusedOnlyWhereItMatters()
    {
        const Format grey = busFormat("Y8_1X8");
        Topology saved =
            graphOf({subdev(1, "cam", 0, 1, grey), subdev(2, "twin", 1, 0, grey), subdev(3, "twin", 1, 0, grey)},
                    {{{1, 0}, {2, 0}}, {{1, 0}, {3, 0}}});
        const Topology device = saved;
        QVERIFY(planApply(renumbered(device), writeSnapshot({saved})));
        saved.links[1].flags = Link::Enabled;
        QCOMPARE(planApply(device, writeSnapshot({saved}))->changes, (Changes{SetLink{{{1, 0}, {3, 0}}, true}}));
        QVERIFY(planApply(renumbered(device), writeSnapshot({saved})).failure().message.contains("ambiguous"));
    }

    void aSnapshotIsRestoredAfterAReboot()
    {
        const Topology saved = changed(croppedBoard(), {switchToB[0], switchToB[1], switchToB[3]});
        const Result<Plan> plan = planApply(afterReboot(board()), writeSnapshot({routed::board(), saved}));
        QVERIFY(plan);
        QVERIFY(changed(afterReboot(board()), plan->changes) == afterReboot(saved));
        QVERIFY(plan->notes.first().contains("cam 4-0010"));
        QVERIFY(planApply(board(), writeSnapshot({saved, saved})).failure().message.contains("ambiguous"));
    }

    void whatAFileLacksIsLeftAlone()
    {
        Topology device = board();
        device.pad({SensorA, 0})->format()->colorimetry.colorspace = "raw";
        Topology old = board();
        for (Entity &entity : old.entities) {
            entity.video.reset();
            for (Pad &pad : entity.pads) {
                for (Format &format : pad.formats)
                    format = {0, format.code, format.width, format.height};
            }
        }
        QCOMPARE(planApply(device, writeSnapshot({old}))->changes, Changes());
        QCOMPARE(differences(old, device) + differences(device, old), QStringList());
    }

    void refusalsComeBeforeAnyChange()
    {
        Topology renamed = board();
        renamed.entity(Scaler)->name = "scaler0";
        QVERIFY(planApply(board(), writeSnapshot({renamed})).failure().message.contains(R"(mean "scaler"?)"));
        OfflineDevice device(board());
        device.setSimulatedStream(Capture, true);
        QCOMPARE(planApply(*device.read(), writeSnapshot({croppedBoard()})).failure().cause, Cause::Streaming);
        QCOMPARE(planApply(board(), "media-ctl -l '\"scaler\":1->\"capture\":0[0]'").failure().cause, Cause::Immutable);
        QCOMPARE(planApply(board(), "{ broken").failure().cause, Cause::BadInput);
        QCOMPARE(planApply(board(), "media-ctl -r\nrm -r /\n").failure().cause, Cause::BadInput);
    }

    void aScriptSurvivesANewBusNumber()
    {
        Topology device = board();
        device.entity(SensorB)->name = "other";
        const Result<Plan> plan = planApply(device, "media-ctl -V '\"cam 11-0010\":0[fmt:SBGGR8_1X8/800x600]'\n");
        QVERIFY(plan);
        QCOMPARE(changed(device, plan->changes).pad({SensorA, 0})->format()->width, 800U);
        QCOMPARE(plan->notes, QStringList{R"("cam 11-0010" is taken to be "cam 4-0010".)"});
    }

    void twoCamerasOfAScriptAreNeverOne()
    {
        Topology device = board();
        device.entity(SensorB)->name = "other";
        const auto setting = [](const char *name) {
            return "media-ctl -V '" + QByteArray(name) + ":0[fmt:SBGGR8_1X8/800x600]'\n";
        };
        QCOMPARE(
            planApply(device, setting(R"("cam 4-0010")") + setting(R"("cam 5-0010")")).failure().message,
            R"(Line 2: The script names both "cam 4-0010" and "cam 5-0010", but the device has only "cam 4-0010".)");
        QVERIFY(planApply(device, setting("1") + setting(R"("cam 5-0010")")));
    }

    void diffUsesTheFirstTopologysIds()
    {
        Topology second = changed(board(), {switchToB[0], switchToB[3]});
        second.entities.append(subdev(20, "extra", 0, 1, busFormat("Y8_1X8")));
        const QList<Difference> expected{
            {R"("capture": RGB3 640×480 in the first, RGB3 800×600 in the second.)",
             Capture,
             {},
             R"("capture")",
             "RGB3 640×480",
             "RGB3 800×600"},
            {R"("extra" has no match in the first.)", {}, {}, R"("extra")", "not found", "present"},
            {R"("debayer A":1 → "scaler":0: enabled in the first, disabled in the second.)",
             {},
             fromA,
             R"("debayer A":1 → "scaler":0)",
             "enabled",
             "disabled"}};
        QCOMPARE(diff(board(), renumbered(second)), expected);
        QCOMPARE(differences(board(), croppedBoard()).size(), 2);
    }

    void everyPublicDumpMatchesItselfUnderOtherIds()
    {
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not here.");
        for (const QString &path : publicDumps()) {
            const Result<QList<Topology>> devices = readTopologies(contentsOf(path));
            QVERIFY2(devices, qPrintable(path));
            for (const Topology &topology : *devices) {
                QCOMPARE(differences(topology, renumbered(topology)), QStringList());
                const Result<Plan> plan = planApply(topology, contentsOf(path));
                QVERIFY2(plan, qPrintable(path + (plan ? QString() : plan.failure().message)));
                QCOMPARE(describeAll(topology, plan->changes), QStringList());
            }
        }
    }
};

QTEST_GUILESS_MAIN(PlanApplyTest)
#include "test_apply.moc"
