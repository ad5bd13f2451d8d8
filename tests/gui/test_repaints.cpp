#include "app/widgets/repaint_blocker.h"
#include "tests/gui/support/paint_meter.h"
#include "tests/gui/support/test_window.h"

#include <QRandomGenerator>
#include <QScreen>

using namespace qmc;
using namespace qmc::test;

class TestRepaints : public QObject
{
    Q_OBJECT

private slots:
    void aDifferenceCoversEachChangedPixelAndLittleElse()
    {
        QRandomGenerator random(1);
        for (const qreal ratio : {1.0, 1.25, 1.5, 2.0}) {
            QImage before(301, 203, QImage::Format_RGB32);
            before.setDevicePixelRatio(ratio);
            before.fill(Qt::white);
            QCOMPARE(differingRegion(before, before.copy()), QRegion());

            QList<QPoint> changed{{0, 0}, before.rect().bottomRight()};
            while (changed.size() < 50)
                changed.append({random.bounded(before.width()), random.bounded(before.height())});
            QImage after = before;
            for (const QPoint pixel : std::as_const(changed))
                after.setPixelColor(pixel, Qt::black);
            const QRegion region = differingRegion(before, after);
            for (const QPoint pixel : std::as_const(changed))
                QVERIFY(region.contains(QPoint(int((pixel.x() + 0.5) / ratio), int((pixel.y() + 0.5) / ratio))));
            int area = 0;
            for (const QRect &rect : region)
                area += rect.width() * rect.height();
            QVERIFY2(area <= 16 * changed.size(), qPrintable(QString::number(area)));
        }
    }

    /// The rest of a forwarded toggle's budget is the canvas's. The benchmark counts both, on the wire.
    void aToggleRepaintsLittleAroundTheCanvas_data()
    {
        QTest::addColumn<int>("tab");
        QTest::addColumn<double>("share");
        QTest::newRow("Links") << int(PanelTabs::Links) << 0.05;
        QTest::newRow("Problems") << int(PanelTabs::Problems) << 0.19;
        QTest::newRow("Log") << int(PanelTabs::Log) << 0.19;
    }

    void aToggleRepaintsLittleAroundTheCanvas()
    {
        QFETCH(const int, tab);
        QFETCH(const double, share);
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.find<PanelTabs>()->setCurrentIndex(tab);
        const auto comeToRest = [&] {
            QCoreApplication::processEvents();
            return eventually([&] { return ui.find<ProblemsPanel>()->updatesEnabled(); }) && ui.settle();
        };
        qint64 costliest = 0;
        for (const Link &link : QList(ui.topology().links)) {
            if (link.isImmutable())
                continue;
            ui.hover(ui.pointOf(link.id()));
            QVERIFY(comeToRest());
            PaintMeter meter(ui.window(), &ui.canvas());
            ui.click(link.id());
            QVERIFY(comeToRest() && ui.isEnabled(link.id()) != link.isEnabled());
            costliest = std::max(costliest, meter.bytes());
            ui.editor().undo();
            QVERIFY(ui.settle());
        }
        const double found = double(costliest) / (4.0 * ui.window().width() * ui.window().height());
        QVERIFY2(found > 0 && found <= share, qPrintable(QString::number(found)));
    }

    void aPanelThatLosesTheFocusRepaintsOnlyItsCurrentRow()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.key(Qt::Key_P, Qt::ControlModifier);
        ui.key(Qt::Key_Down);
        const auto *problems = ui.find<ProblemsPanel>();
        QVERIFY(problems->hasFocus() && problems->currentIndex().isValid());
        const qint64 rowBytes = qint64{4} * problems->width() * problems->rowHeight(problems->currentIndex().row());
        PaintMeter meter(ui.window(), &ui.canvas());
        ui.canvas().setFocus();
        QTRY_VERIFY(meter.bytes() > 0);
        QVERIFY2(meter.bytes() < 2 * rowBytes, qPrintable(QString::number(meter.bytes())));
    }

    void problemsLeaveNothingStaleOnScreen()
    {
        TestWindow ui;
        QVERIFY(ui.open("demo"));
        ui.key(Qt::Key_P, Qt::ControlModifier);
        auto *problems = ui.find<ProblemsPanel>();
        const auto onScreen = [&] {
            const QRect area(problems->mapTo(&ui.window(), QPoint()), problems->size());
            const QPixmap shown =
                problems->screen()->grabWindow(ui.window().winId(), area.x(), area.y(), area.width(), area.height());
            return shown.toImage().convertToFormat(QImage::Format_RGB32);
        };
        const auto isCurrent = [&] {
            return problems->updatesEnabled() &&
                   onScreen() == problems->grab().toImage().convertToFormat(QImage::Format_RGB32);
        };
        QTRY_VERIFY(isCurrent());
        const QImage before = onScreen();

        const LinkId mismatched{{ui.entity("csi2-rx1"), 1}, {ui.entity("isp"), 0}};
        QTest::mouseClick(ui.canvas().viewport(), Qt::LeftButton, {}, ui.pointOf(mismatched));
        QTRY_VERIFY(!ui.document().report().findings.isEmpty());
        QTRY_VERIFY(isCurrent());
        QVERIFY(onScreen() != before);
    }
};

QTEST_MAIN(TestRepaints)
#include "test_repaints.moc"
