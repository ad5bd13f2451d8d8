#include "core/connect/paths.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/with_controls.h"
#include "core/graph/describe.h"
#include "core/graph/tr.h"
#include "core/plan/diff.h"
#include "core/plan/known_attributes.h"
#include "core/plan/restore.h"
#include "core/plan/simulate.h"
#include "core/text/apply_file.h"
#include "core/text/script/writer.h"
#include "core/text/snapshot/snapshot.h"
#include "core/transaction/transaction.h"
#include "tests/support/guest.h"
#include "tests/support/stream_on.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>

#include <algorithm>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString media = u"/dev/media0"_s;

Topology stateNow()
{
    KernelDevice device(media);
    return *withSettings(device, *device.read(), Lenses::Open);
}

QString send(const Changes &changes)
{
    KernelDevice device(media);
    return Transaction(device, *device.read()).run(changes).failure.value_or(Failure()).message;
}

QString applyFile(const QByteArray &contents)
{
    KernelDevice device(media);
    const Result<Plan> plan = planApply(*device.read(), contents, controlReaderOf(device));
    return plan ? send(plan->changes) : plan.failure().message;
}

/// A script starts hundreds of programs, which can take longer under emulation than runTool() waits.
ToolResult runScript(const QByteArray &script)
{
    QProcess shell;
    shell.setProcessChannelMode(QProcess::MergedChannels);
    shell.start(u"dash"_s, {u"-c"_s, QString::fromUtf8(script)});
    const bool finished = shell.waitForFinished(-1) && shell.exitStatus() == QProcess::NormalExit;
    return {finished ? shell.exitCode() : -1, QString::fromUtf8(shell.readAll())};
}

QString differences(const Topology &expected, const Topology &found)
{
    QStringList texts;
    for (const Difference &difference : diff(expected, found))
        texts.append(difference.text);
    return texts.join(u'\n');
}

/// The kernel's state in media-ctl's words, without the numbers that a reload can change.
QStringList linesOfMediaCtl()
{
    static const QRegularExpression passing(uR"(entity \d+|/dev/\S+|\s+)"_s);
    QStringList lines = mediaCtl(media, {u"-p"_s}).output.split(u'\n');
    for (QString &line : lines)
        line.remove(passing);
    lines.sort();
    return lines;
}

QList<std::pair<EntityId, EntityId>> sourcesAndNodes(const Topology &board)
{
    QList<std::pair<EntityId, EntityId>> pairs;
    for (const Entity &source : board.entities) {
        if (source.pads.isEmpty() ||
            std::ranges::any_of(board.links, [&](const Link &link) { return link.sink.entity == source.id; }) ||
            (source.video && source.video->queue != VideoNode::Queue::Output))
            continue;
        const auto node = std::ranges::find_if(board.entities, [&](const Entity &entity) {
            return entity.video && entity.video->queue == VideoNode::Queue::Capture &&
                   !findPaths(board, source.id, entity.id).isEmpty();
        });
        if (node != board.entities.end())
            pairs.append({source.id, node->id});
    }
    return pairs;
}

/// Moves each of these controls off its value, on every entity that has it.
void moveControls(const QStringList &names)
{
    for (const Entity &entity : stateNow().entities) {
        for (const QString &name : names) {
            const Control *control = controlNamed(entity.controls, name);
            if (!control || !control->isWritable() || !control->value)
                continue;
            const qint64 value = std::get<qint64>(*control->value);
            send({SetControl{entity.id, control->id, name, value < control->maximum ? value + 1 : value - 1}});
        }
    }
}

/// Sizes and rectangles that need not fit together. The drivers refuse many of them.
void randomise(QRandomGenerator &dice)
{
    for (const Entity &entity : stateNow().entities) {
        for (const Pad &pad : entity.pads) {
            if (!pad.format() || !hasSize(*pad.format()) || dice.bounded(3) > 0)
                continue;
            const PadId id{entity.id, pad.index};
            Format format = mbusFormatOf(*pad.format());
            format.width = 320 * dice.bounded(2U, 7U);
            format.height = 240 * dice.bounded(2U, 5U);
            send({SetFormat{id, format}});
            if (pad.format()->crop)
                send({SetSelection{id, 0, SetSelection::Target::Crop, {16, 8, 480, 320}}});
            if (pad.format()->compose)
                send({SetSelection{id, 0, SetSelection::Target::Compose, {32, 16, 320, 240}}});
            if (pad.format()->interval)
                send({SetInterval{id, 0, {1, 15}}});
        }
    }
}

} // namespace

/// A set-up is saved, the drivers are loaded afresh, and the kernel has to show that set-up again.
class TestBoardRestore : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!inGuest() || qEnvironmentVariableIsEmpty("LAB_BOARD"))
            QSKIP("This needs a board of the lab");
        m_boot = stateNow();
        m_bootLines = linesOfMediaCtl();
    }

    void aFlipThatChangesTheBayerOrderIsReadBackAndUndone()
    {
        const auto flips = [](const Entity &entity) {
            const Control *flip = controlNamed(entity.controls, u"horizontal_flip"_s);
            return flip && flip->has(Control::ModifyLayout);
        };
        const auto sensor = std::ranges::find_if(m_boot.entities, flips);
        if (sensor == m_boot.entities.end())
            QSKIP("This board has no sensor whose flip changes its format");
        const PadId pad{sensor->id, 0};
        const SetControl flip{sensor->id, 0, u"horizontal_flip"_s, 1};
        QCOMPARE(send({SetControl{sensor->id, 0, u"vertical_blanking"_s, 2000}}), QString());
        const Topology before = stateNow();
        KernelDevice device(media);
        const Outcome outcome = Transaction(device, before).run(withFormatsRefreshed(before, flip));
        QVERIFY(!outcome.failure);
        QCOMPARE(outcome.after->pad(pad)->format()->code, u"SGRBG10_1X10"_s);
        QVERIFY(formatByMediaCtl(media, pad).contains(u"SGRBG10"));
        QVERIFY(v4l2Ctl(sensor->devnode, {u"-C"_s, u"vertical_blanking"_s}).output.contains(u": 2000"));
        QCOMPARE(send(changesToRevert(*device.read(), outcome.before, *outcome.after)), QString());
        QCOMPARE(differences(before, stateNow()), QString());

        // With v4l2-ctl, a flip after the format leaves the old order on the pad. That state comes back too.
        QVERIFY(mediaCtl(media, {u"-V"_s, u"%1:0[fmt:SRGGB10_1X10/1920x1080]"_s.arg(sensor->id)}));
        QVERIFY(v4l2Ctl(sensor->devnode, {u"-c"_s, u"horizontal_flip=1"_s}));
        const Topology lagging = stateNow();
        for (const QByteArray &file : {writeSnapshot({lagging}), writeScript(lagging)}) {
            QCOMPARE(send({SetFormat{pad, mbusFormatOf(*m_boot.pad(pad)->format())}}), QString());
            QCOMPARE(applyFile(file), QString());
            QCOMPARE(differences(lagging, stateNow()), QString());
        }
        QCOMPARE(send(changesBetween(stateNow(), m_boot)), QString());
    }

    /// QMC_TEST_ROUNDS adds set-ups from the other sources, with random formats.
    void snapshotAndScriptRestoreTheState_data()
    {
        QTest::addColumn<int>("round");
        for (int round = 0; round < std::max(1, qEnvironmentVariableIntValue("QMC_TEST_ROUNDS")); ++round)
            QTest::addRow("%d", round) << round;
    }

    void snapshotAndScriptRestoreTheState()
    {
        QFETCH(int, round);
        setUpAndSave(round);
        if (QTest::currentTestFailed())
            return;
        const QByteArray script = writeScript(m_saved);

        reload();
        QCOMPARE(applyFile(writeSnapshot({m_saved})), QString());
        expectSavedState("snapshot");

        const Topology fresh = reload();
        Changes routes = planApply(fresh, writeSnapshot({m_saved}))->changes;
        routes.removeIf([](const Change &change) { return !std::holds_alternative<SetRoutes>(change); });
        if (!routes.isEmpty() && !mediaCtl(media, {u"-h"_s}).output.contains(u"--set-routes")) {
            // It has to fail, and to work once the routes are there.
            const ToolResult refused = runScript(script);
            QVERIFY2(!refused && refused.output.contains(u"needs the route"), qPrintable(refused.output));
            QCOMPARE(send(routes), QString());
        }
        const ToolResult run = runScript(script);
        QVERIFY2(run, qPrintable(run.output));
        if (!run.output.isEmpty())
            qInfo().noquote() << run.output.trimmed();
        expectSavedState("script");

        // As undo and rollback do. What a driver left open at first, it may fill in now.
        QCOMPARE(send(changesBetween(stateNow(), fresh)), QString());
        const Topology back = stateNow();
        for (const Change &change : changesBetween(back, fresh))
            QVERIFY2(isInEffect(back, change), qPrintable(describe(back, change)));

        QCOMPARE(applyFile(script), QString());
        expectSavedState("applied script");
    }

private:
    void setUpAndSave(int round)
    {
        const Topology board = stateNow();
        const auto pairs = sourcesAndNodes(board);
        QVERIFY(!pairs.isEmpty());
        // A board starts out linked to its first source, if to any.
        const auto [source, node] = pairs.at(pairs.size() - 1 - round % pairs.size());
        moveControls({u"horizontal_flip"_s, u"auto_exposure"_s, u"focus_absolute"_s, u"brightness"_s});
        const ToolResult connected = runTool(u"" QMC_BINARY_DIR "/qmediactl"_s,
                                             {u"connect"_s, media, QString::number(source), QString::number(node)});
        if (!connected)
            qInfo().noquote() << connected.output.right(300);
        if (round > 0) {
            QRandomGenerator dice(round);
            randomise(dice);
        }
        moveControls({u"vertical_blanking"_s, u"exposure"_s, u"test_pattern"_s});
        m_node = board.entity(node)->name;
        m_streamOn = tryStreamOn(board.entity(node)->devnode);
        m_saved = stateNow();
        m_savedLines = linesOfMediaCtl();
        QVERIFY(!differences(m_boot, m_saved).isEmpty());
    }

    /// Shows that this resets the state as a reboot does.
    Topology reload()
    {
        const ToolResult reloaded = runTool(u"reload-board"_s, {});
        const Topology fresh = stateNow();
        const QString left = differences(m_boot, fresh);
        if (!reloaded || !left.isEmpty() || linesOfMediaCtl() != m_bootLines)
            QTest::qFail(qPrintable(u"reload: "_s + reloaded.output + left), __FILE__, __LINE__);
        return fresh;
    }

    void expectSavedState(const char *way)
    {
        const Topology now = stateNow();
        const QString left = differences(m_saved, now);
        QVERIFY2(left.isEmpty(), qPrintable(QLatin1StringView(way) + u": "_s + left));
        QVERIFY2(linesOfMediaCtl() == m_savedLines, way);
        QCOMPARE(tryStreamOn(now.entity(idOf(now, m_node))->devnode), m_streamOn);
    }

    Topology m_boot;
    QStringList m_bootLines;
    Topology m_saved;
    QStringList m_savedLines;
    QString m_node;
    int m_streamOn = 0;
};

QTEST_GUILESS_MAIN(TestBoardRestore)
#include "test_board_restore.moc"
