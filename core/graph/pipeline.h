#pragma once

#include "core/graph/topology.h"

#include <functional>

namespace qmc {

/// The links at each pad, for walks that must not scan every link at every step. Valid while the Topology is.
class LinkIndex
{
public:
    explicit LinkIndex(const Topology &topology);

    QList<const Link *> at(PadId pad) const { return m_links.value(pad); }
    QList<const Link *> enabledAt(PadId pad) const;

private:
    QHash<PadId, QList<const Link *>> m_links;
};

/// Kernels before 6.1 take whole entities into a pipeline.
bool takesWholeEntities(const DeviceInfo &info);

/// The pads that the kernel would take into a pipeline that starts at this pad. It ends at hidden routes that
/// cannot be told.
PadSet pipelineOf(const Topology &topology, const LinkIndex &links, PadId start);

/// The pipelines of all of an entity's pads together.
PadSet pipelineOf(const Topology &topology, EntityId entity);

enum class Flow { Upstream, Downstream };

/// Sees a pad and the pads that follow it in a walk, and may remove some of those.
using PadVisitor = std::function<void(PadId pad, QList<PadId> &next)>;

/// These pads and all that data reaches from them, or comes from, over enabled links and routes that may be active.
PadSet walkPads(const Topology &topology, const LinkIndex &links, QList<PadId> starts, Flow flow,
                const PadVisitor &visit = {});

/// The entity, all that can reach it and all that it can reach, over links in any state.
QSet<EntityId> reachableFrom(const Topology &topology, EntityId entity);

/// Every entity, each after those that feed it over enabled links, as far as loops allow.
QList<EntityId> sourceToSinkOrder(const Topology &topology);

} // namespace qmc
