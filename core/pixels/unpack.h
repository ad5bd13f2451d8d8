#pragma once

#include "core/pixels/pixel_layout.h"

namespace qmc::pixels {

// From a line of a plane to plain samples. The line must have the bytes that Channel::bytesFor() names.

quint32 sampleIn(const quint8 *line, const Channel &channel, int index);

/// The first `count` samples with all their bits.
void unpackWhole(const quint8 *line, const Channel &channel, int count, quint16 *out);

/// The first `count` samples, cut or stretched to 8 bits. Returns `scratch`, or the line itself where that has them.
const quint8 *unpackBytes(const quint8 *line, const Channel &channel, int count, quint8 *scratch);

} // namespace qmc::pixels
