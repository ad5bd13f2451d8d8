#pragma once

#include "app/canvas/canvas.h"
#include "app/window/workspace.h"

namespace qmc {

/// Ties the cards' play buttons to the player. For a node that nothing feeds, play leads through the connect dialog.
void connectPlayButtons(Workspace &workspace, Canvas &canvas, QWidget &window);

} // namespace qmc
