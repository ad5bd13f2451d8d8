#include "core/plan/restore.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/guest.h"

using namespace qmc;
using namespace qmc::test;

/// On the test driver's router, or with LAB_BOARD on that board's entities with several routes.
class TestWindowRoutes : public QObject
{
    Q_OBJECT

private slots:
    void aRouteThatIsDraggedBackLeavesAllAsItWas()
    {
        QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab.");
        const bool onBoard = !qEnvironmentVariableIsEmpty("LAB_BOARD");
        if (!onBoard && !hasTestDriver())
            QSKIP("This kernel has no routes.");
        const QString media = onBoard ? "/dev/media0" : reloadDriver("qmctest");
        // Not the size that a new routing table resets the streams to.
        if (onBoard)
            QVERIFY(runTool(QMC_BINARY_DIR "/qmediactl", {"connect", media, "--size", "320x240"}));
        else
            QVERIFY(mediaCtl(media, {"-V", "'router':0 [fmt:RGB888_1X24/320x240]"}));

        TestWindow ui;
        QVERIFY(ui.open(media));
        int dragged = 0;
        for (const Entity &entity : QList(ui.topology().entities)) {
            if (entity.routes.size() < 2)
                continue;
            const Route route = entity.routes.last();
            const PadId sink{entity.id, route.sinkPad};
            Topology without = ui.topology();
            without.entity(entity.id)->routes.removeLast();
            for (const auto &[pad, stream] :
                 {std::pair{route.sinkPad, route.sinkStream}, {route.sourcePad, route.sourceStream}})
                without.pad({entity.id, pad})->formats.removeIf([id = stream](const Format &f) {
                    return f.stream == id;
                });
            const QString before = mediaCtl(media, {"-p", "-e", entity.name}).output;
            QVERIFY2(before.contains("320x240"), qPrintable(before));

            ui.editor().apply(changesBetween(ui.topology(), without));
            QVERIFY(ui.settle());
            QCOMPARE(ui.topology().entity(entity.id)->routes.size(), entity.routes.size() - 1);
            ui.drag(ui.pointOf(sink), ui.pointOf(PadId{entity.id, route.sourcePad}));
            QVERIFY2(ui.topology().entity(entity.id)->routes == entity.routes, qPrintable(ui.banner()));
            QCOMPARE(mediaCtl(media, {"-p", "-e", entity.name}).output.split('\n'), before.split('\n'));
            qInfo() << "Dragged a route on" << entity.name;
            ++dragged;
        }
        QVERIFY(dragged > 0);
    }
};

QTEST_MAIN(TestWindowRoutes)
#include "test_window_routes.moc"
