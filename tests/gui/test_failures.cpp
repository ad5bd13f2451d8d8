#include "app/window/device_bar.h"
#include "core/device/offline/demo_device.h"
#include "tests/gui/support/preview_probe.h"
#include "tests/gui/support/scripted_demo.h"
#include "tests/support/timers.h"

#include <QComboBox>

#include <cerrno>

using namespace qmc;
using namespace qmc::test;

class TestFailures : public QObject
{
    Q_OBJECT

private slots:
    void failedSwitchOverIsRolledBack()
    {
        Demo demo;
        demo.script.refuse(SetLink{demo.frontIsp, true}, EIO);
        demo.click(demo.frontIsp);
        QCOMPARE(demo.script.received().last(), Change(SetLink{demo.rearIsp, true}));
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(demo.banner().contains("csi2-rx1"));
        QVERIFY(!demo.editor().history().canUndo());
    }

    void aRefusedSecondLinkOffersToSwitchOver()
    {
        Demo demo;
        demo.script.refuseWhileEnabled(SetLink{demo.rearRaw, true}, demo.rearIsp, EBUSY);
        demo.click(demo.rearRaw);
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(demo.press("Switch over"));
        QVERIFY(demo.isEnabled(demo.rearRaw) && !demo.isEnabled(demo.rearIsp));
        QCOMPARE(demo.banner(), "");
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.topology(), demoBoard());

        demo.script.refuse(SetLink{demo.frontRaw, false}, EIO);
        demo.click(demo.frontRaw);
        QVERIFY(!demo.banner().isEmpty() && !demo.button("Switch over"));
    }

    void aConnectIsOneStep()
    {
        Demo demo;
        const ConnectRequest request{
            findPaths(demo.topology(), demo.entity("front-cam 2-0036"), demo.entity("main output"))};
        QList<LogEntry> log;
        connect(&demo.editor(), &Editor::logged, this, [&](const QList<LogEntry> &entries) { log = entries; });
        demo.editor().connectPath("Front", request);
        QVERIFY(demo.settle() && demo.isEnabled(demo.frontIsp));
        QCOMPARE(log.size(), demo.script.received().size());
        QCOMPARE(demo.editor().history().undoText(), "Front");
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.topology(), demoBoard());

        Demo locked({.readOnly = true});
        locked.editor().connectPath("Front", request);
        QVERIFY(locked.settle());
        QVERIFY(locked.banner().startsWith("Not sent: Front.") && locked.script.received().isEmpty());
    }

    void aSlowChangeShowsItsStepAndCanBeCancelled()
    {
        Demo demo;
        demo.script.hold();
        demo.editor().toggle(demo.frontIsp);
        const bool shown =
            eventually([&] { return demo.status().startsWith("Step 1 of 2: Disable") && demo.button("Cancel"); });
        if (shown)
            demo.button("Cancel")->click();
        demo.script.resume();
        QVERIFY(shown && demo.settle());
        QCOMPARE(demo.banner(), "Cancelled. The earlier steps were rolled back: the device is as it was.");
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(!demo.button("Cancel") && !demo.editor().history().canUndo());
        demo.click(demo.frontIsp);
        QVERIFY(demo.isEnabled(demo.frontIsp));
    }

    void aConnectAsksAgainBeforeItDisablesWhatWasNotShown()
    {
        Demo demo;
        demo.script.refuseWhileEnabled(SetLink{demo.rearRaw, true}, demo.rearIsp, EBUSY);
        clickPlayButton(demo, "rear raw");
        QVERIFY(eventually([&] { return demo.press("Connect and play"); }));
        QVERIFY2(demo.banner().contains("\"main output\" loses its source"), qPrintable(demo.banner()));
        QCOMPARE(demo.topology(), demoBoard());
        QVERIFY(demo.press("Connect anyway") && showsLivePicture(demo) && !demo.isEnabled(demo.rearIsp));
    }

    void aRefusedQuestionIsNotTakenForAnUnsupportedOne()
    {
        Demo demo;
        const auto codes = [&] { return demo.named<QComboBox>("Bus code")->count(); };
        demo.click(PadId{demo.entity("scaler"), 0});
        QVERIFY(eventually([&] { return codes() > 50; }));

        demo.script.answerBusCodes(Failure{Cause::Refused, "No such luck."});
        demo.click(PadId{demo.entity("isp"), 0});
        QVERIFY(eventually([&] { return demo.shows("The choices could not be read. No such luck."); }));
        QCOMPARE(codes(), 1);

        demo.script.answerBusCodes(QStringList{"SRGGB10_1X10", "Y8_1X8"});
        demo.script.changeFromOutside(SetLink{demo.rearRaw, true});
        QVERIFY(eventually([&] { return codes() == 2; }));
        QVERIFY(!demo.shows("No such luck."));
    }

    void refusedUndoStaysOnTheStack()
    {
        Demo demo;
        demo.click(demo.rearRaw);
        QVERIFY(demo.startStream());
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(demo.banner().contains("streaming"));
        QCOMPARE(demo.script.received().size(), 1);
        QTest::mouseClick(demo.button("Simulate streaming"), Qt::LeftButton);
        QVERIFY(eventually([&] { return demo.topology().streams.isEmpty(); }));
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!demo.isEnabled(demo.rearRaw));
    }

    void anUnknownOutcomeOutlastsTheOutageAndCanBeUndone()
    {
        Demo demo;
        demo.script.cutAfterNextChange();
        demo.click(demo.frontIsp);
        QVERIFY(eventually([&] { return demo.document().staleness().has_value(); }));
        QVERIFY2(demo.banner().startsWith("No answer to step 1 of 2"), qPrintable(demo.banner()));
        demo.script.setGone(false);
        QVERIFY(eventually([&] { return demo.banner().contains("answers again"); }));
        QVERIFY(demo.banner().contains("may or may not"));
        QVERIFY(!demo.isEnabled(demo.rearIsp) && !demo.isEnabled(demo.frontIsp));
        QCOMPARE(demo.script.received().size(), 1);
        demo.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(demo.topology(), demoBoard());
        QCOMPARE(demo.banner(), "");
    }

    void aStreamsBannerGoesWithTheStream()
    {
        Demo demo;
        QVERIFY(demo.startStream());
        QVERIFY(demo.trigger("Reset links"));
        QVERIFY2(demo.banner().startsWith("Not sent: Reset links."), qPrintable(demo.banner()));
        QTest::mouseClick(demo.button("Simulate streaming"), Qt::LeftButton);
        QVERIFY(eventually([&] { return demo.banner().isEmpty(); }));
    }

    void aFailedRollbackIsLogged()
    {
        Demo demo;
        demo.script.refuse(SetLink{demo.frontIsp, true}, EIO);
        demo.script.refuse(SetLink{demo.rearIsp, true}, EIO);
        QList<LogEntry> log;
        connect(&demo.editor(), &Editor::logged, this, [&](const QList<LogEntry> &entries) { log = entries; });
        demo.click(demo.frontIsp);
        QCOMPARE(log.size(), demo.script.received().size());
        QVERIFY(log.last().failed && log.last().result.startsWith("Rollback failed"));
    }

    void aBoardThatIsDownAtFirstIsTriedAgainButNoRefusedLogin()
    {
        for (const Cause cause : {Cause::DeviceGone, Cause::NoPermission}) {
            const auto tries = std::make_shared<std::atomic<int>>(0);
            TestWindow ui;
            ui.document().open("ssh://board", [=]() -> Result<Source> {
                if (++*tries == 1)
                    return Failure{cause, "Not now."};
                return offlineSource({demoBoard()});
            });
            QVERIFY(eventually([&] { return ui.banner() == "Not now."; }));
            if (cause == Cause::NoPermission) {
                QVERIFY(!hasTimers(ui.document()) && !ui.document().opening() && *tries == 1);
                ui.key(Qt::Key_F5);
            }
            QVERIFY(eventually([&] { return ui.document().isOpen(); }));
            QCOMPARE(ui.banner(), "");
        }
    }

    void goneDeviceIsKeptAndMarkedUntilItReturns()
    {
        Demo demo;
        demo.script.setGone(true);
        QVERIFY(eventually([&] { return demo.banner().contains("gone"); }));
        QVERIFY(demo.find<DeviceBar>()->tags().join(' ').contains("Stale"));
        demo.click(demo.rearRaw);
        QVERIFY(demo.script.received().isEmpty());
        demo.script.setGone(false);
        QVERIFY(eventually([&] { return demo.banner().isEmpty(); }));
        QVERIFY(demo.settle());
        demo.click(demo.rearRaw);
        QVERIFY(demo.isEnabled(demo.rearRaw));
    }
};

QTEST_MAIN(TestFailures)
#include "test_failures.moc"
