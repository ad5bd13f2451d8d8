#pragma once

#include "app/preview/preview_panel.h"
#include "tests/gui/support/test_window.h"

namespace qmc::test {

/// Clicks the play or stop button on the node's card.
void clickPlayButton(TestWindow &ui, const QString &node);
/// The tile of this node, or else of the one that is chosen in the preview. Null if it has none.
StreamTile *tileOf(TestWindow &ui, const QString &node = {});
/// Waits until that tile shows a picture of a running stream.
[[nodiscard]] bool showsLivePicture(TestWindow &ui, const QString &node = {});
/// Waits until all streams have ended and the device has been read without them.
[[nodiscard]] bool becomesIdle(TestWindow &ui);
/// Waits until the preview explains a failure under this heading.
[[nodiscard]] bool explains(TestWindow &ui, const QString &heading);
/// Of the picture on screen, at these shares of its width and height.
QColor colourAt(TestWindow &ui, qreal x, qreal y, const QString &node = {});
/// Chooses an entry from the menu of one of the preview's buttons.
[[nodiscard]] bool chooseFrom(TestWindow &ui, const QString &button, const QString &entry);

} // namespace qmc::test
