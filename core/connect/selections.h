#pragma once

#include "core/graph/topology.h"

namespace qmc {

// How much of its input an entity passes on. A crop or a scale counts as the user's if it was there before, and is kept
// while the new picture still holds it. Otherwise the whole picture goes through.

/// Whether the crop takes less than there is.
bool isCropped(const Format &format);

/// Whether the crop only takes the middle of the picture, in its full width or height.
bool isCroppedToProportions(const Format &format);

/// Within what drivers round sizes by.
bool sameProportions(Size a, Size b);

/// The crop that gives the picture these proportions, within the user's own crop if that is kept.
Rect cropToProportions(const Format *was, const Format &is, Size proportions);

/// The smallest size with the picture's proportions that covers the other.
Size covering(Size picture, Size size);

/// Whether an entity scales by different factors across and down.
bool distorts(const Format &input, const Format &output);

/// The crop that a pad should have, given its format before and now. `least` is a size that it must not fall below.
Rect cropFor(const Format *was, const Format &is, std::optional<Size> least);

/// The compose rectangle that a sink pad should have, after its crop.
Rect composeFor(const Format *was, const Format &is, bool keepsScale);

/// Whether a source pad gave another code, or another size, than came in at any of its entity's inputs.
bool wasConverting(const Entity &entity, const Format &output);
bool wasScaling(const Entity &entity, const Format &output);

bool fitsWithin(Size size, Size room);

/// The largest size with the picture's proportions that fits within the limit.
Size shrunkTo(Size picture, Size limit);

} // namespace qmc
