#pragma once

#include "core/graph/change.h"
#include "core/graph/result.h"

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

} // namespace qmc
