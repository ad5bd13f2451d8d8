#include "core/device/kernel/kernel_device.h"
#include "core/text/apply_file.h"
#include "core/text/topology_file.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"

#include <QRandomGenerator>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

/// Lines as people write them, with many values that the drivers adjust.
class ScriptGenerator
{
public:
    ScriptGenerator(const Topology &device, quint32 seed) : m_device(device), m_random(seed)
    {
        for (const Entity &entity : device.entities) {
            for (const Pad &pad : entity.pads) {
                if (pad.format() && pad.format()->width > 0)
                    (pad.isSource() ? m_sources : m_sinks).append({entity.id, pad.index});
            }
            if (entity.video && entity.video->queue == VideoNode::Queue::Capture)
                m_nodes.append(entity.id);
        }
    }

    QString script(int length)
    {
        QStringList lines;
        while (lines.size() < length)
            lines.append(line());
        return lines.join(u'\n');
    }

private:
    template <typename T>
    T pick(const QList<T> &choices)
    {
        return choices.at(m_random.bounded(int(choices.size())));
    }

    QString size() { return pick<QString>({"320x240", "640x480", "803x601", "1280x720", "1920x1080", "9000x8"}); }

    QString padFormat(PadId pad)
    {
        const QString code = pick<QString>({"SRGGB8_1X8", "SRGGB10_1X10", "RGB888_1X24", "UYVY8_1X16"});
        QString request = "fmt:" + code + u'/' + size();
        request += pick<QString>({"", "", " field:none", " colorspace:rec709", " field:interlaced xfer:srgb"});
        const Format &shown = *m_device.pad(pad)->format();
        if (shown.interval)
            request += pick<QString>({"", " @1/50"});
        if (shown.crop && m_device.pad(pad)->isSink())
            request += pick<QString>({"", " crop:(8,4)/300x200"});
        return u"media-ctl -d %1 -V '%2:%3 [%4]'"_s.arg(m_device.info.path).arg(pad.entity).arg(pad.index).arg(request);
    }

    QString v4l2CtlLine(EntityId entity, const QString &option)
    {
        const QString part = pick<QString>({"width=333", "height=5000", "width=64,height=49", "field=none"});
        return u"v4l2-ctl -d %1 %2%3"_s.arg(m_device.entity(entity)->devnode, option, part);
    }

    /// Links are only turned off and on again, since a driver may refuse a second one.
    QString linkLine()
    {
        QList<Link> links = m_device.links;
        links.removeIf([](const Link &link) { return link.flags != Link::Enabled; });
        const Link link = pick(links);
        return u"media-ctl -d %1 -l '%2:%3->%4:%5[%6]'"_s.arg(m_device.info.path)
            .arg(link.source.entity)
            .arg(link.source.index)
            .arg(link.sink.entity)
            .arg(link.sink.index)
            .arg(m_random.bounded(2));
    }

    QString line()
    {
        const int kind = m_random.bounded(9);
        if (kind < 5)
            return padFormat(pick(kind < 4 ? m_sources : m_sinks));
        if (kind < 7) {
            const PadId pad = pick(m_sinks + m_sources);
            return v4l2CtlLine(pad.entity, u"--set-subdev-fmt pad=%1,"_s.arg(pad.index));
        }
        return kind == 7 ? v4l2CtlLine(pick(m_nodes), u"-v "_s) : linkLine();
    }

    const Topology m_device;
    QRandomGenerator m_random;
    QList<PadId> m_sources;
    QList<PadId> m_sinks;
    QList<EntityId> m_nodes;
};

Topology readDevice(const QString &media)
{
    return *KernelDevice(media).read();
}

/// What went wrong; empty on success.
QString apply(const QString &media, const QString &script)
{
    KernelDevice device(media);
    const Topology before = *device.read();
    const Result<Plan> plan = planApply(before, script.toUtf8());
    return (plan ? Transaction(device, before).run(plan->changes).failure : plan.failure()).value_or(Failure()).message;
}

} // namespace

/// `apply` against the real media-ctl and v4l2-ctl.
class TestKernelApply : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!inGuest() || !hasTestDriver())
            QSKIP("This needs the guest, with the test driver");
    }

    void aSinkGetsWhatTheDriverAnswered()
    {
        const QString media = reloadDriver(u"vimc"_s);
        QCOMPARE(apply(media, "media-ctl -V '\"Debayer A\":1 [fmt:RGB888_1X24/320x240]'"), QString());
        QVERIFY(formatByMediaCtl(media, {idOf(readDevice(media), "Scaler"), 0}).contains("RGB888_1X24/640x480"));
    }

    void generatedScriptsLeaveTheSameDevice_data()
    {
        QTest::addColumn<QString>("driver");
        QTest::addColumn<int>("seed");
        const int seeds = std::max(qEnvironmentVariableIntValue("QMEDIACTL_SEEDS"), 3);
        for (const char *driver : {"vimc", "qmctest"}) {
            for (int seed = 1; seed <= seeds; ++seed)
                QTest::addRow("%s %d", driver, seed) << QString(driver) << seed;
        }
    }

    void generatedScriptsLeaveTheSameDevice()
    {
        QFETCH(QString, driver);
        QFETCH(int, seed);
        QString media = reloadDriver(driver);
        const Topology fresh = readDevice(media);
        const QString script = ScriptGenerator(fresh, seed).script(12);
        const ToolResult tools = runTool(u"sh"_s, {u"-ec"_s, script});
        QVERIFY2(tools, qPrintable(script + u'\n' + tools.output));
        const Topology byTools = readDevice(media);
        QVERIFY(byTools.entities != fresh.entities);

        media = reloadDriver(driver);
        QCOMPARE(apply(media, script), QString());
        const Topology byApply = readDevice(media);
        QVERIFY2(byApply.entities == byTools.entities && byApply.links == byTools.links,
                 qPrintable(firstDifference(byTools, byApply) + u'\n' + script));
    }

    void theDotGraphIsThatOfTheDump()
    {
        const QString media = reloadDriver(u"vimc"_s);
        const Topology dump = readTopologies(mediaCtl(media, {u"-p"_s}).output.toUtf8())->first();
        const Topology dot = readTopologies(mediaCtl(media, {u"--print-dot"_s}).output.toUtf8())->first();
        QVERIFY(sameStructure(dot, dump) && dot.links == dump.links);
        QVERIFY(std::ranges::equal(dot.entities, dump.entities, {}, &Entity::devnode, &Entity::devnode));
    }

    void pastedOutputGivesTheNodesFormatAndControls()
    {
        const QString media = reloadDriver(u"vimc"_s);
        QString post = mediaCtl(media, {u"-p"_s}).output;
        for (const QString name : {"RGB/YUV Capture", "Sensor A"})
            post += "$ v4l2-ctl -d $NODE --all\n" + v4l2Ctl(nodeOf(media, name), {u"--all"_s}).output;
        const Topology pasted = readTopologies(post.toUtf8())->first();
        QCOMPARE(pasted.warnings, QStringList());
        const EntityId node = idOf(pasted, "RGB/YUV Capture");
        QCOMPARE(pasted.entity(node)->video.value_or(VideoNode()).format,
                 readDevice(media).entity(node)->video->format);
        QVERIFY(controlNamed(pasted.entity(idOf(pasted, "Sensor A"))->controls, "test_pattern"));
    }

private:
    static QString firstDifference(const Topology &a, const Topology &b)
    {
        const auto [x, y] = std::ranges::mismatch(a.entities, b.entities);
        return x == a.entities.end() ? u"The links differ."_s : x->name + " differs.";
    }
};

QTEST_GUILESS_MAIN(TestKernelApply)
#include "test_kernel_apply.moc"
