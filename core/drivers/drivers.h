#pragma once

#include "core/graph/topology.h"

#include <span>

namespace qmc {

/// What a driver does that no ioctl reveals. Without a row, the logic goes by the kernel's own rules, learns from a
/// refusal, or says "not checked".
enum class Trait {
    // Of an entity's links.
    OneLinkPerSourcePad, ///< A second enabled link from one source pad is refused.
    OneLinkPerEntity,    ///< A second enabled link from any of its source pads is refused.
    OneLinkPerSinkPad,   ///< A second enabled link into one sink pad is refused.
    ExemptFromLinkLimit, ///< A link into it is no such second link.
    OneReceiverPerGroup, ///< The nodes that one row names must all be fed by the same receiver.
    AllowsMemoryInput,   ///< A sink pad runs with links from a sensor and from a memory node at once.
    ServesOnlyItself,    ///< What this node reads from memory comes back to it, and reaches no capture node.
    NeedsParameters,     ///< Its link from a parameter node must be enabled.
    LocksUnlinkedNodes,  ///< While anything streams, no link into a video node can be enabled.

    // Of what a sub-device passes on.
    CanGeneratePattern,  ///< It needs no input while its test pattern is on.
    PadIsVirtualChannel, ///< Source pad N carries virtual channel N-1.
    Takes16BitBayer,     ///< Its input must be widened by the entity before it.

    // Of STREAMON at a sub-device.
    ComparesUnsetField,     ///< It uses the kernel's default rule, for which "any" is a field order like the others.
    NeedsPixelRate,         ///< Its source must have that control.
    NeedsFrameDescriptors,  ///< Its source must describe its frames, which user space cannot see.
    WideInputTakesNextPipe, ///< Beyond maxUnchainedWidth, the next entity of its kind cannot stream beside it.

    // Of STREAMON at a video node. These rows name the node or the entity that it is linked to.
    ValidatesIdleNodes, ///< An idle node's format stops the other nodes of its pipeline.
    IgnoresIdleNodes,   ///< It does not.
    ComparesNodeField,
    ComparesNodeColorimetry,
    ComparesNodeColorspace, ///< The colorspace alone, and "default" is one like the others.
    ComparesMetadata,       ///< The size and code of line-based metadata are compared as a picture's are.
    ComparesCompose,        ///< The pad's size is compared with the node's compose rectangle.
    NodeMayScale,
    NodeDoesNotConvert, ///< It stores what comes, although it does not say which pixel formats fit a code.
    NodeConverts,       ///< It stores Bayer data as any of the pixel formats that it lists.
    StoresBayerPacked,
    TakesNumberedStream,   ///< The last digit of its name is its stream.
    FormatPerDescriptor,   ///< The node forgets its format when it is closed.
    StartsWithoutPipeline, ///< The node starts no pipeline: it validates nothing and locks nothing.
    WaitsForAllNodes,      ///< The source starts only once every video node of the pipeline streams.
    WaitsForPictureNodes,  ///< The same, but not for statistics and parameters.
    WaitsForWholeDevice,   ///< The same, for every node of the device that has an enabled link.

    // Of an entity's controls.
    ControlsFollowLinks, ///< They come and go with its links. A video node's are those of the sub-devices before it.
};

constexpr quint32 maxUnchainedWidth = 2048;

struct DriverRow {
    const char *driver; ///< As the media device names it; empty for a chip that any board can have.
    Trait trait;
    const char *entities; ///< A regular expression for the names that it holds for; empty for all.
    const char *reason;   ///< Where the driver does this.
};

std::span<const DriverRow> driverTable();

/// The row that gives this entity the trait; null without one. A dump without its header goes by names alone.
const DriverRow *rowFor(const Topology &topology, Trait trait, EntityId entity);

bool hasTrait(const Topology &topology, Trait trait, EntityId entity);

/// Whether either end has it.
bool hasTrait(const Topology &topology, Trait trait, LinkId link);

} // namespace qmc
