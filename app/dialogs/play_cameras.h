#pragma once

#include "app/preview/player.h"

class QWidget;

namespace qmc {

/// Plays one camera, or all that can run together. What is missing is set up first, once the user has seen the plan.
void playCameras(Document &document, Editor &editor, Player &player, std::optional<EntityId> camera, QWidget *window);

} // namespace qmc
