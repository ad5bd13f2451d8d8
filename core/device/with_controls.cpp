#include "core/device/with_controls.h"

#include "core/drivers/drivers.h"
#include "core/graph/describe.h"

#include <algorithm>

namespace qmc {
namespace {

/// A pad that shows a code which its driver no longer offers has not caught up with a control.
void noteLaggingFormat(Device &device, Entity &entity)
{
    const auto hasMovedLayout = [](const Control &control) {
        return control.has(Control::ModifyLayout) && control.value &&
               *control.value != ControlValue(control.defaultValue);
    };
    const auto lags = [&](const Pad &pad) {
        if (!pad.isSource() || !pad.format() || !pad.format()->hasKnownCode())
            return false;
        const Result<QStringList> codes = device.busCodes({entity.id, pad.index}, 0);
        return codes && !codes->isEmpty() && !codes->contains(pad.format()->code);
    };
    if (std::ranges::none_of(*entity.controls, hasMovedLayout) || std::ranges::none_of(entity.pads, lags))
        return;
    for (Control &control : *entity.controls)
        control.afterFormat = hasMovedLayout(control);
}

} // namespace

Result<Topology> withControls(Device &device, Topology topology, const QList<EntityId> &entities)
{
    for (const EntityId id : entities) {
        Entity *entity = topology.entity(id);
        if (!entity)
            continue;
        const Result<QList<Control>> controls = device.controls(id);
        entity->controls = controls ? std::optional(*controls) : std::nullopt;
        if (controls)
            noteLaggingFormat(device, *entity);
        if (controls || controls.failure().cause == Cause::Unsupported)
            continue;
        // A node that its driver will not open looks like one that is gone.
        if (isLost(controls.failure()) && !device.read())
            return controls.failure();
        const QString warning =
            Tr::tr("The controls of %1 cannot be read. %2").arg(describe(topology, id), controls.failure().message);
        if (!topology.warnings.contains(warning))
            topology.warnings.append(warning);
    }
    return topology;
}

QList<EntityId> entitiesWithSettings(const Topology &topology, Lenses lenses)
{
    QList<EntityId> ids;
    for (const Entity &entity : topology.entities) {
        // A memory-to-memory node forgets its controls when it is closed.
        const bool keepsControls = entity.video ? entity.video->queue != VideoNode::Queue::MemoryToMemory
                                                : entity.kind == Entity::Kind::Subdev;
        if (keepsControls && !entity.devnode.isEmpty() && entity.openError == 0 &&
            !(entity.isVideoNode() && hasTrait(topology, Trait::ControlsFollowLinks, entity.id)) &&
            (!entity.pads.isEmpty() || lenses == Lenses::Open))
            ids.append(entity.id);
    }
    return ids;
}

Result<Topology> withSettings(Device &device, const Topology &topology, Lenses lenses)
{
    Result<Topology> result = withControls(device, topology, entitiesWithSettings(topology, lenses));
    if (!result)
        return result;
    for (Entity &entity : result->entities) {
        if (!entity.controls)
            continue;
        for (Control &control : *entity.controls) {
            if (control.has(Control::Volatile))
                control.value.reset();
        }
    }
    return result;
}

ControlReader controlReaderOf(Device &device)
{
    return [&device](EntityId entity) { return device.controls(entity); };
}

} // namespace qmc
