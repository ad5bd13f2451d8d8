#pragma once

#include "core/capture/stream/trial.h"

namespace qmc {

/// Streams the first node of this machine until the trial is over. The others are its companions.
MaybeFault streamLocally(const QList<StreamNode> &nodes, Trial &trial);

} // namespace qmc
