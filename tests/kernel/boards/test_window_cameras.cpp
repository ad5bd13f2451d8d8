#include "tests/gui/support/preview_probe.h"
#include "tests/support/guest.h"

#include <QApplication>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString media = "/dev/media0";
const QStringList cameraNodes{"rp1-cfe-csi2-ch0", "rp1-cfe-csi2-ch2", "rp1-cfe-csi2-ch3"};

bool allShowPictures(TestWindow &ui, const QStringList &nodes)
{
    return std::ranges::all_of(nodes, [&](const QString &node) {
        if (!showsLivePicture(ui, node))
            return false;
        const Playback &playback = tileOf(ui, node)->playback();
        const qint64 before = playback.statistics().frames;
        return eventually([&] { return playback.statistics().frames > before + 2; }) &&
               colourAt(ui, 0.5, 0.5, node) == Qt::white;
    });
}

} // namespace

/// For rpi5-fpdlink with its routes shown. Its receiver gives no frame until the nodes of all three cameras stream.
class TestWindowCameras : public QObject
{
    Q_OBJECT

private slots:
    void threeCamerasPlayJoinAndLeave()
    {
        QVERIFY(inGuest() && runTool(QMC_BINARY_DIR "/qmediactl", {"connect", media, "--size", "320x240"}));
        QFile picture("/dev/lab-picture");
        QVERIFY(picture.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && picture.write(QByteArray(320, -1)) > 0);
        const QList<Link> links = linksByMediaCtl(media);
        TestWindow ui;
        QVERIFY(ui.open(media));

        ui.player().play(ui.entity(cameraNodes[1]));
        QVERIFY(allShowPictures(ui, {cameraNodes[1]}));
        ui.player().play({ui.entity(cameraNodes[0]), ui.entity(cameraNodes[2])});
        QVERIFY(allShowPictures(ui, cameraNodes));
        QSet<qsizetype> cameras;
        for (const QString &node : cameraNodes)
            cameras.insert(tileOf(ui, node)->cameraIndex().value_or(-1));
        QCOMPARE(cameras, (QSet<qsizetype>{0, 1, 2}));

        ui.editor().apply({SetNodeFormat{ui.entity(cameraNodes[2]),
                                         *ui.topology().entity(ui.entity(cameraNodes[2]))->video->format}});
        QVERIFY(eventually([&] { return !ui.player().hasFrames(ui.entity(cameraNodes[0])); }));
        QVERIFY(allShowPictures(ui, cameraNodes));

        const EntityId left = ui.entity(cameraNodes[0]);
        ui.player().stop(left);
        QVERIFY(eventually([&] { return tileOf(ui, cameraNodes[1])->playback().claimedNodes().contains(left); }));
        QVERIFY(allShowPictures(ui, cameraNodes.mid(1)));

        ui.player().stop();
        QVERIFY(becomesIdle(ui) && ui.topology().streams.isEmpty());
        QCOMPARE(linksByMediaCtl(media), links);
    }
};

int main(int argc, char *argv[])
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    TestWindowCameras test;
    return QTest::qExec(&test, argc, argv);
}

#include "test_window_cameras.moc"
