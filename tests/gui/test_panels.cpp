#include "app/cli/cli.h"
#include "app/dialogs/matrix_dialog.h"
#include "app/panels/log_panel.h"
#include "app/widgets/elided_combo_box.h"
#include "app/window/device_bar.h"
#include "core/device/offline/demo_device.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/large_boards.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QHelpEvent>
#include <QPushButton>
#include <QTableWidget>
#include <QToolTip>

using namespace qmc;
using namespace qmc::test;

namespace {

QString cell(const QAbstractItemView *view, int row, int column, int role = Qt::DisplayRole)
{
    return view->model()->index(row, column).data(role).toString();
}

void retype(QLineEdit *field, const QString &text)
{
    field->selectAll();
    QTest::keyClicks(field, text);
}

} // namespace

class TestPanels : public QObject
{
    Q_OBJECT

private slots:
    void linkTableWorksFromTheKeyboard()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        auto *table = ui.named<QTableView>("Links");
        const QAbstractItemModelTester tester(table->model());
        ui.key(Qt::Key_L, Qt::ControlModifier);
        ui.type("rear raw");
        QCOMPARE(table->model()->rowCount(), 1);
        ui.key(Qt::Key_Down);
        ui.key(Qt::Key_Space);
        QVERIFY(ui.isEnabled(ui.link("csi2-rx0", 1, "rear raw")));
        QCOMPARE(cell(table, 0, LinkModel::State), "enabled");
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.topology(), demoBoard());

        ui.key(Qt::Key_L, Qt::ControlModifier);
        ui.type("isp rx1");
        ui.key(Qt::Key_Down);
        ui.key(Qt::Key_Space);
        QVERIFY(ui.isEnabled(ui.link("csi2-rx1", 1, "isp")));
        QVERIFY(!ui.isEnabled(ui.link("csi2-rx0", 1, "isp")));
        const QString spoken = cell(table, 0, 0, Qt::AccessibleDescriptionRole);
        for (const char *fact : {"enabled", "SBGGR10_1X10", "SRGGB10_1X10", "/dev/v4l-subdev7", "Problems"})
            QVERIFY2(spoken.contains(fact), fact);
    }

    void linkTableSortsNumbersAsNumbers()
    {
        TestWindow ui;
        QVERIFY(ui.open(crossbarBoard(1, 1, 12)));
        ui.key(Qt::Key_L, Qt::ControlModifier);
        auto *table = ui.named<QTableView>("Links");
        table->sortByColumn(LinkModel::To, Qt::DescendingOrder);
        QCOMPARE(cell(table, 0, LinkModel::To), "capture 11:0");
        QCOMPARE(cell(table, 2, LinkModel::To), "capture 9:0");
    }

    void logHasTheCommandReadyToCopy()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(ui.link("isp", 2, "3a statistics"));
        ui.key(Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(cell(ui.find<LogPanel>(), 0, 2), "Done");
        ui.key(Qt::Key_C, Qt::ControlModifier);
        const QString command = QGuiApplication::clipboard()->text();
        QVERIFY2(command.startsWith("media-ctl") && command.contains("\"3a statistics\":0") && command.contains("[5]"),
                 qPrintable(command));
    }

    void formatIsEditedCheckedAndRemedied()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        const LinkId link = ui.link("isp", 1, "scaler");
        const Positions positions = ui.presenter().positions();
        ui.click(link.sink);
        QLineEdit *size = ui.named<QComboBox>("Size")->lineEdit();
        retype(size, "576");
        QTest::keyClick(size, Qt::Key_Return);
        QVERIFY(ui.banner().contains("\"576\" is not a size"));
        QCOMPARE(size->text(), "576");

        retype(size, "800x600");
        QTest::mouseClick(ui.button("Apply"), Qt::LeftButton);
        QVERIFY(ui.settle());
        QCOMPARE(ui.topology().pad(link.sink)->format()->width, 800U);
        QCOMPARE(ui.named<QLineEdit>("Crop")->text(), "(0,0)/800×600");
        QVERIFY(ui.wire(link).failing);
        QCOMPARE(ui.presenter().positions(), positions);

        ui.key(Qt::Key_P, Qt::ControlModifier);
        auto *problems = ui.find<ProblemsPanel>();
        QVERIFY(cell(problems, 0, 0).contains("800"));
        QTest::mouseClick(problems->indexWidget(problems->model()->index(0, 1))->findChild<QPushButton *>(),
                          Qt::LeftButton);
        QVERIFY(ui.settle());
        QVERIFY(!ui.wire(link).failing);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(ui.topology(), demoBoard());
    }

    void anEntityShowsItsPadsAndFormatsAtOnce()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(ui.entity("scaler"));
        QVERIFY(ui.shows("Pad 0 (sink)") && ui.shows("1920×1080") && ui.shows("Pad 1 (source)") && ui.shows("640×360"));
        ui.named<QAbstractButton>("Edit pad 1")->click();
        QVERIFY(ui.settle());
        QCOMPARE(ui.named<QComboBox>("Size")->currentText(), "640×360");
    }

    void problemsLeadWithTheCauseAndFoldWhatWasNotChecked()
    {
        Topology board = demoBoard();
        board.entities[11].video->format->width = 100;
        board.entities[12].video->format.reset();
        TestWindow ui;
        QVERIFY(ui.open(board));
        ui.key(Qt::Key_P, Qt::ControlModifier);
        auto *problems = ui.find<ProblemsPanel>();
        const Report &report = ui.document().report();
        const QString unknown =
            std::ranges::find(report.verdicts, ui.entity("main output"), &Verdict::node)->unknowns.value(0, "none");
        const auto mentions = [&] {
            return problems->model()
                ->match(problems->model()->index(0, 0), Qt::DisplayRole, unknown, -1, Qt::MatchContains)
                .size();
        };
        QCOMPARE(cell(problems, 0, 0), report.findings.first().message);
        const int heading = problems->model()->rowCount() - 1;
        QVERIFY(cell(problems, heading, 0).startsWith("Not checked ("));
        QCOMPARE(mentions(), 0);
        problems->setCurrentIndex(problems->model()->index(heading, 0));
        ui.key(Qt::Key_Space);
        QCOMPARE(mentions(), 1);
        ui.key(Qt::Key_Space);
        QCOMPARE(mentions(), 0);
    }

    void doubleClickAppliesOneRemedy()
    {
        Topology board = demoBoard();
        board.entities[11].video->format->width = 100;
        board.entities[13].video->format->width = 100;
        TestWindow ui;
        QVERIFY(ui.open(board));
        ui.key(Qt::Key_P, Qt::ControlModifier);
        QCOMPARE(ui.document().report().findings.size(), 2);
        const int interval = QApplication::doubleClickInterval();
        QApplication::setDoubleClickInterval(timeoutMs);
        for (int click = 0; click < 2; ++click) {
            auto *problems = ui.find<ProblemsPanel>();
            QTest::mouseClick(problems->indexWidget(problems->model()->index(0, 1))->findChild<QPushButton *>(),
                              Qt::LeftButton);
            ui.settle();
        }
        QApplication::setDoubleClickInterval(interval);
        QCOMPARE(ui.document().report().findings.size(), 1);
    }

    void undoSaysWhatItCannotPutBack()
    {
        Topology board = demoBoard();
        const PadId pad{board.entities[0].id, 0};
        const Format known = std::exchange(*board.pad(pad)->format(), {0, "unknown"});
        TestWindow ui;
        QVERIFY(ui.open(board));
        ui.editor().apply({SetFormat{pad, known}});
        ui.editor().undo();
        QVERIFY(ui.settle());
        QVERIFY2(ui.banner().contains("cannot be set again"), qPrintable(ui.banner()));
    }

    void streamDisablesFormatEditing()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(ui.entity("main output"));
        QVERIFY(ui.named<QComboBox>("Pixel format")->isEnabled());
        ui.document().simulateStream(ui.entity("main output"), true);
        QVERIFY(eventually([&] { return !ui.named<QComboBox>("Pixel format")->isEnabled(); }));
    }

    void routesAreEditedAndDrawn()
    {
        Topology board = demoBoard();
        const EntityId isp = board.entities[8].id;
        board.entity(isp)->routes = {{0, 0, 1, 0, Route::Active}, {0, 0, 2, 0, 0}};
        TestWindow ui;
        QVERIFY(ui.open(board));
        QCOMPARE(ui.card(isp).routes.size(), 1);
        ui.click(isp);
        auto *table = ui.named<QTableWidget>("Routes");
        table->setCurrentCell(1, 4);
        QTest::keyClick(table, Qt::Key_Space);
        QTest::mouseClick(ui.button("Apply"), Qt::LeftButton);
        QVERIFY(ui.settle());
        QVERIFY(ui.topology().entity(isp)->routes[1].isActive());
        QCOMPARE(ui.card(isp).routes.size(), 2);
    }

    void connectPreviewsThenAppliesAsOneStep()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(ui.entity("front-cam 2-0036"));
        ui.key(Qt::Key_K, Qt::ControlModifier);
        auto *target = ui.named<QComboBox>("To");
        target->setCurrentIndex(target->findData(ui.entity("main output")));
        QVERIFY(eventually([&] { return ui.button("Apply")->isEnabled(); }));
        QVERIFY(ui.named<QTableView>("Planned changes")->model()->rowCount() > 2);
        QCOMPARE(ui.topology(), demoBoard());
        QTest::mouseClick(ui.button("Apply"), Qt::LeftButton);
        QVERIFY(ui.settle());
        QVERIFY(ui.isEnabled(ui.link("csi2-rx1", 1, "isp")));
        QCOMPARE(ui.document().report().findings.size(), 0);
        ui.editor().undo();
        QVERIFY(ui.settle());
        QCOMPARE(ui.topology(), demoBoard());
    }

    void stacksAndBundlesOpenOnAClick()
    {
        TestWindow ui;
        QVERIFY(ui.open(largeBoard()));
        QVERIFY(ui.find<DeviceBar>()->omissions().contains("in stacks"));
        const EntityId folded = ui.entity("mux output 3");
        QCOMPARE(ui.card(folded).entities.size(), 9);
        ui.click(folded);
        QCOMPARE(ui.card(folded).entities.size(), 1);
        QVERIFY(ui.canvas().zoom() * pixelSizeOf(TextStyle::Name) > 5.5);
        ui.canvas().fitPicture();
        const LinkId bundled = ui.link("receiver 0", 2, "stream mux", 3);
        QCOMPARE(ui.wire(bundled).links.size(), 36);
        ui.click(bundled);
        QCOMPARE(ui.wire(bundled).links.size(), 1);
        QCOMPARE(ui.topology(), largeBoard());
    }

    void enablingAFoldedLinkShowsItAndMovesNoCard()
    {
        TestWindow ui;
        QVERIFY(ui.open(largeBoard()));
        const Positions before = ui.presenter().positions();
        const LinkId link = ui.link("receiver 5", 2, "receiver 5 output 2");
        ui.editor().toggle(link);
        QVERIFY(ui.settle());
        QCOMPARE(ui.wire(link).style, WireFace::Style::Enabled);
        const Positions after = ui.presenter().positions();
        QCOMPARE(after.size(), before.size() + 2);
        for (const auto &[key, point] : before.asKeyValueRange())
            QCOMPARE(after.value(key), point);
    }

    void activeViewKeepsALinkThatWasJustDisabled()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.key(Qt::Key_3, Qt::ControlModifier);
        QVERIFY(ui.card(ui.entity("rear raw")).entities.isEmpty());
        const LinkId link = ui.link("csi2-rx1", 1, "front raw");
        ui.click(link);
        QVERIFY(!ui.isEnabled(link));
        ui.click(link);
        QVERIFY(ui.isEnabled(link));
    }

    void findUnfoldsAndFocusNarrows()
    {
        TestWindow ui;
        QVERIFY(ui.open(largeBoard()));
        ui.key(Qt::Key_F, Qt::ControlModifier);
        ui.type("6 OUTPUT 4");
        ui.key(Qt::Key_Return);
        const EntityId node = ui.entity("receiver 6 output 4");
        QCOMPARE(ui.selection().current(), Selection(node));
        QVERIFY(!ui.card(node).isStack());
        QVERIFY(ui.canvas().viewport()->rect().contains(ui.pointOf(node)));
        QVERIFY(ui.trigger("Focus on the selection"));
        QCOMPARE(ui.presenter().picture().cards.size(), 3);
    }

    void matrixTogglesACell()
    {
        TestWindow ui;
        QVERIFY(ui.open(crossbarBoard(2, 4, 12)));
        ui.rightClick(ui.topology().links.first().id());
        QVERIFY(ui.trigger("Edit as a matrix…"));
        auto *matrix = ui.find<MatrixDialog>()->findChild<QTableView *>();
        const QAbstractItemModelTester tester(matrix->model());
        QCOMPARE(matrix->model()->rowCount(), 8);
        QCOMPARE(matrix->model()->columnCount(), 12);
        QTest::mouseClick(matrix->viewport(), Qt::LeftButton, {},
                          matrix->visualRect(matrix->model()->index(5, 3)).center());
        QVERIFY(ui.settle());
        QVERIFY(ui.isEnabled(ui.link("receiver 1", 2, "capture 3")));
        QCOMPARE(std::ranges::count_if(ui.topology().links, &Link::isEnabled), 1);
    }

    void namesStayText()
    {
        Topology board = demoBoard();
        const QString name = "<img src=x><b>%1 &amp;";
        board.info.model = board.entities[8].name = name;
        TestWindow ui;
        QVERIFY(ui.open(board));
        ui.click(board.entities[8].id);
        int shown = 0;
        for (const QLabel *label : ui.window().findChildren<QLabel *>()) {
            if (label->text().contains(name)) {
                QCOMPARE(label->textFormat(), Qt::PlainText);
                ++shown;
            }
        }
        QVERIFY(shown >= 2);
        ui.key(Qt::Key_L, Qt::ControlModifier);
        ui.type("rx1:1 -> <img");
        const QString tip = cell(ui.named<QTableView>("Links"), 0, LinkModel::State, Qt::ToolTipRole);
        QVERIFY2(tip.contains(name.toHtmlEscaped()) && !tip.contains("<img"), qPrintable(tip));
    }

    void aLongChoiceIsShortenedAndStaysReadable()
    {
        const QString choice = "<b>Vertical</b> colour bars that fade to grey";
        ElidedComboBox box;
        box.addItems({"Off", choice});
        box.setFixedWidth(100);
        box.show();
        const auto tip = [&] {
            QHelpEvent help(QEvent::ToolTip, {5, 5}, box.mapToGlobal(QPoint(5, 5)));
            QApplication::sendEvent(&box, &help);
            return QToolTip::text();
        };
        QCOMPARE(box.shownText(), "Off");
        QVERIFY(!tip().contains("Off"));

        box.setCurrentIndex(1);
        QVERIFY(box.shownText().startsWith("<b>") && box.shownText().endsWith(u'…'));
        QVERIFY(tip().contains(choice.toHtmlEscaped()));
        box.showPopup();
        QVERIFY(box.view()->viewport()->width() >= box.fontMetrics().horizontalAdvance(choice));
    }

    void controlsHaveAccessibleNames()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(PadId{ui.entity("scaler"), 0});
        QVERIFY(ui.trigger("Export a picture…"));
        int controls = 0;
        for (QWidget *widget : ui.window().findChildren<QWidget *>()) {
            if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy())
                continue;
            ++controls;
            QVERIFY2(!widget->accessibleName().isEmpty() ||
                         !QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                     widget->metaObject()->className());
        }
        QVERIFY(controls > 25);
    }

    void fitsASmallScreen()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.click(PadId{ui.entity("scaler"), 0});
        ui.window().resize(800, 480);
        QVERIFY(ui.settle());
        QCOMPARE(ui.window().size(), QSize(800, 480));
        QVERIFY(ui.find<Finder>()->isVisible() && ui.find<Finder>()->width() > 60);
    }

    void localeChoosesTheCatalogue()
    {
        const auto restore = qScopeGuard([] { installTranslations(QLocale::c()); });
        const auto translated = [](const char *locale, const char *text, int count = -1) {
            installTranslations(QLocale(locale));
            return QCoreApplication::translate("qmc::Tr", text, nullptr, count);
        };
        QCOMPARE(translated("de_AT", "Apply"), "Anwenden");
        QCOMPARE(translated("zh_CN", "Apply"), "应用");
        QCOMPARE(translated("fr_FR", "%n idle entity(s)", 2), "2 idle entities");
    }
};

QTEST_MAIN(TestPanels)
#include "test_panels.moc"
