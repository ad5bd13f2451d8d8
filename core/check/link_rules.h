#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

namespace qmc {

enum class LinkLock { None, Immutable, Streaming };

/// Mirrors the kernel: a disabled link is locked too when either of its pads streams.
LinkLock lockOf(const Link &link, const PadSet &streaming);

/// Why the link cannot be changed now, naming the link and the stream; empty when it can.
MaybeFailure lockReason(const Topology &topology, const Link &link);

/// Why a stream forbids this change; empty when none does.
MaybeFailure streamingObstacle(const Topology &topology, const Change &change);

/// The other enabled links into this link's sink pad.
QList<Link> competitorsOf(const Topology &topology, const Link &link);

/// What a click does: off; or on, after turning off the changeable links that feed the same sink pad.
Result<Changes> planToggle(const Topology &topology, LinkId link);

/// As planToggle(), but leaves it to the kernel whether a stream is in the way.
Result<Changes> planToggleDespiteStreaming(Topology topology, LinkId link);

/// What `media-ctl -r` does: turns off every link that is not immutable. Refused while one of them is locked.
Result<Changes> planReset(const Topology &topology);

/// Words for the errno that a device gave to a change, naming the cause as far as the topology shows it.
Failure explainRefusal(const Topology &topology, const Change &change, int errorNumber);

} // namespace qmc
