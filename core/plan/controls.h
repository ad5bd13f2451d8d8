#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

#include <functional>

namespace qmc {

/// Reads an entity's controls from the device, for a plan that turns out to need them.
using ControlReader = std::function<Result<QList<Control>>(EntityId)>;

/// Gives the entity its controls from the reader, if there is one. Where the source has none, it stays without.
MaybeFailure fetchControls(Entity &entity, const ControlReader &reader);

/// The change that NAME=VALUE stands for. A value is a number, "on" or "off", the name of a menu item, or a string's
/// text. An integer out of range is left to the driver, since an earlier change may move the range, unless it would
/// wrap.
Result<SetControl> planControl(const Topology &topology, EntityId entity, const QString &name, const QString &text);

/// What a user's change to a control takes. One that changes the format is followed by the pad's format, since some
/// sensors name their new Bayer order only then, and by the blanking and exposure that this resets.
Changes withFormatsRefreshed(const Topology &topology, const SetControl &change);

/// When a control is set within a set-up.
enum class ControlStage {
    Mode,  ///< First: it decides whether others can be set, as an "auto" switch does.
    Early, ///< Before links and formats, which it can forbid or change.
    Late,  ///< After the format, which resets it on a sensor: blanking, and then the exposure that this limits.
};

ControlStage stageOf(const Control &control, const ControlValue &value);

/// Planned changes in the user's order, except that automatic switches go before a control that is inactive now.
QList<SetControl> withSwitchesFirst(const Entity &entity, QList<SetControl> changes);

// The controls of `wanted` that have to be set, in order. Empty unless those of both entities were read.

/// The stages Mode and Early.
Changes earlyControlChanges(const Entity &current, const Entity &wanted);
/// `reset` says that the format has been set, so that the present values no longer count.
Changes lateControlChanges(const Entity &current, const Entity &wanted, bool reset);

} // namespace qmc
