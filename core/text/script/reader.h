#pragma once

#include "core/plan/controls.h"

#include <functional>

namespace qmc {

/// Finds the entity that a script means by a name, an id in digits or a device node.
using EntityLookup = std::function<Result<EntityId>(const QString &)>;

/// What a script of media-ctl and v4l2-ctl lines would do to this device. It is parsed and never executed; anything
/// that is not understood is refused with its line number. Notes for the user are appended to `warnings`.
Result<Changes> readScript(const QByteArray &bytes, const Topology &device, const EntityLookup &lookUp,
                           QStringList &warnings, const ControlReader &readControls = {},
                           const QStringList &arguments = {});

} // namespace qmc
