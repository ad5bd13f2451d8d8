#pragma once

#include "core/device/ssh/connection.h"
#include "core/source/source.h"

namespace qmc {

/// The media devices of a board, from ssh://[user@]host[:port][/dev/mediaN]. They share one connection.
Result<Source> openSshSource(const QString &url, const SshTimes &times = {});

} // namespace qmc
