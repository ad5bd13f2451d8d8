#pragma once

#include "core/device/ssh/connection.h"
#include "core/stream/session.h"

namespace qmc {

/// Streams the first node of a board until the session is over. The others are its companions.
MaybeFailure streamOverSsh(const ssh::SideChannel &channel, const ssh::Tools &tools, const QList<StreamNode> &nodes,
                           StreamSession &session);

} // namespace qmc
