#pragma once

#include "app/picture/card_face.h"

namespace qmc {

/// A card that lists a group's idle blocks, as yet without its trunks.
CardFace groupFaceOf(const Topology &topology, const Card &card);

} // namespace qmc
