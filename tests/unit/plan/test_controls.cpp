#include "core/device/offline/demo_device.h"
#include "core/device/offline/offline_device.h"
#include "core/device/with_controls.h"
#include "core/plan/diff.h"
#include "core/plan/restore.h"
#include "core/text/apply_file.h"
#include "core/text/script/writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/v4l2_ctl/output.h"
#include "core/transaction/transaction.h"
#include "tests/support/graph_builder.h"
#include "tests/support/samples.h"

#include <QTest>

#include <limits>

using namespace qmc;
using namespace qmc::test;

namespace {

constexpr EntityId sensor = 1;
constexpr EntityId lens = 2;

SetControl setting(const char *name, qint64 value, EntityId entity = sensor)
{
    return {entity, controlNamed(demoBoard().entity(entity)->controls, name)->id, name, value};
}

Topology withoutControls(Topology topology)
{
    for (Entity &entity : topology.entities)
        entity.controls.reset();
    return topology;
}

/// As a real device, it gives controls only when asked.
class ReticentDevice : public OfflineDevice
{
public:
    using OfflineDevice::OfflineDevice;

    Result<Topology> read() override { return withoutControls(whole()); }
    Topology whole() { return *OfflineDevice::read(); }

    Delivery deliver(const Topology &known, const Changes &changes, const StepCheck & /*check*/ = {}) override
    {
        Delivery delivery = OfflineDevice::deliver(known, changes);
        delivery.readBack = read();
        return delivery;
    }

    Result<QList<Control>> controls(EntityId entity) override
    {
        asked.insert(entity);
        return entity == broken ? Failure{Cause::DeviceGone, "No such node."} : OfflineDevice::controls(entity);
    }

    QSet<EntityId> asked;
    EntityId broken = 0;
};

/// The first class of vivid's controls, as v4l2-ctl 1.22 lists them.
Topology withVividsControls()
{
    Topology board = demoBoard();
    board.entity(sensor)->controls =
        v4l2ctl::readControlList(QString::fromUtf8(contentsOf(QMC_SOURCE_DIR "/tests/fixtures/controls-vivid.txt")));
    return board;
}

} // namespace

class TestControls : public QObject
{
    Q_OBJECT

private slots:
    void namesAndOrder()
    {
        QCOMPARE(controlNameFor(" Limited RGB Range (16-235)"), "limited_rgb_range_16_235");
        QList<Control> controls;
        for (const char *name :
             {"hue", "focus_absolute", "vertical_flip", "regain", "digital_gain", "auto_exposure", "test_pattern"})
            controls.append({.name = name});
        QStringList names;
        for (const Control &control : essentialsFirst(controls))
            names.append(control.name);
        QCOMPARE(names.join(' '), "test_pattern auto_exposure digital_gain vertical_flip focus_absolute hue regain");
    }

    void integersSettleAsInTheKernel()
    {
        const Control control{.minimum = -4, .maximum = 10, .step = 4};
        for (const auto &[asked, settled] : {std::pair(-9, -4), {1, 0}, {2, 4}, {10, 8}, {99, 8}})
            QCOMPARE(std::get<qint64>(settledValue(control, asked)), settled);
        constexpr qint64 most = std::numeric_limits<qint64>::max();
        QCOMPARE(std::get<qint64>(settledValue({.minimum = -most - 1, .maximum = most}, most)), most);
    }

    void olderAndNewerListsOfV4l2Ctl()
    {
        const QList<Control> controls = v4l2ctl::readControlList(
            "   hue (int)    : min=-128 max=128 step=2 default=0 value=-6 flags=inactive, slider\n"
            "  mask 0x0098f906 (bitmask): max=0x80402010 default=0x80002000 value=0x80002000\n"
            "  name 0x0098f905 (str)    : min=0 max=40 step=1 value='a\\n value=\\\\\\x01' flags=has-payload\n"
            "  mode 0x0098f904 (menu)   : min=0 max=1 default=0 value=1 (value=0 [2]) flags=grabbed, 0x00001000\n"
            "matrix 0x0098f909 (u16)    : min=16 max=8192 step=1 default=24 [8][16] flags=has-payload\n");
        QCOMPARE(controls.size(), 5);
        QVERIFY(controls[0] == (Control{0, "hue", "Hue", {}, Control::Inactive, -128, 128, 2, 0, {}, -6}));
        QVERIFY(controls[1].value == ControlValue(0x80002000));
        QVERIFY(controls[2].value == ControlValue("a\n value=\\\x01"));
        QVERIFY(controls[3].value == ControlValue(1) && controls[3].flags == Control::Grabbed);
        QVERIFY(controls[4].value == ControlValue("[8][16]") && !controls[4].isWritable());
    }

    void valuesAsUsersWriteThem()
    {
        const Topology board = withVividsControls();
        const auto outcome = [&](const char *name, const char *text) {
            const Result<SetControl> change = planControl(board, sensor, name, text);
            return change ? describeAll(board, {*change}).first().section(" to ", 1) : change.failure().message;
        };
        QCOMPARE(outcome("hue", "-0x10"), "-16");
        QCOMPARE(outcome("boolean", "Off"), "0");
        QCOMPARE(outcome("menu", "menu item 4"), "4");
        QCOMPARE(outcome("integer_menu", "42"), "8");
        QCOMPARE(outcome("bitmask", "-2147483648"), "2147483648");
        QCOMPARE(outcome("string", "12"), "12");
        QCOMPARE(outcome("menu", "2"),
                 "menu has no item “2”. It takes: 1 (Menu Item 1), 3 (Menu Item 3), 4 (Menu Item 4).");
        QCOMPARE(outcome("string", "abcde"), "string takes a text of 2 to 4 bytes, not “abcde”.");
        QCOMPARE(outcome("hue", "much"), "hue needs a number, not “much”.");
        QCOMPARE(outcome("area", "1"), "area can only be read.");
        QCOMPARE(outcome("read_only_integer_32_bits", "1"), "read_only_integer_32_bits can only be read.");
    }

    void snapshotsKeepEveryType()
    {
        const Topology board = withVividsControls();
        QVERIFY(*readSnapshot(writeSnapshot({board})) == QList{board});
        const QByteArray stored = contentsOf(QMC_SOURCE_DIR "/tests/fixtures/snapshot-v1-controls.json");
        QCOMPARE(writeSnapshot(*readSnapshot(stored)), stored);
        QVERIFY(readSnapshot(QByteArray(stored).replace("\"value\": 2000", "\"value\": \"2000\""))
                    .failure()
                    .message.contains("entities[0].controls[0]. The value does not fit"));
    }

    void onlySettingsAreCarried()
    {
        const Topology device = withVividsControls();
        Topology saved = device;
        for (Control &control : *saved.entity(sensor)->controls) {
            if (QStringList{"hue", "gain", "read_only_integer_32_bits"}.contains(control.name))
                control.value = 7;
        }
        const QList<Difference> differences = diff(saved, device);
        QCOMPARE(differences.size(), 1);
        QCOMPARE(differences.first().text, R"(hue of "rear-cam 1-0010": 7 in the first, 0 in the second.)");
        QCOMPARE(differences.first().entity, sensor);
        for (const QByteArray &file : {writeSnapshot({saved}), writeScript(saved)}) {
            const QStringList steps = describeAll(device, planApply(device, file)->changes);
            QCOMPARE(steps.filter(R"( of "rear-cam 1-0010" to)"), QStringList{R"(Set hue of "rear-cam 1-0010" to 7)"});
        }
        QVERIFY(!writeScript(saved).contains("button=") && !writeScript(saved).contains(",gain="));
    }

    void controlsGoBetweenLinksAndAroundTheFormat()
    {
        const Topology wanted =
            changed(demoBoard(), {SetLink{{{5, 1}, {9, 0}}, false}, SetLink{{{8, 0}, {9, 0}}, true},
                                  SetFormat{{sensor, 0}, busFormat("SRGGB10_1X10")}, setting("vertical_flip", 1)});
        QCOMPARE(
            describeAll(wanted, changesBetween(demoBoard(), wanted)),
            (QStringList{R"(Disable "csi2-rx0":1 → "isp":0)", R"(Set vertical_flip of "rear-cam 1-0010" to 1)",
                         R"(Enable "test pattern":0 → "isp":0)", R"(Set "rear-cam 1-0010":0 to SRGGB10_1X10 640×480)",
                         R"(Set the frame interval of "rear-cam 1-0010":0 to 1/30)",
                         R"(Set exposure of "rear-cam 1-0010" to 1000)",
                         R"(Set analogue_gain of "rear-cam 1-0010" to 16)"}));
        // A file without controls asks for none.
        QCOMPARE(describeAll(wanted, planApply(demoBoard(), writeSnapshot({withoutControls(wanted)}))->changes).size(),
                 4);
        QCOMPARE(diff(withoutControls(demoBoard()), changed(demoBoard(), {setting("vertical_flip", 1)})).size(), 0);
    }

    void undoAndRollbackNeedNoControlsInTheTopology()
    {
        ReticentDevice device(demoBoard());
        const Outcome done =
            Transaction(device, *device.read()).run({setting("exposure", 50), setting("test_pattern", 1)});
        QVERIFY(!done.failure &&
                controlNamed(done.after->entity(sensor)->controls, "exposure")->value == ControlValue(50));
        QCOMPARE(device.asked, QSet{sensor});
        QVERIFY(!Transaction(device, *device.read())
                     .run(changesToRevert(*device.read(), done.before, *done.after))
                     .failure);
        QVERIFY(device.whole() == demoBoard());

        const Outcome failed =
            Transaction(device, *device.read()).run({setting("exposure", 50), SetLink{{{1, 0}, {5, 0}}}});
        QVERIFY(failed.failure && !failed.rollbackFailed);
        QVERIFY(device.whole() == demoBoard());
    }

    void aLensIsOpenedOnlyOnRequestOrForAFileThatSetsIt()
    {
        ReticentDevice device(demoBoard());
        const Topology saved = *withSettings(device, *device.read());
        QVERIFY(planApply(*device.read(), writeSnapshot({saved}), controlReaderOf(device)));
        QVERIFY(planApply(*device.read(), writeScript(saved), controlReaderOf(device)));
        QVERIFY(device.asked.contains(sensor) && !device.asked.contains(lens));

        const Changes focus{setting("focus_absolute", 9, lens)};
        const QByteArray withFocus = writeSnapshot({changed(*withSettings(device, saved, Lenses::Open), focus)});
        QCOMPARE(planApply(*device.read(), withFocus, controlReaderOf(device))->changes, focus);
    }

    void oneNodeThatCannotBeOpenedHidesNoOther()
    {
        ReticentDevice device(demoBoard());
        device.broken = sensor;
        const Topology saved = *withSettings(device, *device.read());
        QCOMPARE(saved.warnings, QStringList{R"(The controls of "rear-cam 1-0010" cannot be read. No such node.)"});
        QVERIFY(!saved.entity(sensor)->controls && saved.entity(4)->controls);
    }

    void aRollbackSaysThatAPadCannotBecomeUnset()
    {
        Topology board = demoBoard();
        *board.pad({10, 1})->format() = {0, "0x0"};
        OfflineDevice device(board);
        const Outcome outcome =
            Transaction(device, board).run({SetFormat{{10, 1}, busFormat("Y8_1X8")}, SetLink{{{1, 0}, {5, 0}}}});
        QVERIFY(outcome.failure->message.endsWith(R"(a pad cannot return to having no format: "scaler":1.)"));
    }
};

QTEST_GUILESS_MAIN(TestControls)
#include "test_controls.moc"
