#include "core/device/kernel/locator.h"
#include "tests/gui/support/log_probe.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/graph_builder.h"
#include "tests/support/large_boards.h"

using namespace qmc;
using namespace qmc::test;

namespace {

/// A driver whose links are as on the demo board each time that it is loaded.
class ReloadingDevice : public DemoDevice
{
public:
    explicit ReloadingDevice(const std::atomic<bool> &gone) : DemoDevice(demoBoard()), m_gone(gone) {}

    Result<Topology> read() override
    {
        if (!m_gone)
            return DemoDevice::read();
        for (const Link &link : demoBoard().links)
            deliver({}, {SetLink{link.id(), link.isEnabled()}});
        return deviceGone("/dev/media0");
    }

private:
    const std::atomic<bool> &m_gone;
};

struct Unloadable {
    std::atomic<bool> gone = false;
};

struct Reloading : Unloadable, TestWindow {
    explicit Reloading(const Options &options = Options()) : TestWindow(options)
    {
        const auto opener = [this] {
            Source source;
            source.add(std::make_unique<ReloadingDevice>(gone), demoBoard().info);
            return source;
        };
        if (!open(opener))
            qFatal("The demo board did not open.");
        rearRaw = link("csi2-rx0", 1, "rear raw");
    }

    bool reload()
    {
        for (const bool isGone : {true, false}) {
            gone = isGone;
            document().refresh();
            if (!eventually([&] { return document().staleness().has_value() == isGone; }))
                return false;
        }
        return true;
    }

    /// Waits for all that has been asked of the device so far.
    bool drain()
    {
        bool answered = false;
        document().ask(&window(), [](MediaDevice &) { return true; }, [&](bool) { answered = true; });
        return eventually([&] { return answered; }) && settle();
    }

    LinkId rearRaw;
};

} // namespace

class TestHistory : public QObject
{
    Q_OBJECT

private slots:
    void logTellsOursFromOthers()
    {
        Demo demo;
        demo.click(demo.rearRaw);
        demo.script.changeFromOutside(SetLink{demo.frontRaw, false});
        QVERIFY(logEndsWith(demo, "From outside"));
        demo.editor().undo();
        QVERIFY(demo.settle() && demo.startStream());
        demo.editor().toggle(demo.rearIsp);
        QVERIFY(logEndsWith(demo, "Refused$"));
        QStringList results = logLines(demo);
        QVERIFY2(results.value(1).contains("\"front raw\":0 changed from enabled to disabled"), qPrintable(results[1]));
        QVERIFY(results.value(3).contains("started streaming"));
        results.replaceInStrings(QRegularExpression(".* \\| "), "");
        QCOMPARE(results, (QStringList{"Done", "From outside", "Done", "", "Refused"}));
    }

    void aRefusalByTheDriverHasOneRow()
    {
        Demo demo;
        demo.script.refuse(SetLink{demo.rearRaw, true}, EINVAL);
        demo.click(demo.rearRaw);
        QVERIFY(!demo.banner().isEmpty());
        QCOMPARE(logLines(demo).size(), 1);
    }

    void ourPreviewIsOurs()
    {
        Demo demo;
        demo.player().play(demo.entity("main output"));
        QVERIFY(logEndsWith(demo, "started streaming.*By this window"));
        demo.player().stop();
        QVERIFY(logEndsWith(demo, "stopped streaming.*By this window"));
    }

    void eachRefusedStreamHasOneRow()
    {
        Demo demo;
        demo.script.changeFromOutside(SetFormat{{demo.entity("scaler"), 0}, busFormat("YUYV8_1X16", 64, 48)});
        QVERIFY(logEndsWith(demo, "From outside"));
        for (const int tries : {1, 2}) {
            demo.player().play(demo.entity("main output"));
            QVERIFY(eventually([&] { return demo.player().isIdle(); }));
            QCOMPARE(logLines(demo).filter("refused to stream").size(), tries);
        }
    }

    void anyRowCanBeComparedWithAndRestored()
    {
        Demo demo;
        demo.click(demo.rearRaw);
        demo.script.changeFromOutside(SetLink{demo.frontRaw, false});
        QVERIFY(logEndsWith(demo, "From outside"));
        QVERIFY(compareWithLogRow(demo, 1, "after"));
        QCOMPARE(demo.comparison().differences().size(), 0);
        QVERIFY(!demo.button("Restore…")->isEnabled());
        QVERIFY(compareWithLogRow(demo, 0, "after"));
        const QAbstractItemModel *table = demo.find<DifferencesPanel>()->model();
        QCOMPARE(table->rowCount(), 1);
        QCOMPARE(table->index(0, 1).data(), "disabled");
        QCOMPARE(table->index(0, 2).data(), "enabled");
        QVERIFY(compareWithLogRow(demo, 0, "before"));
        QCOMPARE(table->rowCount(), 2);
        QVERIFY(restoreCompared(demo));
        QCOMPARE(demo.topology(), demoBoard());
        QCOMPARE(table->rowCount(), 0);

        QVERIFY(demo.open(crossbarBoard(1, 1, 2)));
        demo.find<LogPanel>()->selectRow(1);
        QVERIFY(!demo.trigger("Compare with the state after this"));
    }

    void whatOnlyOneSideHasIsInTheTableToo()
    {
        Demo demo;
        Topology other = demoBoard();
        other.links.removeIf([&](const Link &link) { return link.id() == demo.rearRaw; });
        demo.comparison().start("other", other);
        const QAbstractItemModel *table = demo.find<DifferencesPanel>()->model();
        QVERIFY(eventually([&] { return table->rowCount() == 1; }));
        QCOMPARE(table->headerData(2, Qt::Horizontal), "In other");
        QCOMPARE(table->index(0, 1).data(), "present");
        QCOMPARE(table->index(0, 2).data(), "not found");
    }

    void logIsBoundedAndKeepsTheNewest()
    {
        for (const auto &[board, most] : {std::pair{demoBoard(), Log::maxRows}, {crossbarBoard(8, 8, 64), 200}}) {
            Document document;
            Comparison comparison(document);
            const LogPanel panel(document, comparison);
            document.log().setState(board);
            const qsizetype count = most + 50;
            for (qsizetype number = 1; number <= count; ++number)
                document.log().addRefusal({Cause::Refused, QString::number(number)});
            const int rows = panel.model()->rowCount();
            QCOMPARE(rows, document.log().rows().size());
            QVERIFY(rows <= most && rows > most / 2);
            QCOMPARE(panel.model()->index(0, 1).data().toInt(), count - rows + 1);
            QCOMPARE(panel.model()->index(rows - 1, 1).data().toInt(), count);
        }
    }

    void aReloadBringsAnOfferThatCanBecomeAutomatic()
    {
        Reloading ui;
        QVERIFY(ui.reload() && ui.drain());
        QCOMPARE(ui.banner(), "");
        ui.click(ui.rearRaw);
        QVERIFY(ui.reload() && eventually([&] { return ui.button("Restore the set-up"); }));
        QVERIFY(!ui.isEnabled(ui.rearRaw));
        QVERIFY(ui.press("Restore the set-up") && eventually([&] { return ui.banner().contains("is restored"); }));
        QVERIFY(ui.isEnabled(ui.rearRaw));

        QVERIFY(ui.press("Do so after each reload"));
        QVERIFY(ui.reload() && eventually([&] { return ui.banner().contains("is restored"); }));
        QVERIFY(ui.isEnabled(ui.rearRaw));

        QVERIFY(ui.trigger("Restore the set-up after each driver reload"));
        QVERIFY(ui.reload() && eventually([&] { return ui.button("Restore the set-up"); }));
        QVERIFY(!ui.isEnabled(ui.rearRaw));
    }

    void readOnlyRestoresNothing()
    {
        Reloading ui({.readOnly = true});
        const Changes changes{SetLink{ui.rearRaw, true}};
        ui.document().ask(
            &ui.window(), [changes](MediaDevice &device) { return device.apply(changes); }, [](const Outcome &) {});
        QVERIFY(eventually([&] { return ui.isEnabled(ui.rearRaw); }));
        QVERIFY(!ui.trigger("Restore the set-up after each driver reload"));
        QVERIFY(ui.reload() && ui.drain());
        QVERIFY(!ui.isEnabled(ui.rearRaw));
        QCOMPARE(ui.banner(), "");
    }

    void searchCoversTheSourcesOtherDevices()
    {
        TestWindow ui;
        QVERIFY(ui.open([] { return offlineSource({crossbarBoard(1, 1, 2), demoBoard()}); }));
        ui.key(Qt::Key_F, Qt::ControlModifier);
        ui.type("scaler");
        ui.key(Qt::Key_Return);
        QVERIFY(eventually([&] { return entityOf(ui.selection().current()).has_value(); }));
        QCOMPARE(ui.document().deviceIndex(), 1);
        QCOMPARE(entityOf(ui.selection().current()), ui.entity("scaler"));
    }

    void anErrorGoesWhenTheUserMovesOn()
    {
        Demo demo;
        emit demo.editor().failed(badInput("That is no size."));
        demo.click(demo.entity("isp"));
        QCOMPARE(demo.banner(), "");

        emit demo.editor().failed(badInput("That is no size."));
        emit demo.find<Finder>()->notFound("Nothing is called so.");
        demo.script.hold();
        demo.editor().toggle(demo.rearRaw);
        const QString meanwhile = demo.banner() + demo.status();
        demo.script.resume();
        QCOMPARE(meanwhile, "");
        QVERIFY(demo.settle());
        QCOMPARE(logLines(demo).size(), 1);
    }

    void demoSaysWhenItStandsIn()
    {
        if (!kernel::mediaNodePaths().isEmpty())
            QSKIP("This machine has a media device.");
        TestWindow ui;
        QVERIFY(ui.open(QString()) && ui.shows("No media device was found"));
        QVERIFY(ui.open("demo") && !ui.shows("No media device was found"));
    }

    void everyExampleOpensWithItsCamerasConnected()
    {
        TestWindow ui;
        for (const Example &example : examples()) {
            QVERIFY2(ui.trigger(example.title) && ui.document().sourceName() == example.title, qPrintable(ui.banner()));
            QCOMPARE(ui.banner(), "");
            QVERIFY2(std::ranges::any_of(ui.document().report().verdicts,
                                         [](const Verdict &verdict) { return verdict.state == Verdict::State::Ready; }),
                     qPrintable(example.name));
        }
    }
};

QTEST_MAIN(TestHistory)
#include "test_history.moc"
