#include "app/cli/cli.h"
#include "tests/gui/support/preview_probe.h"
#include "tests/support/guest.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDir>

using namespace qmc;
using namespace qmc::test;

namespace {

bool photograph(QWidget &widget, const QString &path, int afterMs = 500)
{
    QTest::qWait(afterMs);
    return widget.grab().save(path);
}

bool photographPreview(const QString &source, const QString &node, const QString &sensor, const QString &path)
{
    TestWindow ui;
    if (!ui.open(source))
        return false;
    clickPlayButton(ui, node);
    if (!showsLivePicture(ui) || !eventually([&] { return tileOf(ui)->playback().statistics().frames > 30; }))
        return false;
    ui.selection().select(ui.entity(sensor));
    return photograph(ui.window(), path);
}

bool photographCameras(const QString &path)
{
    TestWindow ui;
    if (!ui.open("demo"))
        return false;
    ui.player().play({ui.entity("main output"), ui.entity("front raw")});
    return eventually([&] {
               return ui.player().hasFrames(ui.entity("front raw")) && ui.player().hasFrames(ui.entity("main output"));
           }) &&
           photograph(ui.window(), path, 1500);
}

bool photographVimc(const QDir &folder)
{
    TestWindow ui;
    if (!ui.open(mediaNodeOf("vimc")) || !ui.trigger("Dark"))
        return false;
    ui.click(PadId{ui.entity("Sensor A"), 0});
    ui.key(Qt::Key_P, Qt::ControlModifier);
    if (!photograph(ui.window(), folder.filePath("problems.png")) || !ui.trigger("Light"))
        return false;
    ui.player().play(ui.entity("RGB/YUV Capture"), Player::KernelDebug::On);
    if (!explains(ui, "The stream was refused") || !photograph(ui.window(), folder.filePath("refused.png")))
        return false;
    ui.click(ui.entity("Sensor B"));
    ui.key(Qt::Key_K, Qt::ControlModifier);
    if (!eventually([&] { return ui.named<QComboBox>("To") != nullptr; }))
        qFatal("The connect dialog did not open.");
    auto *target = ui.named<QComboBox>("To");
    target->setCurrentIndex(target->findData(ui.entity("RGB/YUV Capture")));
    return eventually([&] { return ui.button("Apply")->isEnabled(); }) &&
           photograph(*target->window(), folder.filePath("connect.png"));
}

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    qmc::installTranslations(QLocale::c());
    const QDir folder(QApplication::arguments().value(1));
    bool taken = false;
    if (!inGuest())
        taken = photographCameras(folder.filePath("window.png"));
    else if (QApplication::arguments().value(2) == "walk-through")
        taken = photographPreview(mediaNodeOf("vimc"), "RGB/YUV Capture", "Sensor A",
                                  folder.filePath("walk-through-window.png"));
    else
        taken = photographVimc(folder);
    return taken ? 0 : 1;
}
