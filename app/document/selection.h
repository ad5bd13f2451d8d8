#pragma once

#include "core/graph/topology.h"

#include <variant>

namespace qmc {

/// With nothing selected, the inspector shows the device.
using Selection = std::variant<std::monostate, EntityId, PadId, LinkId>;

/// The selected entity, or the one that owns the selected pad.
inline std::optional<EntityId> entityOf(const Selection &selection)
{
    if (const auto *pad = std::get_if<PadId>(&selection))
        return pad->entity;
    const auto *entity = std::get_if<EntityId>(&selection);
    return entity ? std::optional(*entity) : std::nullopt;
}

} // namespace qmc
