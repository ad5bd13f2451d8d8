#include "core/device/try_device.h"

#include "core/check/link_rules.h"
#include "core/drivers/drivers.h"
#include "core/graph/routing.h"
#include "core/plan/simulate.h"

#include <algorithm>

namespace qmc {

Delivery TryDevice::deliver(const Topology & /*known*/, const Changes &changes, const StepCheck & /*check*/)
{
    Delivery delivery;
    for (const Change &change : changes) {
        const auto *link = std::get_if<SetLink>(&change);
        const auto *node = std::get_if<SetNodeFormat>(&change);
        // Controls have no TRY state, and VIDIOC_SUBDEV_S_FRAME_INTERVAL has one only on new kernels.
        if (std::holds_alternative<SetControl>(change) || std::holds_alternative<SetInterval>(change))
            simulate(m_state.topology, change);
        else
            delivery.failure = link ? setLink(*link) : node ? setNodeFormat(*node) : setOnSubdev(change);
        if (delivery.failure)
            break;
        ++delivery.accepted;
    }
    delivery.readBack = m_state.topology;
    return delivery;
}

std::function<void()> TryDevice::savepoint()
{
    return [this, state = m_state] { m_state = state; };
}

MaybeFailure TryDevice::setLink(const SetLink &change)
{
    if (const int error = simulate(m_state.topology, change))
        return explainRefusal(m_state.topology, change, error);
    // Whether a node can be opened depends on the links, and the driver knows only the real ones.
    m_state.hasOtherLinks = true;
    for (Entity &entity : m_state.topology.entities)
        entity.openError = entity.isVideoNode() ? 0 : entity.openError;
    return std::nullopt;
}

MaybeFailure TryDevice::setNodeFormat(const SetNodeFormat &change)
{
    Topology &topology = m_state.topology;
    if (const int error = simulate(topology, change))
        return explainRefusal(topology, change, error);
    const Result<NodeFormat> answer = tryNodeFormat(change.entity, change.format);
    if (!answer)
        return isLost(answer.failure()) ? MaybeFailure(answer.failure()) : std::nullopt;
    // Such a driver pads the buffer, and keeps the size that was asked for as its compose rectangle.
    if (hasTrait(topology, Trait::ComparesCompose, change.entity))
        topology.entity(change.entity)->video->format = *answer;
    else
        simulate(topology, SetNodeFormat{change.entity, *answer});
    return std::nullopt;
}

/// A TRY state lasts for one query, so each query repeats the entity's earlier changes.
MaybeFailure TryDevice::setOnSubdev(const Change &change)
{
    const EntityId id = entityOf(change);
    const Changes changes = m_state.subdevChanges.value(id) + Changes{change};
    // A TRY state has no timings, and a multiplexer's follows the input that is really enabled.
    const auto setsTimings = [](const Change &each) { return std::holds_alternative<SetDvTimings>(each); };
    const bool hasTryState =
        m_start.entity(id) && !isMultiplexer(*m_start.entity(id)) && std::ranges::none_of(changes, setsTimings);
    Result<Entity> tried = hasTryState ? trySubdev(id, changes) : unsupported();
    if (!tried && tried.failure().cause == Cause::Unsupported)
        tried = simulateOn(m_start, id, changes);
    if (!tried)
        return tried.failure();
    Entity &entity = *m_state.topology.entity(id);
    if (!std::ranges::equal(entity.pads, tried->pads, {}, &Pad::index, &Pad::index))
        return Failure{Cause::NoSuchObject, Tr::tr("The device no longer has this path.")};
    entity.pads = tried->pads;
    entity.routes = tried->routes;
    m_state.subdevChanges.insert(id, changes);
    return std::nullopt;
}

Result<QStringList> TryDevice::pixelFormats(EntityId node, const QString &code)
{
    const Result<QStringList> list = m_active.pixelFormats(node, code);
    return list || isLost(list.failure()) || !m_state.hasOtherLinks ? list : unsupported();
}

} // namespace qmc
