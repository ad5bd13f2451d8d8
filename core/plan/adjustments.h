#pragma once

#include "core/graph/change.h"

namespace qmc {

/// Whether the device shows what this change asks for.
bool isInEffect(const Topology &topology, const Change &change);

/// One sentence for each of the accepted changes where the device shows something other than the request.
QStringList adjustmentsIn(const Topology &after, const Changes &changes);

/// The code and size, then each of the field and colorimetry values that differs from `other`'s.
QString describeAgainst(const Format &format, const Format &other);
QString describeAgainst(const NodeFormat &format, const NodeFormat &other);

} // namespace qmc
