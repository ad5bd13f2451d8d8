#include "app/panels/inspector/crop_view.h"
#include "app/panels/inspector/field_syntax.h"
#include "core/device/offline/demo_device.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "tests/gui/support/scripted_device.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/dump_printer.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSlider>

using namespace qmc;
using namespace qmc::test;

namespace {

[[nodiscard]] bool applyText(TestWindow &ui, QLineEdit *field, const QString &text)
{
    field->selectAll();
    QTest::keyClicks(field, text);
    return ui.press("Apply") && ui.settle();
}

[[nodiscard]] bool applyChoice(TestWindow &ui, const QString &field, const QString &text)
{
    return applyText(ui, ui.named<QComboBox>(field)->lineEdit(), text);
}

QString nodeFormat(TestWindow &ui, const QString &node)
{
    return describe(*ui.topology().entity(ui.entity(node))->video->format);
}

bool hasErrors(TestWindow &ui)
{
    return std::ranges::any_of(ui.document().report().findings, &Finding::isError);
}

struct BoardWithModes : OfflineDevice {
    using OfflineDevice::OfflineDevice;

    Result<QStringList> busCodes(PadId /*pad*/, quint32 /*stream*/) override { return QStringList{"SBGGR10_1X10"}; }
    Result<QList<SizeRange>> frameSizes(PadId /*pad*/, quint32 /*stream*/, const QString & /*code*/) override
    {
        return QList<SizeRange>{{1280, 1280, 720, 720}, {640, 640, 480, 480}};
    }
    Result<QList<Fraction>> frameIntervals(PadId /*pad*/, const QString & /*code*/, Size /*size*/) override
    {
        return QList<Fraction>{{1, 15}, {1, 30}};
    }
};

} // namespace

class TestEditing : public QObject
{
    Q_OBJECT

private slots:
    void aFormatIsCarriedDownstreamAsOneStep()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.selection().select(PadId{ui.entity("front-cam 2-0036"), 0});
        QVERIFY(ui.settle());
        QVERIFY(applyChoice(ui, "Size", "640x480"));
        QCOMPARE(nodeFormat(ui, "front raw"), "BG10 640×480");
        QCOMPARE(nodeFormat(ui, "main output"), "NV12 1920×1080");
        QVERIFY(!hasErrors(ui));
        QCOMPARE(ui.editor().history().count(), 1);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.topology(), demoBoard());
    }

    void theSwitchKeepsAnEditToItsPadAndTheLinkOffersTheRemedy()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const LinkId link = ui.link("front-cam 2-0036", 0, "csi2-rx1");
        for (const bool byMenu : {true, false}) {
            ui.selection().select(link.source);
            QVERIFY(ui.settle());
            qobject_cast<QCheckBox *>(ui.button("Carry downstream"))->setChecked(false);
            const QString before = nodeFormat(ui, "front raw");
            QVERIFY(applyChoice(ui, "Size", byMenu ? "640x480" : "1280x720"));
            QCOMPARE(nodeFormat(ui, "front raw"), before);
            QVERIFY(ui.wire(link).failing);

            const QString remedy = ui.document().report().findings.first().remedy->title;
            byMenu ? ui.rightClick(link) : ui.selection().select(link);
            QVERIFY(ui.settle());
            QVERIFY(byMenu ? ui.trigger(remedy) : ui.press(remedy));
            QVERIFY(ui.settle());
            QCOMPARE(nodeFormat(ui, "front raw"), byMenu ? "BG10 640×480" : "BG10 1280×720");
        }
    }

    void anEditOfASinkLeavesWhatIsUpstreamUntilItIsAsked()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const LinkId link = ui.link("front-cam 2-0036", 0, "csi2-rx1");
        ui.selection().select(link.sink);
        QVERIFY(ui.settle());
        QVERIFY(applyChoice(ui, "Size", "640x480"));
        QCOMPARE(nodeFormat(ui, "front raw"), "BG10 640×480");
        QCOMPARE(ui.topology().pad(link.source)->format()->width, 1280U);
        QVERIFY(ui.press("Carry it upstream") && ui.settle());
        QCOMPARE(ui.topology().pad(link.source)->format()->width, 640U);
        QVERIFY(!hasErrors(ui));
    }

    void aNodesSizeIsGivenToIt()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.selection().select(ui.entity("preview output"));
        QVERIFY(ui.settle());
        QVERIFY(applyChoice(ui, "Size", "320x180"));
        QCOMPARE(sizeOf(*ui.topology().pad({ui.entity("scaler"), 1})->format()), (Size{320, 180}));
        QCOMPARE(nodeFormat(ui, "main output"), "NV12 1920×1080");
        QVERIFY(!hasErrors(ui));
    }

    void aNodeDescribesItsFormatsAndBuffers()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.selection().select(ui.entity("main output"));
        QVERIFY(eventually([&] { return ui.shows("3110400 bytes"); }) && ui.shows("1920 bytes"));
        auto *formats = ui.named<QComboBox>("Pixel format");
        QCOMPARE(formats->currentText(), "NV12 · Y/UV 4:2:0");
        QVERIFY(!ui.button("Apply")->isEnabled());
        QCOMPARE(formats->findText(""), 2);
        QVERIFY(formats->findText("YUYV · YUYV 4:2:2") < 2 && formats->findText("RG10", Qt::MatchStartsWith) > 2);
        formats->setCurrentIndex(formats->findText("YUYV · YUYV 4:2:2"));
        QVERIFY(ui.press("Apply") && eventually([&] { return ui.shows("3840 bytes"); }));
        QCOMPARE(nodeFormat(ui, "main output"), "YUYV 1920×1080");
    }

    void aSwitchOverSendsOnlyLinksAndOffersToCarry()
    {
        DeviceScript script;
        TestWindow ui;
        QVERIFY(ui.open(script.opener(demoBoard())));
        ui.click(ui.link("csi2-rx1", 1, "isp"));
        QCOMPARE(script.received().size(), 2);
        QVERIFY(hasErrors(ui));
        QVERIFY(ui.press("Carry the format downstream") && ui.settle());
        QVERIFY(!hasErrors(ui));
        QCOMPARE(nodeFormat(ui, "main output"), "NV12 1280×720");
    }

    void modeAndRateComeFromLists()
    {
        TestWindow ui;
        QVERIFY(ui.open([] {
            Source source;
            source.add(std::make_unique<BoardWithModes>(demoBoard()), demoBoard().info);
            return Result<Source>(std::move(source));
        }));
        const PadId pad{ui.entity("front-cam 2-0036"), 0};
        ui.selection().select(pad.entity);
        QVERIFY(ui.settle());
        auto *mode = ui.named<QComboBox>("Mode");
        QVERIFY(eventually([&] { return mode->count() > 1; }));
        QCOMPARE(mode->currentText(), "1280×720 SBGGR10_1X10");
        QCOMPARE(ui.named<QComboBox>("Rate")->currentText(), "30");
        QCOMPARE(ui.named<QComboBox>("Rate")->itemText(1), "15");
        mode->setCurrentIndex(mode->findText("640×480 SBGGR10_1X10"));
        QVERIFY(applyChoice(ui, "Rate", "15"));
        QCOMPARE(nodeFormat(ui, "front raw"), "BG10 640×480");
        QCOMPARE(ui.topology().pad(pad)->format()->interval, (Fraction{1, 15}));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.topology(), demoBoard());
    }

    void aCropIsDraggedOrTyped()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const PadId pad{ui.entity("scaler"), 0};
        ui.selection().select(pad);
        QVERIFY(ui.settle());
        QVERIFY(!ui.named<QComboBox>("Colorspace"));
        QVERIFY(ui.press("Field and colorimetry") && ui.named<QComboBox>("Colorspace"));
        QVERIFY(applyText(ui, ui.named<QLineEdit>("Crop"), "10,10,800,450"));
        QCOMPARE(ui.topology().pad(pad)->format()->crop, (Rect{10, 10, 800, 450}));
        QVERIFY(!hasErrors(ui));

        auto *view = ui.find<CropView>();
        const auto drag = [view](QPointF from, QPointF to) {
            QTest::mousePress(view, Qt::LeftButton, {}, view->pointOf(from).toPoint());
            QTest::mouseMove(view, view->pointOf(to).toPoint());
            QTest::mouseRelease(view, Qt::LeftButton, {}, view->pointOf(to).toPoint());
        };
        drag({400, 200}, {1900, 1070});
        QCOMPARE(ui.named<QLineEdit>("Crop")->text(), "(1120,630)/800×450");
        drag({1120, 630}, {-50, -50});
        QCOMPARE(ui.named<QLineEdit>("Crop")->text(), "(0,0)/1920×1080");
        QCOMPARE(ui.topology().pad(pad)->format()->crop, (Rect{10, 10, 800, 450}));
    }

    void fieldsTakeWhatPeopleType()
    {
        for (const char *text : {"10,20,200,100", "(10,20)/200x100", "10 20 200 100", "10, 20, 200×100"})
            QCOMPARE(parseRectField(text).valueOr({}), (Rect{10, 20, 200, 100}));
        QCOMPARE(parseRectField("200 x 100").valueOr({}), (Rect{0, 0, 200, 100}));
        QCOMPARE(parseIntervalField("15").valueOr({}), (Fraction{1, 15}));
        QCOMPARE(parseIntervalField("12.5 fps").valueOr({}), (Fraction{2, 25}));
        QCOMPARE(parseIntervalField("1001/30000").valueOr({}), (Fraction{1001, 30000}));
        QVERIFY(!parseRectField("10,20,200") && !parseIntervalField("0") && !parseIntervalField("fast"));
    }

    void aSliderActsWhileItIsDraggedAndIsOneStep()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const EntityId sensor = ui.entity("rear-cam 1-0010");
        ui.selection().select(sensor);
        QVERIFY(eventually([&] { return ui.named<QSlider>("Exposure") != nullptr; }));
        auto *slider = ui.named<QSlider>("Exposure");
        const auto exposure = [&] {
            return std::get<qint64>(*controlNamed(ui.topology().entity(sensor)->controls, "exposure")->value);
        };
        for (const int last : {300, 600}) {
            slider->setSliderDown(true);
            for (int position = last - 50; position <= last; ++position)
                slider->setSliderPosition(position);
            QVERIFY(ui.settle());
            QCOMPARE(exposure(), last + 4);
            slider->setSliderDown(false);
        }
        QCOMPARE(ui.editor().history().count(), 2);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(exposure(), 304);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(exposure(), 1000);
    }

    void theCommandsOfAPostAreOffered()
    {
        TestWindow ui;
        ui.document().openPasted(printDump(demoBoard()).toUtf8() +
                                 "$ media-ctl -l '\"csi2-rx0\":1->\"rear raw\":0[1]'\n");
        QVERIFY(eventually([&] { return ui.button("Apply the commands…") != nullptr; }));
        const LinkId link = ui.link("csi2-rx0", 1, "rear raw");
        QVERIFY(!ui.isEnabled(link) && ui.press("Apply the commands…"));
        QVERIFY(eventually([&] { return ui.press("Apply"); }) && ui.settle());
        QVERIFY(ui.isEnabled(link));
    }

    void undoSurvivesALookAtTheOtherDevice()
    {
        TestWindow ui;
        const auto opener = [] { return Result<Source>(offlineSource({demoBoard(), demoBoard()})); };
        QVERIFY(ui.open(opener));
        ui.click(ui.link("csi2-rx0", 1, "rear raw"));
        ui.click(ui.link("isp", 2, "3a statistics"));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        for (const int device : {1, 0}) {
            ui.document().chooseDevice(device);
            QVERIFY(eventually([&] { return ui.document().deviceIndex() == device; }) && ui.settle());
            QCOMPARE(ui.editor().history().canUndo(), device == 0);
            QCOMPARE(ui.editor().history().canRedo(), device == 0);
        }
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.topology(), demoBoard());
        QVERIFY(ui.open(opener));
        QCOMPARE(ui.editor().history().count(), 0);
    }
};

QTEST_MAIN(TestEditing)
#include "test_editing.moc"
