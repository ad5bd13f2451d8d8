#pragma once

#include "core/graph/topology.h"
#include "core/text/post/passages.h"

namespace qmc::post {

/// Gives the entities the formats and controls that v4l2-ctl printed beside their dump. Output is passed over, with a
/// warning, where it is not clear whose it is, or where a command has changed the device between it and the dump.
void addNodeOutput(QList<Topology> &devices, const Passages &passages);

} // namespace qmc::post
