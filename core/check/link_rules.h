#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"
#include "core/graph/topology.h"

namespace qmc {

enum class LinkLock { None, Immutable, Streaming };

/// The stream that a video node starts, with the pads that the kernel then holds.
Stream streamFrom(const Topology &topology, EntityId node);

/// The pads whose links are locked: those that stream, and those that the driver locks along with them.
PadSet lockedPads(const Topology &topology);

/// Mirrors the kernel: a disabled link is locked too when either of its pads streams.
LinkLock lockOf(const Link &link, const PadSet &streaming);

/// Why the link cannot be changed now, naming the link and the stream; empty when it can.
MaybeFailure lockReason(const Topology &topology, const Link &link);

/// Why a stream forbids this change; empty when none does.
MaybeFailure checkNotStreaming(const Topology &topology, const Change &change);

/// What a click does: off; or on, after disabling the mutable links that compete with it.
Result<Changes> planToggle(const Topology &topology, LinkId link);

/// As planToggle(), but leaves the streaming check to the kernel.
Result<Changes> planToggleDespiteStreaming(Topology topology, LinkId link);

/// What `media-ctl -r` does: turns off every link that is not immutable. Refused while one of them is locked.
Result<Changes> planReset(const Topology &topology);

/// What to offer after a driver has refused to enable a link because of another: those off, then this one on.
std::optional<Changes> switchOverAfter(const Topology &topology, LinkId link, const Failure &failure);

/// Whether the device would have shown a stream on any video node that it could read.
enum class BufferVisibility { Clear, Incomplete };

/// A message for the errno that a change returned, naming the cause as far as the topology shows it.
Failure explainRefusal(const Topology &topology, const Change &change, int errorNumber,
                       BufferVisibility sight = BufferVisibility::Clear);

/// For the ENXIO or E2BIG of VIDIOC_SUBDEV_S_ROUTING.
Failure refusedRoutes(int errorNumber);

// A competing link is an enabled link that must be disabled before another can be enabled.

/// Uses the common rule (one link into a sink pad or a multiplexer) and the driver table.
QList<LinkId> competingLinksOf(const Topology &topology, LinkId link);

/// As above, looking only at these enabled links: for callers that ask about many.
QList<LinkId> competingLinksAmong(const Topology &topology, LinkId link, const QList<Link> &enabled);

QList<Link> enabledLinksOf(const Topology &topology);

/// After a driver has refused a link that has no known competitor: the nearest mutable links that may compete. They
/// leave the same pad, or else the same entity, or else enter the same entity.
QList<LinkId> possiblyCompetingLinksOf(const Topology &topology, LinkId link);

} // namespace qmc
