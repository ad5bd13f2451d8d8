#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

#include <functional>

namespace qmc::ssh {

/// v4l2-ctl gets a fresh TRY state each time, and can try only one format on it.
struct FormatQueries {
    std::function<Result<Format>(const SetFormat &)> trySingleFormat;
    std::function<Result<QStringList>(PadId, quint32 stream)> busCodes;
};

/// Device::trySubdev() from such single answers. How one pad leads to another is taken to be as in a typical driver.
Result<Entity> tryPadByPad(const Entity &entity, const Changes &changes, const FormatQueries &driver);

} // namespace qmc::ssh
