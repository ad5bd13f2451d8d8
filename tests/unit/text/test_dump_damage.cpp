#include "core/device/offline/demo_device.h"
#include "core/text/dump/reader.h"
#include "core/text/snapshot/snapshot.h"
#include "tests/support/dump_printer.h"
#include "tests/support/paste_damage.h"
#include "tests/support/random_topology.h"
#include "tests/support/samples.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

/// QMC_TEST_ROUNDS multiplies the number of seeds.
quint32 seeds(quint32 usual)
{
    return usual * std::max(1, qEnvironmentVariableIntValue("QMC_TEST_ROUNDS"));
}

/// The first difference between what the text reads as and these devices; empty without one.
QString misreading(const QString &text, const QList<Topology> &expected)
{
    const auto devices = readDump(text);
    if (!devices)
        return devices.failure().message;
    if (*devices == expected)
        return {};
    const QByteArrayList got = writeSnapshot(*devices).split('\n');
    const QByteArrayList wanted = writeSnapshot(expected).split('\n');
    const qsizetype line = std::ranges::mismatch(got, wanted).in1 - got.begin();
    return "got " + got.value(line).trimmed() + " for " + wanted.value(line).trimmed() + ' ' +
           devices->first().warnings.value(0);
}

/// Whether everything in `part` is in `whole`, with the same value.
bool isPartOf(const Topology &part, const Topology &whole)
{
    const auto linkIsTrue = [&](const Link &link) {
        const bool madeUp = part.entity(link.source.entity)->placeholder || part.entity(link.sink.entity)->placeholder;
        return madeUp || whole.links.contains(link);
    };
    const auto entityIsTrue = [&](const Entity &entity) {
        const Entity *original = whole.entity(entity.id);
        const auto padIsTrue = [&](const Pad &pad) {
            return original->pad(pad.index) && std::ranges::all_of(pad.formats, [&](const Format &format) {
                       const Format *same = original->pad(pad.index)->format(format.stream);
                       return same && same->code == format.code && same->width == format.width &&
                              same->height == format.height && (!format.crop || format.crop == same->crop);
                   });
        };
        return entity.placeholder ||
               (original && original->name == entity.name && std::ranges::all_of(entity.pads, padIsTrue));
    };
    return std::ranges::all_of(part.links, linkIsTrue) && std::ranges::all_of(part.entities, entityIsTrue);
}

} // namespace

class TestDumpDamage : public QObject
{
    Q_OBJECT

private slots:
    void aPrintedTopologyReadsBack()
    {
        for (quint32 seed = 0; seed < seeds(30); ++seed) {
            const Topology device = randomTopology(seed);
            QCOMPARE(misreading(printDump(device), {device}), "");
        }
    }

    void eachDamageIsUndone_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < pasteDamages().size(); ++i)
            QTest::newRow(pasteDamages()[i].name) << i;
    }

    void eachDamageIsUndone()
    {
        QFETCH(int, index);
        for (quint32 seed = 0; seed < seeds(6); ++seed) {
            QRandomGenerator dice(seed);
            const Topology device = randomTopology(seed);
            QCOMPARE(misreading(pasteDamages()[index].apply(printDump(device), dice), {device}), "");
        }
    }

    void forumMarkupIsUndone()
    {
        const QString text = printDump(demoBoard());
        const QList<Topology> expected = *readDump(text);
        QVERIFY(text.contains(" []") && text.contains("[ENABLED]"));
        const auto with = [&](const char *pattern, const char *replacement) {
            return QString(text).replace(QRegularExpression(pattern), replacement);
        };
        QCOMPARE(misreading(with("->", "→").replace("<-", "←").remove(" []"), expected), "");
        QCOMPARE(misreading(with(R"(([\[\]_]))", R"(\\1)"), expected), "");
        QCOMPARE(misreading(with(R"((\[ENABLED\]|\[fmt:.*))", R"(**\1**)"), expected), "");
    }

    void publicDumpsSurviveEachDamage_data() { eachDamageIsUndone_data(); }

    void publicDumpsSurviveEachDamage()
    {
        QFETCH(int, index);
        if (publicDumps().isEmpty())
            QSKIP("The public dumps are not beside the checkout.");
        QRandomGenerator dice(seeds(1));
        QStringList faults;
        qsizetype tried = 0;
        for (const QString &path : publicDumps()) {
            const QString text = QString::fromUtf8(contentsOf(path)).remove('\r');
            const auto expected = readDump(text);
            QVERIFY2(expected, qPrintable(path));
            // Warnings hold line numbers, and the largest dumps add only time.
            if (!expected->first().warnings.isEmpty() || text.size() > 12000)
                continue;
            ++tried;
            if (const QString fault = misreading(pasteDamages()[index].apply(text, dice), *expected); !fault.isEmpty())
                faults.append(path.section('/', -1) + ": " + fault);
        }
        for (const QString &fault : std::as_const(faults))
            QTest::qFail(qPrintable(fault), __FILE__, __LINE__);
        QVERIFY2(tried >= publicDumps().size() * 3 / 4,
                 qPrintable(QString::number(tried) + " dumps read without a warning"));
    }

    void damagesCombine()
    {
        QStringList faults;
        quint32 excused = 0;
        for (quint32 seed = 0; seed < seeds(150); ++seed) {
            QRandomGenerator dice(seed);
            const Topology device = randomTopology(seed, {.entities = 6, .links = 8});
            QString text = printDump(device);
            QStringList applied;
            bool wrapped = false;
            for (int stage = Damage::Console; stage <= Damage::Transport; ++stage) {
                QList<Damage> choices = pasteDamages();
                choices.removeIf([&](const Damage &damage) { return damage.stage != stage; });
                if (dice.bounded(3) > 0) {
                    const Damage &damage = choices[dice.bounded(int(choices.size()))];
                    text = damage.apply(text, dice);
                    applied.append(damage.name);
                    wrapped = wrapped || stage == Damage::Wrap;
                }
            }
            // Once an insertion is itself broken up, nothing shows where the line goes on: a warning must do.
            const bool interleaved = wrapped || applied.contains("replies") || applied.contains("prompts");
            const bool lossy =
                (applied.contains("kernel messages") && interleaved) || (applied.contains("colours") && wrapped);
            if (const auto devices = readDump(text); lossy && devices && !devices->first().warnings.isEmpty()) {
                ++excused;
                continue;
            }
            if (const QString fault = misreading(text, {device}); !fault.isEmpty())
                faults.append(QString::number(seed) + ' ' + applied.join(", ") + ": " + fault);
        }
        for (const QString &fault : std::as_const(faults))
            QTest::qFail(qPrintable(fault), __FILE__, __LINE__);
        QVERIFY2(excused <= seeds(30), qPrintable(QString::number(excused) + " pastes were read only with a warning"));
    }

    void aWrappedKernelMessageInAHeaderValueWarns()
    {
        const QString text = printDump(demoBoard());
        const QString model = demoBoard().info.model;
        for (const qsizetype cut : {qsizetype(3), model.size()}) {
            const auto read = [&](const QString &message) {
                return readDump(QString(text).insert(text.indexOf(model) + cut, message))->first();
            };
            const Topology whole = read("[  812.004417] usb 1-1: found\n");
            QCOMPARE(whole.info.model, model);
            QCOMPARE(whole.warnings, QStringList());
            QCOMPARE(read("[  812.004417] usb 1-1:\nfound\n").warnings.filter("model").size(), 1);
        }
    }

    void aWarningCountsTheLinesOfTheEncodedMail()
    {
        QString text = printDump(demoBoard());
        text.insert(text.indexOf("\n- entity", text.indexOf("pad0")), "\n...");
        text.replace("\t", "=09").replace("subtype", "sub=\nty=\npe");
        const qsizetype line = text.first(text.indexOf("...")).count('\n') + 1;
        const QString warning = readDump(text)->first().warnings.value(0);
        QVERIFY2(warning.startsWith(QString("Line %1 ").arg(line)), qPrintable(warning));
    }

    void foldingAtAnyColumnIsUndone()
    {
        for (int column = 12; column <= 130; ++column) {
            const Topology device = randomTopology(column + seeds(1), {.entities = 6, .links = 8});
            const QString fault = misreading(foldedAt(printDump(device), column), {device});
            QVERIFY2(fault.isEmpty(), qPrintable(QString::number(column) + ": " + fault));
        }
    }

    void everyTruncationWarnsOrReadsRight()
    {
        const QString text = QString::fromUtf8(contentsOf(QMC_SOURCE_DIR "/tests/fixtures/dump-streams.txt"));
        const Topology whole = readDump(text)->first();
        QCOMPARE(whole.warnings, QStringList());
        for (qsizetype cut = 0; cut < text.size(); ++cut) {
            for (const QString &piece : {text.first(cut), text.sliced(cut)}) {
                const auto devices = readDump(piece);
                if (!devices) {
                    QVERIFY(!piece.contains("- entity 11: acme vbi (1 pad, 1 link)") &&
                            !piece.contains("- entity 1: acme-rx (3 pads, 3 links, 2 routes)"));
                    continue;
                }
                const Topology &part = devices->first();
                QVERIFY2(isPartOf(part, whole), qPrintable(piece));
                // A dump without any header is whole as far as anyone can tell.
                DeviceInfo info = part.info;
                info.path = whole.info.path;
                const bool right = part.entities == whole.entities && part.links == whole.links &&
                                   (info == whole.info || part.info == DeviceInfo());
                QVERIFY2(right || !part.warnings.isEmpty(), qPrintable(piece));
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestDumpDamage)
#include "test_dump_damage.moc"
