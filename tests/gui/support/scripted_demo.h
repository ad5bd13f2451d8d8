#pragma once

#include "core/device/offline/demo_device.h"
#include "tests/gui/support/scripted_device.h"
#include "tests/gui/support/test_window.h"

#include <QAbstractButton>

namespace qmc::test {

struct Scripted {
    DeviceScript script;
};

/// The demo board behind a device that records what it is sent.
struct Demo : Scripted, TestWindow {
    explicit Demo(const Options &options = Options()) : TestWindow(options)
    {
        if (!open(script.opener(demoBoard())))
            qFatal("The demo board did not open.");
        rearRaw = link("csi2-rx0", 1, "rear raw");
        frontRaw = link("csi2-rx1", 1, "front raw");
        rearIsp = link("csi2-rx0", 1, "isp");
        frontIsp = link("csi2-rx1", 1, "isp");
    }

    bool startStream()
    {
        QTest::mouseClick(button("Simulate streaming"), Qt::LeftButton);
        return eventually([this] { return !topology().streams.isEmpty(); });
    }

    LinkId rearRaw;
    LinkId frontRaw;
    LinkId rearIsp;
    LinkId frontIsp;
};

} // namespace qmc::test
