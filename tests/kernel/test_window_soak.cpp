#include "tests/gui/support/drawn_links.h"
#include "tests/support/descriptors.h"
#include "tests/support/guest.h"

#include <QRandomGenerator>
#include <QSignalSpy>

using namespace qmc;
using namespace qmc::test;

namespace {

constexpr int soakSteps = 1000;

Change randomFormat(const Topology &topology, QRandomGenerator &random)
{
    QList<SetFormat> formats;
    for (const Entity &entity : topology.entities) {
        for (const Pad &pad : entity.pads) {
            for (const Format &format : pad.formats)
                formats.append({{entity.id, pad.index}, format});
        }
    }
    SetFormat change = formats[random.bounded(formats.size())];
    change.format.width = 32 + random.bounded(1300);
    change.format.height = 32 + random.bounded(700);
    return change;
}

} // namespace

class TestWindowSoak : public QObject
{
    Q_OBJECT

private slots:
    void survivesRandomUse()
    {
        QVERIFY2(inGuest(), "This test unloads drivers: run it through tests/kernel/lab.");
        const quint32 seed = qEnvironmentVariableIsSet("SOAK_SEED") ? qEnvironmentVariableIntValue("SOAK_SEED") : 1;
        QRandomGenerator random(seed);
        TestWindow ui;
        QVERIFY(ui.open(reloadDriver("qmctest")));
        // Painting in software emulation would take most of the time; a small window paints little.
        ui.window().resize(640, 480);
        QVERIFY(agreesWithMediaCtl(ui, "qmctest"));
        const QStringList descriptors = openDescriptors();
        const QSignalSpy accepted(&ui.editor(), &Editor::succeeded);
        const QSignalSpy refused(&ui.editor(), &Editor::failed);
        std::optional<OutsideStream> capture;
        int streams = 0;
        int rebinds = 0;
        for (int step = 0; step < soakSteps; ++step) {
            const Topology topology = ui.topology();
            const int kind = random.bounded(100);
            if (kind < 35) {
                ui.editor().toggle(topology.links[random.bounded(topology.links.size())].id());
            } else if (kind < 50) {
                ui.editor().apply({randomFormat(topology, random)});
            } else if (kind < 83) {
                ui.editor().undo();
            } else if (kind < 91) {
                ui.editor().redo();
            } else if (kind < 94) {
                ui.selection().select(PadId{topology.entities[random.bounded(topology.entities.size())].id, 0});
            } else if (kind < 98 && capture) {
                capture.reset();
            } else if (kind < 98) {
                const QString node =
                    nodeOf(mediaNodeOf("qmctest"), random.bounded(2) == 0 ? "raw capture" : "yuv capture");
                if (capture.emplace().start(node))
                    ++streams;
                else
                    capture.reset();
            } else {
                QVERIFY(setBound("qmctest", false));
                capture.reset();
                QVERIFY(setBound("qmctest", true));
                QVERIFY2(agreesWithMediaCtl(ui, "qmctest"), qPrintable(QString::number(step)));
                ++rebinds;
            }
            QVERIFY(ui.settle());
        }
        capture.reset();
        qInfo("seed %u: %d accepted, %d refused, %d streams, %d rebinds", seed, int(accepted.size()),
              int(refused.size()), streams, rebinds);
        QVERIFY(accepted.size() > soakSteps / 4 && !refused.isEmpty() && streams > 0 && rebinds > 0);
        QVERIFY(agreesWithMediaCtl(ui, "qmctest"));
        QVERIFY(eventually([&] { return ui.topology().streams.isEmpty(); }));
        for (const Entity &entity : QList(ui.topology().entities)) {
            for (const Pad &pad : entity.pads) {
                if (const Format *format = pad.format()) {
                    const QString shown =
                        QString("fmt:%1/%2x%3").arg(format->code).arg(format->width).arg(format->height);
                    const QString real = formatByMediaCtl(mediaNodeOf("qmctest"), {entity.id, pad.index});
                    QVERIFY2(real.contains(shown) || format->width == 0, qPrintable(shown + " against " + real));
                }
            }
        }
        QCOMPARE(descriptorsLeakedSince(descriptors).join(' '), QString());
    }
};

QTEST_MAIN(TestWindowSoak)
#include "test_window_soak.moc"
