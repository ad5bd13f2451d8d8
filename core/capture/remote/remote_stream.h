#pragma once

#include "core/capture/stream/session.h"
#include "core/device/ssh/connection.h"

namespace qmc {

/// Streams the first node of a board until the session is over. The others are its companions.
MaybeFault streamOverSsh(const ssh::SideChannel &channel, const QList<StreamNode> &nodes, StreamSession &session);

} // namespace qmc
