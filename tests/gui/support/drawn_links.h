#pragma once

#include "tests/gui/support/test_window.h"

namespace qmc::test {

bool isStale(TestWindow &ui);
/// Waits until the window is idle, not stale, and draws the links that media-ctl prints for this driver.
bool agreesWithMediaCtl(TestWindow &ui, const QString &driver);

} // namespace qmc::test
