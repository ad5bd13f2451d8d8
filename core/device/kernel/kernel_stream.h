#pragma once

#include "core/device/device.h"
#include "core/stream/session.h"

namespace qmc {

/// Streams the first node of this machine until the session is over. The others are its companions.
MaybeFailure streamLocally(const QList<StreamNode> &nodes, StreamSession &session);

} // namespace qmc
