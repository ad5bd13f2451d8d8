#include "core/check/check.h"
#include "core/connect/connect.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/try_device.h"
#include "core/graph/pipeline.h"
#include "core/plan/diff.h"
#include "core/plan/restore.h"
#include "core/text/apply_file.h"
#include "core/text/snapshot/snapshot.h"
#include "core/transaction/transaction.h"
#include "tests/support/graph_builder.h"
#include "tests/support/guest.h"
#include "tests/support/stream_on.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString program = QMC_BINARY_DIR "/qmediactl";

/// A freshly loaded driver, and seeded changes to it.
class Bench
{
public:
    explicit Bench(const QString &driver, const QStringList &parameters = {})
        : media(reloadDriver(driver, parameters)), device(media), now(*device.read())
    {
    }

    /// Returns the failure's message.
    QString apply(const Changes &changes)
    {
        const Outcome outcome = Transaction(device, now).run(changes);
        now = outcome.after.value();
        // As read() gives it.
        for (Entity &entity : now.entities)
            entity.controls.reset();
        return outcome.failure ? outcome.failure->message : QString();
    }

    Result<Changes> plan(EntityId from, EntityId to)
    {
        TryDevice tryState(device, now);
        const Outcome forecast = connectPath(tryState, now, {{findPaths(now, from, to).value(0)}});
        return forecast.failure ? Result<Changes>(*forecast.failure) : forecast.sent;
    }

    QString connect(EntityId from, EntityId to)
    {
        const Outcome outcome = connectPath(device, now, {findPaths(now, from, to)});
        now = outcome.after.value();
        return outcome.failure ? outcome.failure->message : QString();
    }

    QList<std::pair<EntityId, EntityId>> pairs() const
    {
        QList<std::pair<EntityId, EntityId>> found;
        for (const Entity &from : now.entities) {
            for (const Entity &to : now.entities) {
                if (std::ranges::none_of(from.pads, &Pad::isSink) && to.isVideoNode() &&
                    !findPaths(now, from.id, to.id).isEmpty())
                    found.append({from.id, to.id});
            }
        }
        return found;
    }

    template <typename Value>
    Value anyOf(const QList<Value> &values)
    {
        return values.at(random.bounded(int(values.size())));
    }

    /// One change at random. The driver may adjust or refuse it.
    void disturb()
    {
        const Entity entity = anyOf(now.entities);
        const auto [width, height] = anyOf(QList<std::pair<quint32, quint32>>{{64, 48}, {128, 96}, {640, 480}});
        const Pad pad = entity.pads.isEmpty() ? Pad() : anyOf(entity.pads);
        if ((pad.formats.isEmpty() && !entity.video) || random.bounded(4) == 0) {
            QList<Link> links = now.links;
            links.removeIf([](const Link &link) { return link.isImmutable(); });
            const Link link = anyOf(links);
            apply({SetLink{link.id(), !link.isEnabled()}});
        } else if (entity.video) {
            NodeFormat format{anyOf(device.pixelFormats(entity.id, {}).valueOr({})), width, height};
            if (random.bounded(2) == 0) {
                format = *entity.video->format;
                format.field = anyOf(QStringList{"none", "top"});
                format.colorimetry = {anyOf(QStringList{"srgb", "rec709"})};
            }
            apply({SetNodeFormat{entity.id, format}});
        } else if (!entity.routes.isEmpty() && random.bounded(3) != 0) {
            const quint32 first = 2 + random.bounded(2);
            const auto rarely = [&] { return quint32(random.bounded(4) == 0); };
            apply({SetRoutes{entity.id, {{0, rarely(), first, rarely(), 1 - rarely()}, {1, 0, 5 - first, 0, 1}}}});
        } else if (pad.formats.first().crop && random.bounded(2) == 0) {
            apply({SetSelection{{entity.id, pad.index}, 0, SetSelection::Target::Crop, {0, 0, 32, 32}}});
        } else {
            Format format = pad.formats.first();
            format.field = anyOf(QStringList{"none", "none", "top", "bottom"});
            if (random.bounded(2) == 0)
                format.code = anyOf(device.busCodes({entity.id, pad.index}, format.stream).valueOr({}) << format.code);
            else
                std::tie(format.width, format.height) = std::pair(width, height);
            apply({SetFormat{{entity.id, pad.index}, mbusFormatOf(format)}});
        }
    }

    EntityId id(const QString &name) const { return idOf(now, name); }
    QString node(const QString &name) const { return now.entity(id(name))->devnode; }
    QString dump() const { return mediaCtl(media, {"-p"}).output; }

    /// By v4l-utils alone.
    QString stateByTools() const
    {
        QString state = dump();
        for (const char *name : {"raw capture", "yuv capture"})
            state += v4l2Ctl(node(name), {"-V"}).output;
        return state;
    }

    QString media;
    KernelDevice device;
    Topology now;
    QRandomGenerator random{4};
};

/// A set-up of the test driver that differs from a fresh one in every kind of setting.
Changes everyKindOfChange(const Bench &bench)
{
    using Target = SetSelection::Target;
    const PadId sensor{bench.id("sensor 4-0010"), 0};
    const PadId isp{bench.id("isp"), 0};
    return {SetLink{linkOf(bench.now, "isp", 2, "isp stats"), false},
            SetDvTimings{{bench.id("hdmi receiver"), 0}},
            SetRoutes{bench.id("router"), {{0, 0, 3, 0, Route::Active}, {1, 0, 2, 0, Route::Active}}},
            SetFormat{sensor, busFormat("SRGGB10_1X10", 1280, 720)},
            SetInterval{sensor, 0, {1, 60}},
            SetFormat{isp, busFormat("SRGGB10_1X10", 1280, 720)},
            SetSelection{isp, 0, Target::Crop, {16, 16, 640, 360}},
            SetSelection{isp, 0, Target::Compose, {0, 0, 320, 180}},
            SetFormat{{isp.entity, 1}, busFormat("RGB888_1X24", 320, 180)},
            SetNodeFormat{bench.id("raw capture"), {"RGB3", 320, 180}}};
}

/// Settings that those changes reset without naming them.
Changes bystanders(const Bench &bench)
{
    return {SetFormat{{bench.id("router"), 1}, busFormat("RGB888_1X24", 64, 64)},
            SetSelection{{bench.id("isp"), 0}, 0, SetSelection::Target::Crop, {8, 8, 64, 64}},
            SetFormat{{bench.id("isp"), 1}, busFormat("UYVY8_1X16", 64, 64)}};
}

bool captures(const QString &node)
{
    return OutsideStream().start(node);
}

void addDriverRows()
{
    QTest::addColumn<QString>("driver");
    QTest::newRow("vimc") << "vimc";
    if (hasTestDriver())
        QTest::newRow("qmctest") << "qmctest";
}

} // namespace

class KernelPlansTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY2(inGuest(), "Run this through tests/kernel/lab."); }

    void init()
    {
        if (!hasTestDriver() && !QTest::currentDataTag() && !QByteArray(QTest::currentTestFunction()).contains("Vimc"))
            QSKIP("This kernel has no qmctest.");
    }

    void connectIsAllThatFreshVimcNeeds()
    {
        const Bench bench("vimc");
        const QString node = bench.node("RGB/YUV Capture");
        QCOMPARE(runTool(program, {"check", bench.media, "--to", node}).status, 1);
        const QString before = bench.dump();
        QVERIFY(runTool(program, {"connect", bench.media, "Sensor B", node, "--dry-run"}));
        QCOMPARE(bench.dump(), before);
        const ToolResult connected = runTool(program, {"connect", bench.media, "Sensor B", node});
        QVERIFY2(connected, qPrintable(connected.output));
        OutsideStream capture;
        QVERIFY(capture.start(node));
        const QString streaming = bench.dump();
        const ToolResult refused = runTool(program, {"connect", bench.media, "Sensor A", node});
        QVERIFY2(refused.status == 1 && refused.output.contains("streaming"), qPrintable(refused.output));
        QCOMPARE(bench.dump(), streaming);
    }

    void verboseTracesEachIoctlOnVimc()
    {
        const Bench bench("vimc");
        const QRegularExpression line(R"(qmediactl.ioctl: /dev/v4l-subdev\d+ VIDIOC_SUBDEV_G_FMT = 0 \([\d.]+ ms\))");
        const QString traced = runTool(program, {"check", bench.media, "--verbose"}).output;
        QVERIFY2(traced.contains(line) && traced.contains("= ENOTTY") && !traced.contains(" 0xc0"), qPrintable(traced));
        QVERIFY(!runTool(program, {"check", bench.media}).output.contains("VIDIOC"));
    }

    void theCommandsThatCheckOffersFixFreshVimc()
    {
        const Bench bench("vimc");
        const QString node = bench.node("RGB/YUV Capture");
        const QString before = bench.dump();
        const QString report = runTool(program, {"check", bench.media, "--to", node}).output;
        QCOMPARE(bench.dump(), before);
        const QStringList commands = report.split('\n').filter(QRegularExpression("^ +(media|v4l2)-ctl "));
        QVERIFY2(runTool("sh", {"-ec", commands.join('\n')}) && captures(node), qPrintable(report));
    }

    void checkAgreesWithStreamOn_data() { addDriverRows(); }
    void checkAgreesWithStreamOn()
    {
        QFETCH(QString, driver);
        Bench bench(driver);
        // The test driver starts with stale timings, and would stream with them.
        if (driver == "qmctest")
            QCOMPARE(bench.apply({SetDvTimings{{bench.id("hdmi receiver"), 0}}}), "");
        constexpr int setUps = 40;
        int outcomes[2] = {};
        QSet<QString> kinds;
        for (int round = 0; round < setUps; ++round) {
            // Left to chance alone, hardly any set-up would stream.
            if (round % 2 == 1)
                QCOMPARE(std::apply(std::bind_front(&Bench::connect, &bench), bench.anyOf(bench.pairs())), "");
            for (int count = 1 + bench.random.bounded(2); count > 0; --count)
                bench.disturb();
            // That something feeds a pipeline is vimc's rule. qmctest lacks it, and only this link could show that.
            if (driver == "qmctest")
                QCOMPARE(bench.apply({SetLink{linkOf(bench.now, "memory input", 0, "router", 1), true}}), "");
            const Report report = check(bench.now);
            for (const Verdict &verdict : report.verdicts) {
                const QString node = bench.now.entity(verdict.node)->devnode;
                const int error = tryStreamOn(node);
                QVERIFY(error >= 0);
                if ((verdict.state == Verdict::State::Ready) != (error == 0)) {
                    QFAIL(qPrintable(
                        QString("Set-up %1, %2: \"%3\", but STREAMON gave errno %4.\n%5")
                            .arg(QString::number(round), node, verdict.message, QString::number(error), bench.dump())));
                }
                if (round % 20 == 19)
                    QCOMPARE(runTool(program, {"check", bench.media, "--to", node}).status, error == 0 ? 0 : 1);
                ++outcomes[error == 0];
            }
            for (const Finding &finding : report.findings)
                kinds.insert(kindName(finding.kind));
        }
        qInfo() << outcomes[1] << "streamed," << outcomes[0] << "did not; found" << kinds;
        QVERIFY(outcomes[0] >= setUps / 2 && outcomes[1] >= setUps / 2);
    }

    void everyPairConnectsFromRandomStates_data() { addDriverRows(); }
    void everyPairConnectsFromRandomStates()
    {
        QFETCH(QString, driver);
        Bench bench(driver);
        const QList<std::pair<EntityId, EntityId>> pairs = bench.pairs();
        QVERIFY(pairs.size() >= 5);
        for (const auto &[from, to] : pairs + pairs) {
            for (int count = 0; count < 6; ++count)
                bench.disturb();
            const Result<Changes> changes = bench.plan(from, to);
            QCOMPARE(changes ? QString() : changes.failure().message, "");
            QVERIFY2(*bench.device.read() == bench.now, "Planning changed the device.");
            const QString steps = describeAll(bench.now, *changes).join('\n');
            QCOMPARE(bench.apply(*changes), "");
            if (tryStreamOn(bench.now.entity(to)->devnode) != 0)
                QFAIL(qPrintable(steps + '\n' + bench.dump()));
            QVERIFY(pipelineOf(bench.now, to).contains({from, 0}));
            QCOMPARE(describeAll(bench.now, *bench.plan(from, to)), QStringList());
        }
    }

    void aSnapshotRestoresVimcAfterAReload()
    {
        Bench first("vimc");
        QCOMPARE(first.apply({SetFormat{{first.id("Sensor B"), 0}, busFormat("SGRBG10_1X10", 320, 240)}}), "");
        QCOMPARE(first.connect(first.id("Sensor B"), first.id("RGB/YUV Capture")), "");
        const QString saved = first.dump();
        Bench second("vimc");
        QVERIFY(tryStreamOn(second.node("RGB/YUV Capture")) > 0);
        QCOMPARE(second.apply(planApply(second.now, writeSnapshot({first.now}))->changes), "");
        QCOMPARE(second.dump(), saved);
        QVERIFY(captures(second.node("RGB/YUV Capture")));
    }

    void aSnapshotRestoresUnderOtherIdsAndBusNumbers()
    {
        Bench first("qmctest");
        QCOMPARE(first.apply(everyKindOfChange(first)), "");
        QCOMPARE(first.connect(first.id("memory input"), first.id("yuv capture")), "");
        Bench second("qmctest", {"i2c_bus=11", "id_shift=100"});
        QVERIFY(diff(first.now, second.now).size() >= 10);
        const Result<Plan> plan = planApply(second.now, writeSnapshot({first.now}));
        QCOMPARE(plan ? second.apply(plan->changes) : plan.failure().message, "");
        QCOMPARE(plan->notes.filter("sensor 4-0010").filter("sensor 11-0010").size(), 1);
        QCOMPARE(diff(first.now, second.now).value(0).text, "");
        QVERIFY(formatByMediaCtl(second.media, {second.id("isp"), 0}).contains("crop:(16,16)/640x360"));
        QVERIFY(captures(second.node("raw capture")));
        QVERIFY(captures(second.node("yuv capture")));
    }

    void aFailureAtEachStepLeavesTheDeviceAsItWas()
    {
        Bench bench("qmctest");
        QCOMPARE(bench.apply(bystanders(bench)), "");
        const Topology before = bench.now;
        const QString byTools = bench.stateByTools();
        const Changes changes = everyKindOfChange(bench);
        for (int step = 1; step <= changes.size(); ++step) {
            QVERIFY(setTestDriverParameter("fail_once", step));
            const QString message = bench.apply(changes);
            QVERIFY2(message.contains(QString("step %1 of 10").arg(step)), qPrintable(message));
            QVERIFY2(bench.now == before && !message.contains("rollback failed"), qPrintable(message));
        }
        QCOMPARE(bench.stateByTools(), byTools);
    }

    void aFailingRollbackIsSaid()
    {
        Bench bench("qmctest");
        QVERIFY(setTestDriverParameter("fail_from", 2));
        const QString message = bench.apply(everyKindOfChange(bench));
        QVERIFY(setTestDriverParameter("fail_from", 0));
        for (const char *part : {"step 2 of 10", "The rollback failed", R"(Enable "isp":2 → "isp stats":0)"})
            QVERIFY2(message.contains(part), qPrintable(message));
    }

    void undoRestoresSideEffects()
    {
        Bench bench("qmctest");
        QCOMPARE(bench.apply(bystanders(bench)), "");
        const Topology before = bench.now;
        const QString byTools = bench.stateByTools();
        for (const Change &change : everyKindOfChange(bench)) {
            QCOMPARE(bench.apply({change}), "");
            QVERIFY(bench.now != before);
            QCOMPARE(bench.apply(changesToRevert(bench.now, before, bench.now)), "");
            QCOMPARE(diff(before, bench.now).value(0).text, "");
        }
        QCOMPARE(bench.stateByTools(), byTools);
    }
};

QTEST_GUILESS_MAIN(KernelPlansTest)
#include "test_kernel_plans.moc"
