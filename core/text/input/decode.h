#pragma once

#include "core/graph/result.h"

namespace qmc {

/// Reads UTF-8, UTF-16 (with or without a byte-order mark) and marked UTF-32. Stray bytes in UTF-8 are taken as
/// Windows-1252. Line ends stay as they are. Binary data is refused.
Result<QString> decodeText(const QByteArray &bytes);

} // namespace qmc
