#pragma once

#include "core/graph/topology.h"

namespace qmc {

// What a format says of the data on a pad.

/// Embedded data, statistics or parameters. Vendor drivers mark embedded data by nothing but its one or two lines.
bool isMetadata(const Format &format);

/// An empty size, or the few pixels that some drivers show until a format is set.
bool isPlaceholder(const Format &format);

/// The pad has formats, and none of them is a picture's.
bool carriesOnlyMetadata(const Pad &pad);

Size sizeOf(const Format &format);
Size sizeOf(const NodeFormat &format);
Size sizeOf(const Rect &rect);

bool sameCodeAndSize(const Format &a, const Format &b);

/// What is left of a sink pad's picture after its crop and compose.
Size sizeAfterSelections(const Format &sink);

/// The receiver detects another picture size than the one that it is set to.
bool hasStaleTimings(const Pad &pad);

} // namespace qmc
