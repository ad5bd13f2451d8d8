#include "core/connect/connect_cameras.h"
#include "core/connect/edit.h"
#include "core/connect/sensor_modes.h"
#include "core/device/kernel/kernel_device.h"
#include "core/graph/describe.h"
#include "core/graph/payload.h"
#include "tests/support/guest.h"
#include "tests/support/stream_on.h"

#include <QTest>

using namespace qmc;
using namespace qmc::test;

/// The kernel judges: an edit that is said to have been carried leaves a pipeline that streams.
class TestBoardEdits : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QVERIFY(inGuest());
        const CamerasOutcome result = connectCameras(m_device, *m_device.read(), {});
        const auto streams = [&](const CameraOutcome &each) {
            return !each.outcome.failure &&
                   tryStreamOn(result.after->entity(each.path.links.last().sink.entity)->devnode) == 0;
        };
        const auto first = std::ranges::find_if(result.cameras, streams);
        if (first == result.cameras.end())
            QSKIP("This board has no camera that streams.");
        m_path = first->path;
    }

    void aModeAndARate()
    {
        const PadId pad = m_path.links.first().source;
        QList<SensorMode> modes = *modesOf(m_device, *m_device.read(), pad.entity);
        const SensorMode current = *std::ranges::find_if(modes, &SensorMode::isCurrent);
        modes.removeIf([&](const SensorMode &mode) { return mode.isCurrent || mode.code != current.code; });
        if (modes.isEmpty())
            QSKIP("This camera has one mode.");
        const Size size = modes.last().size;
        const Outcome outcome =
            expectCarried({{SetFormat{pad, {0, current.code, size.width, size.height}}}, true, {{pad, 15}}});
        QVERIFY(outcome.after);
        QCOMPARE(sizeOf(*outcome.after->pad(pad)->format()), size);
        QCOMPARE(qRound(frameRateOf(*outcome.after->pad(pad), *m_device.controls(pad.entity)).value_or(0)), 15);
    }

    void eachCropOnTheWay()
    {
        int crops = 0;
        for (const LinkId link : std::as_const(m_path.links)) {
            const Topology topology = *m_device.read();
            const Format *format = topology.pad(link.sink)->format();
            if (!format || !format->crop)
                continue;
            const Rect crop{0, 0, format->crop->width / 32 * 24, format->crop->height / 32 * 24};
            const SetSelection change{link.sink, 0, SetSelection::Target::Crop, crop};
            // Some drivers show a crop that cannot be set.
            if (!m_device.trySubdev(link.sink.entity, {change}))
                continue;
            expectCarried({{change}});
            ++crops;
        }
        if (crops == 0)
            QSKIP("Nothing on this camera's way can crop.");
    }

private:
    Outcome expectCarried(const Edit &edit)
    {
        const Outcome outcome = applyEdit(m_device, *m_device.read(), edit);
        [&] {
            const QString title = describe(outcome.before, edit.changes.first());
            QVERIFY2(!outcome.failure, qPrintable(title + outcome.reason));
            const int error = tryStreamOn(outcome.after->entity(m_path.links.last().sink.entity)->devnode);
            QVERIFY2(error == 0, qPrintable(title + ' ' + strerror(error) + ' ' + outcome.adjustments.join(' ')));
        }();
        return outcome;
    }

    KernelDevice m_device{"/dev/media0"};
    Path m_path;
};

QTEST_GUILESS_MAIN(TestBoardEdits)
#include "test_board_edits.moc"
