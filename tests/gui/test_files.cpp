#include "app/window/display.h"
#include "core/device/offline/demo_device.h"
#include "core/text/snapshot/snapshot.h"
#include "core/text/topology_file.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/dump_printer.h"
#include "tests/support/large_boards.h"
#include "tests/support/samples.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>

#include <csignal>

#include <sys/resource.h>

using namespace qmc;
using namespace qmc::test;

namespace {

void answerQuestion(QMessageBox::StandardButton answer)
{
    whenDialogOpens([answer](QDialog &dialog) { qobject_cast<QMessageBox *>(&dialog)->button(answer)->click(); });
}

/// While it lives, no file can grow, as on a full disk.
auto fillTheDisk()
{
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    const rlimit none{0, limit.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &none);
    return qScopeGuard([limit] { setrlimit(RLIMIT_FSIZE, &limit); });
}

} // namespace

class TestFiles : public QObject
{
    Q_OBJECT

    QString write(const QString &name, const QByteArray &contents)
    {
        const QString path = m_folder.filePath(name);
        return writeOutput(path, contents) ? QString() : path;
    }

    QTemporaryDir m_folder;

private slots:
    void opensByDialogPasteDropAndRecent()
    {
        TestWindow ui;
        const QString dump = write("board.txt", printDump(demoBoard()).toUtf8());
        chooseFile(dump);
        QVERIFY(ui.trigger("Open…"));
        QCOMPARE(ui.topology().entities.size(), 15);

        QGuiApplication::clipboard()->setText(printDump(crossbarBoard(1, 1, 2)));
        QT_IGNORE_DEPRECATIONS(QApplication::setActiveWindow(&ui.window());)
        ui.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(ui.topology().entities.size(), 3);

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(write("large.json", writeSnapshot({largeBoard()})))});
        const QPoint onCanvas = ui.canvas().mapTo(&ui.window(), QPoint(50, 50));
        QDragEnterEvent enter(onCanvas, Qt::CopyAction, &data, {}, {});
        QDropEvent drop(onCanvas, Qt::CopyAction, &data, {}, {});
        QCoreApplication::sendEvent(ui.window().windowHandle(), &enter);
        QCoreApplication::sendEvent(ui.window().windowHandle(), &drop);
        QVERIFY(ui.settle());
        QCOMPARE(ui.topology().entities.size(), 70);

        for (QMenu *menu : ui.window().findChildren<QMenu *>())
            emit menu->aboutToShow();
        QVERIFY(ui.trigger(dump));
        QCOMPARE(ui.topology().entities.size(), 15);
    }

    void badInputLeavesWhatIsOpen()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        QGuiApplication::clipboard()->setText("digraph board {\n\trankdir=TB\n\tn00000001 [label=\"a\"]\n}\n");
        ui.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY2(ui.banner().contains("media-ctl -p"), qPrintable(ui.banner()));
        QCOMPARE(ui.topology(), demoBoard());
    }

    void aLongWarningTakesRoomFromTheGraphAndNotFromTheScreen()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const QSize size = ui.window().size();
        const int canvasHeight = ui.canvas().height();
        ui.find<Banner>()->showMessage(StatusKind::Warning, QString("word ").repeated(2000));
        QTRY_VERIFY(ui.canvas().height() < canvasHeight);
        QVERIFY(ui.settle());
        QCOMPARE(ui.window().size(), size);
    }

    void partialDumpWarns()
    {
        TestWindow ui;
        const QString dump = printDump(demoBoard());
        QVERIFY(ui.open(write("cut.txt", dump.left(dump.indexOf("- entity 9")).toUtf8())));
        QVERIFY(ui.card(ui.entity("isp")).placeholder);
        QVERIFY(ui.banner().contains("isp"));
    }

    void closingAsksAndSavesEveryDevice()
    {
        TestWindow ui;
        QVERIFY(ui.open(write("two.json", writeSnapshot({demoBoard(), crossbarBoard(1, 1, 2)}))));
        const LinkId link = ui.link("csi2-rx0", 1, "rear raw");
        ui.click(link);
        auto *devices = ui.find<DevicesPanel>();
        QTest::mouseClick(devices->viewport(), Qt::LeftButton, {}, devices->visualItemRect(devices->item(1)).center());
        QVERIFY(eventually([&] { return ui.topology().info.driver == "crossbar"; }));

        answerQuestion(QMessageBox::Cancel);
        QVERIFY(!ui.window().close());
        const QString saved = m_folder.filePath("edited.json");
        answerQuestion(QMessageBox::Save);
        chooseFile(saved);
        QVERIFY(ui.window().close());
        const Result<QList<Topology>> devicesSaved = readSnapshot(contentsOf(saved));
        QVERIFY(devicesSaved);
        QCOMPARE(devicesSaved->size(), 2);
        QVERIFY(devicesSaved->first().link(link)->isEnabled());
    }

    void fullDiskLosesNothing()
    {
        const QByteArray original = writeSnapshot({demoBoard()});
        const QString path = write("kept.json", original);
        const QString settingsPath = m_folder.filePath("full.conf");
        TestWindow ui({.settingsPath = settingsPath});
        QVERIFY(ui.open(path));
        ui.click(ui.link("csi2-rx0", 1, "rear raw"));
        const QByteArray settings = contentsOf(settingsPath);
        MaybeFailure failure;
        {
            const auto full = fillTheDisk();
            failure = ui.document().saveOffline(path);
            const QPoint header = ui.pointOf(ui.entity("scaler"));
            ui.drag(header, header + QPoint(0, -30));
        }
        QVERIFY(failure && failure->message.contains("kept.json"));
        QCOMPARE(contentsOf(path), original);
        QVERIFY(ui.document().isModified());
        QVERIFY2(ui.banner().contains("could not be saved"), qPrintable(ui.banner()));
        QCOMPARE(contentsOf(settingsPath), settings);
        QVERIFY(ui.trigger("Dark"));
        QVERIFY(contentsOf(settingsPath).contains("[positions]"));
    }

    void damagedSettingsAreKeptAndReported()
    {
        const QByteArray damaged = "[view]\ntheme=dark\nthis line is \x01 garbage\n[positions]\nabc-auto-lr={\"cut\n";
        const QString path = write("damaged.conf", damaged);
        TestWindow ui({.settingsPath = path});
        QVERIFY(ui.open("demo"));
        QVERIFY(ui.banner().contains("damaged.conf.damaged"));
        QCOMPARE(contentsOf(path + ".damaged"), damaged);
        QCOMPARE(currentTheme().kind, Theme::Kind::Dark);
        QVERIFY(!Settings(path).loadProblem());
        QCOMPARE(Settings(path).value("view/theme"), "dark");
    }

    void settingsOfVersion1OpenWhole()
    {
        TestWindow ui(
            {.settingsPath = write("v1.conf", contentsOf(QMC_SOURCE_DIR "/tests/fixtures/settings-v1.conf"))});
        QVERIFY(ui.open("demo"));
        QCOMPARE(ui.banner(), QString());
        QCOMPARE(currentTheme().kind, Theme::Kind::Dark);
        QCOMPARE(ui.presenter().view().mode, ViewMode::All);
        QCOMPARE(ui.presenter().positions().value("0:isp"), QPointF(600, 700));
        QVERIFY(!ui.named<QWidget>("Legend"));
    }

    void exportsWithoutSelectionAndCopies()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(ui.entity("isp"));
        const QString path = m_folder.filePath("picture.svg");
        QVERIFY(ui.trigger("Export a picture…"));
        chooseFile(path);
        ui.button("Save…")->click();
        QVERIFY(eventually([&] { return ui.status().contains("picture.svg"); }));
        QCOMPARE(contentsOf(path), *exportAs(ExportFormat::Svg, demoBoard(), {}));
        QVERIFY(ui.trigger("Copy the picture"));
        QVERIFY(eventually([] { return QGuiApplication::clipboard()->image().width() > 2000; }));
    }

    void appliesWithAPreviewAndCompares()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const LinkId link = ui.link("csi2-rx0", 1, "rear raw");
        Topology wanted = demoBoard();
        wanted.link(link)->flags = Link::Enabled;
        const QString path = write("wanted.json", writeSnapshot({wanted}));
        chooseFile(path);
        QVERIFY(ui.trigger("Compare with…"));
        QVERIFY(eventually([&] { return ui.comparison().differences().size() == 1; }));
        QVERIFY(ui.canvas().graphScene().emphasisOf(ui.wire(link)).differs);

        chooseFile(path);
        QVERIFY(ui.trigger("Apply a snapshot, dump or script…"));
        QVERIFY(eventually([&] { return ui.button("Apply")->isEnabled(); }));
        QVERIFY(!ui.isEnabled(link));
        ui.button("Apply")->click();
        QVERIFY(ui.settle());
        QCOMPARE(ui.topology(), wanted);
        QVERIFY(!ui.canvas().graphScene().emphasisOf(ui.wire(link)).differs);
    }

    void forwardingIsDetected()
    {
        const auto isForwarded = [](const char *name, const char *value) {
            QProcessEnvironment environment;
            environment.insert(name, value);
            return isForwardedDisplay(environment);
        };
        QVERIFY(isForwarded("DISPLAY", "localhost:10.0"));
        QVERIFY(isForwarded("SSH_CONNECTION", "127.0.0.1 4000 127.0.0.1 22"));
        QVERIFY(!isForwarded("DISPLAY", ":0"));
        QVERIFY(!isForwarded("DISPLAY", "unix:1"));
        QVERIFY(!isForwarded("WAYLAND_DISPLAY", "wayland-0"));
    }

    void forwardedZoomIsOneRepaint()
    {
        TestWindow ui({.settingsPath = write("forwarded.conf", "[view]\nforwarded=on\n")});
        QVERIFY(ui.open("demo"));
        const qreal before = ui.canvas().zoom();
        for (int step = 0; step < 3; ++step)
            ui.canvas().zoomBy(1.25);
        QCOMPARE(ui.canvas().zoom(), before);
        QVERIFY(eventually([&] { return ui.canvas().zoom() != before; }));
        QCOMPARE(ui.canvas().zoom(), before * 1.25 * 1.25 * 1.25);
        QCOMPARE(QApplication::cursorFlashTime(), 0);
    }
};

QTEST_MAIN(TestFiles)
#include "test_files.moc"
