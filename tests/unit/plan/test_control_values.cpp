#include "core/graph/describe.h"
#include "core/plan/controls.h"
#include "core/plan/restore.h"
#include "core/transaction/transaction.h"

#include <QTest>

#include <cerrno>

using namespace qmc;

namespace {

constexpr EntityId webcam = 1;
const QString autoFocus = "focus_automatic_continuous";
const QString focus = "focus_absolute";

Topology webcamWith(qint64 automatic, qint64 distance)
{
    using enum Control::Type;
    const QList<Control> controls{
        {1, focus, {}, Integer, automatic != 0 ? quint32{Control::Inactive} : 0, 0, 250, 1, 0, {}, distance},
        {2, autoFocus, {}, Boolean, 0, 0, 1, 1, 0, {}, automatic},
        {3, "auto_exposure_bias", {}, IntegerMenu, 0, 0, 2, 1, 1, {{0, "-1000"}, {1, "0"}, {2, "1000"}}, 1},
        {4, "mask", {}, Bitmask, 0, 0, 0xffffffff, 1, 0, {}, 0},
        {5, "wide", {}, Integer, 0, INT64_MIN, INT64_MAX, 1, 0, {}, 0}};
    return {.entities = {{.id = webcam, .name = "webcam", .kind = Entity::Kind::Subdev, .controls = controls}}};
}

/// As uvcvideo: it refuses a value while its switch is on, and then moves that value by itself.
class Webcam : public Device
{
public:
    Result<Topology> read() override { return webcamWith(automatic, distance); }
    Result<QList<Control>> controls(EntityId /*entity*/) override { return *read()->entity(webcam)->controls; }

    Delivery deliver(const Topology & /*known*/, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        Delivery delivery;
        for (const Change &change : changes) {
            const auto &set = std::get<SetControl>(change);
            if (set.name != autoFocus && (set.name != focus || automatic != 0)) {
                delivery.failure = {Cause::Refused, "Permission denied.", EACCES};
                break;
            }
            (set.name == focus ? distance : automatic) = std::get<qint64>(set.value);
            ++delivery.accepted;
        }
        distance += automatic;
        delivery.readBack = read();
        return delivery;
    }

    qint64 automatic = 1;
    qint64 distance = 50;
};

} // namespace

class TestControlValues : public QObject
{
    Q_OBJECT

private slots:
    void numbersKeepTheirSignAndBase_data()
    {
        QTest::addColumn<QString>("assignment");
        QTest::addColumn<QString>("result");
        const char *const rows[][2] = {{"auto_exposure_bias=1000", "2"},
                                       {"auto_exposure_bias=-1000", "0"},
                                       {"auto_exposure_bias=1", "1"},
                                       {"focus_absolute=0100", "leading zero"},
                                       {"focus_absolute=08", "leading zero"},
                                       {"focus_absolute=007", "7"},
                                       {"focus_absolute=-0x10", "-16"},
                                       {"focus_absolute=4294967297", "32 bits"},
                                       {"mask=0x100000001", "32 bits"},
                                       {"mask=-2147483632", "2147483664"},
                                       {"wide=4294967297", "4294967297"},
                                       {"wide=18446744073709551617", "needs a number"},
                                       {"0x1=9", "9"}};
        for (const auto &[assignment, result] : rows)
            QTest::newRow(assignment) << assignment << result;
    }

    void numbersKeepTheirSignAndBase()
    {
        QFETCH(QString, assignment);
        QFETCH(QString, result);
        const Result<SetControl> change =
            planControl(webcamWith(0, 0), webcam, assignment.section('=', 0, 0), assignment.section('=', 1));
        if (result.contains(' '))
            QVERIFY(!change && change.failure().message.contains(result));
        else
            QCOMPARE(change ? describe(change->value) : change.failure().message, result);
    }

    void aValueIsSetWhileItsSwitchIsOff()
    {
        Webcam device;
        for (const Topology &wanted : {webcamWith(0, 100), webcamWith(1, 30)}) {
            const Topology now = *device.read();
            QVERIFY(!Transaction(device, now).run(changesBetween(now, wanted)).failure);
        }
        const QList<SetControl> asked{{webcam, 1, focus, 100}, {webcam, 2, autoFocus, 0}};
        QCOMPARE(withSwitchesFirst(*webcamWith(1, 0).entity(webcam), asked).first().name, autoFocus);
        QCOMPARE(withSwitchesFirst(*webcamWith(0, 0).entity(webcam), asked).first().name, focus);
    }

    void aRollbackReturnsToAutomatic()
    {
        Webcam device;
        const Outcome outcome = Transaction(device, *device.read())
                                    .run({SetControl{webcam, 2, autoFocus, 0}, SetControl{webcam, 1, focus, 200},
                                          SetControl{webcam, 5, "wide", 1}});
        QVERIFY2(outcome.failure && !outcome.rollbackFailed, qPrintable(outcome.failure.value_or(Failure()).message));
        QCOMPARE(device.automatic, 1);
        QCOMPARE(device.distance, 51);
    }
};

QTEST_GUILESS_MAIN(TestControlValues)
#include "test_control_values.moc"
