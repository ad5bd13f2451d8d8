#pragma once

#include "core/graph/change.h"

namespace qmc {

/// Pipelines that the driver has called busy, although no video node shows a stream in them.
class HiddenStreams
{
public:
    /// The change gave EBUSY, and nothing in the topology explains it.
    void noteBusy(const Topology &topology, const Change &change);
    /// The change went through on a device in this state, so the pipelines that it touches are not busy.
    void noteAccepted(const Topology &before, const Change &change);
    void clear() { m_pads.clear(); }

    void addTo(Topology &topology) const;

private:
    QList<PadId> m_pads; ///< One in each pipeline.
};

} // namespace qmc
