#include "core/device/kernel/kernel_device.h"
#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/diff.h"
#include "core/plan/restore.h"
#include "core/source/ssh_source.h"
#include "core/text/script/writer.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"
#include "tests/support/guest_sshd.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace qmc;
using namespace qmc::test;
using namespace std::chrono_literals;

namespace {

const QString vimc = u"/dev/media0"_s;
const QString vivid = u"/dev/media1"_s;

ToolResult qmediactl(const QStringList &arguments)
{
    return runTool(u"" QMC_BINARY_DIR "/qmediactl"_s, arguments);
}

QString valueByV4l2Ctl(const QString &node, const QString &name)
{
    return v4l2Ctl(node, {u"-C"_s, name}).output.section(u": "_s, 1).trimmed();
}

} // namespace

/// vivid has a control of every type. What is read and set is judged by v4l2-ctl.
class TestKernelControls : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!inGuest())
            QSKIP("This needs the guest");
        // One video capture node, and nothing else.
        QVERIFY(runTool(u"modprobe"_s, {u"vivid"_s, u"node_types=0x1"_s}));
        m_local = std::make_unique<KernelDevice>(vivid);
        const Topology graph = *m_local->read();
        m_id = idOf(graph, u"vivid-000-vid-cap"_s);
        m_node = graph.entity(m_id)->devnode;
        m_sshd = std::make_unique<GuestSshd>();
        const bool started = m_sshd->start();
        QVERIFY2(started, qPrintable(m_sshd->log()));
        Result<Source> source = openSshSource(m_sshd->url(vivid), {.answer = 60s, .retry = 100ms, .poll = 200ms});
        QVERIFY(source);
        m_remote = std::move(source->devices.front());
    }

    void cleanupTestCase()
    {
        m_remote.reset();
        m_sshd.reset();
    }

    void bothWaysListTheSame()
    {
        const std::optional local = *m_local->controls(m_id);
        const QList<Control> remote = *m_remote->device().controls(m_id);
        QCOMPARE(remote.size(), local->size());
        QSet<int> types;
        for (qsizetype i = 0; i < remote.size(); ++i) {
            Control expected = local->at(i);
            types.insert(static_cast<int>(expected.type));
            QCOMPARE(remote[i].name, expected.name);
            QCOMPARE(remote[i].type, expected.type);
            expected.label = remote[i].label;
            if (expected.type != Control::Type::Compound && !expected.has(Control::Volatile))
                QVERIFY2(remote[i] == expected, qPrintable(expected.name));
        }
        QCOMPARE(types.size(), 8);
        const auto shown = [&](const char *name) {
            return describe(*controlNamed(local, QString::fromLatin1(name))->value);
        };
        QCOMPARE(shown("area"), u"1000x2000"_s);
        QCOMPARE(shown("u16_8x16_matrix"), u"[8][16]"_s + u" 24"_s.repeated(16) + u" …"_s);
        QVERIFY(controlNamed(local, u"gain"_s)->has(Control::Inactive));
        // v4l2-ctl 1.22 asks for this array as for a number, and gets EINVAL. 1.30 lists its size.
        if (controlNamed(local, u"s32_2_element_array"_s)) {
            QCOMPARE(shown("s32_2_element_array"), u"[2] 2 2"_s);
            const auto &value = controlNamed(remote, u"s32_2_element_array"_s)->value;
            QVERIFY2(!value || describe(*value) == u"[2]", qPrintable(value ? describe(*value) : QString()));
        }
    }

    void everyTypeIsSetAndUndone_data()
    {
        QTest::addColumn<bool>("overSsh");
        QTest::newRow("local") << false;
        QTest::newRow("ssh") << true;
    }

    void everyTypeIsSetAndUndone()
    {
        QFETCH(bool, overSsh);
        Device &device = overSsh ? m_remote->device() : *m_local;
        const Topology before = *withControls(device, *device.read(), {m_id});
        const QString listed = listedByV4l2Ctl();
        const std::tuple<QString, QString, QString> rows[] = {
            {u"hue"_s, u"-7"_s, u"-7"_s},
            {u"boolean"_s, u"off"_s, u"0"_s},
            {u"integer_64_bits"_s, u"-5000000000"_s, u"-5000000000"_s},
            {u"menu"_s, u"Menu Item 4"_s, u"4 (Menu Item 4)"_s},
            {u"integer_menu"_s, u"42"_s, u"8 (42"_s},
            {u"bitmask"_s, u"0x80000010"_s, u"-2147483632"_s},
            {u"string"_s, u"$é*"_s, u"'$é*'"_s},
            {u"gain_automatic"_s, u"0"_s, u"0"_s},
            {u"gain"_s, u"77"_s, u"77"_s}};
        Changes changes{*planControl(before, m_id, u"button"_s, u"1"_s)};
        for (const auto &[name, text, printed] : rows)
            changes.append(*planControl(before, m_id, name, text));
        const Outcome outcome = Transaction(device, *device.read()).run(changes);
        QCOMPARE(outcome.failure.value_or(Failure()).message, QString());
        QCOMPARE(outcome.adjustments, QStringList());
        const QStringList lines = v4l2Ctl(m_node, {u"-l"_s}).output.split(u'\n');
        for (const auto &[name, text, printed] : rows)
            QVERIFY2(lines.filter(u' ' + name + u" 0x"_s).value(0).contains(u" value="_s + printed), qPrintable(name));

        const Topology now = *device.read();
        QVERIFY(!Transaction(device, now).run(changesToRevert(now, outcome.before, *outcome.after)).failure);
        QCOMPARE(listedByV4l2Ctl(), listed);
    }

    void aRefusedControlRollsTheOthersBack_data() { everyTypeIsSetAndUndone_data(); }

    void aRefusedControlRollsTheOthersBack()
    {
        QFETCH(bool, overSsh);
        Device &device = overSsh ? m_remote->device() : *m_local;
        const SetControl tooBright{m_id, 0, u"brightness"_s, 999};
        const Outcome refused = Transaction(device, *device.read()).run({tooBright, SetControl{m_id, 0, u"menu"_s, 2}});
        QVERIFY(refused.failure && refused.failure->errorNumber == EINVAL && !refused.rollbackFailed);
        QCOMPARE(valueByV4l2Ctl(m_node, u"brightness"_s), u"128"_s);

        const Outcome clamped = Transaction(device, *device.read()).run({tooBright});
        QVERIFY(clamped.adjustments.value(0).endsWith(u"settled on 255 instead of 999."));
        QVERIFY(v4l2Ctl(m_node, {u"-c"_s, u"brightness=128"_s}));

        // v4l2-ctl would take the comma for the start of another control.
        const Outcome comma = Transaction(device, *device.read()).run({SetControl{m_id, 0, u"string"_s, u"a,b"_s}});
        QCOMPARE(comma.failure.value_or(Failure()).cause == Cause::Unsupported, overSsh);
        QVERIFY(v4l2Ctl(m_node, {u"-c"_s, u"string=  "_s}));
    }

    void aScriptRestoresControlsAndTheNodesCrop()
    {
        QVERIFY(v4l2Ctl(m_node, {u"-c"_s, u"hue=9,gain_automatic=0,string=ab"_s}) &&
                v4l2Ctl(m_node, {u"-c"_s, u"gain=33"_s}));
        QVERIFY(v4l2Ctl(m_node, {u"-i"_s, u"3"_s}) &&
                v4l2Ctl(m_node, {u"--set-selection"_s, u"target=crop,left=8,top=4,width=640,height=360"_s}));
        const Topology saved = *withSettings(*m_local, *m_local->read());
        QVERIFY(v4l2Ctl(
            m_node, {u"-c"_s, u"hue=0,gain_automatic=1,string=cd"_s, u"--set-selection"_s, u"target=crop,left=0"_s}));
        QCOMPARE(diff(saved, *withSettings(*m_local, *m_local->read())).size(), 4);
        const ToolResult run = runTool(u"dash"_s, {u"-c"_s, QString::fromUtf8(writeScript(saved))});
        QVERIFY2(run, qPrintable(run.output));
        QCOMPARE(diff(saved, *withSettings(*m_local, *m_local->read())).value(0).text, QString());
        QCOMPARE(valueByV4l2Ctl(m_node, u"gain"_s), u"33"_s);
    }

    void theCommandLineOnVimc()
    {
        const QString sensor = u"Sensor A"_s;
        const QString node = nodeOf(vimc, sensor);
        const QString snapshot = u"/run/controls.json"_s;
        QCOMPARE(qmediactl({u"controls"_s, vimc, sensor, u"test_pattern=3"_s, u"--read-only"_s}).status, 1);
        QCOMPARE(qmediactl({u"controls"_s, vimc, sensor, u"test_pattern=3"_s, u"nothing=1"_s}).status, 2);
        QCOMPARE(valueByV4l2Ctl(node, u"hue"_s), u"0"_s);
        QVERIFY(valueByV4l2Ctl(node, u"test_pattern"_s).startsWith(u'0'));

        const ToolResult set =
            qmediactl({u"controls"_s, vimc, sensor, u"hue=5"_s, u"test_pattern=Noise"_s, u"--json"_s});
        const QJsonArray controls = QJsonDocument::fromJson(set.output.toUtf8())[u"controls"].toArray();
        QCOMPARE(controls.size(), 2);
        QCOMPARE(controls.first()[u"value"].toInt(), 21);
        QVERIFY(qmediactl({u"export"_s, vimc, u"-o"_s, snapshot}));

        QCOMPARE(reloadDriver(u"vimc"_s), vimc);
        const ToolResult differs = qmediactl({u"diff"_s, snapshot, m_sshd->url(vimc)});
        QVERIFY2(differs.status == 1 && differs.output.contains(u"21 (Noise) in the first"),
                 qPrintable(differs.output));
        QVERIFY(qmediactl({u"apply"_s, vimc, snapshot}));
        QCOMPARE(valueByV4l2Ctl(nodeOf(vimc, sensor), u"hue"_s), u"5"_s);
    }

private:
    QString listedByV4l2Ctl() const
    {
        QStringList lines = v4l2Ctl(m_node, {u"-l"_s}).output.split(u'\n');
        // Known exception: the driver changes a volatile control by itself.
        lines.removeIf([](const QString &line) { return line.contains(u"volatile"); });
        return lines.join(u'\n');
    }

    std::unique_ptr<GuestSshd> m_sshd;
    std::unique_ptr<Device> m_local;
    std::unique_ptr<MediaDevice> m_remote;
    EntityId m_id = 0;
    QString m_node;
};

QTEST_GUILESS_MAIN(TestKernelControls)
#include "test_kernel_controls.moc"
