#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// Which parts of a topology are known. An old media-ctl prints fewer attributes, and a dump can be partial.
struct KnownAttributes {
    bool allEntities = true;
    bool fields = false;
    bool colorimetry = false;
};

KnownAttributes knownAttributesOf(const Topology &topology);

/// False for a pad that was never set, though some drivers show a code there, and for metadata without a size.
bool hasSize(const Format &format);

/// The format with what its topology cannot know taken from `other`.
Format completed(Format format, const KnownAttributes &knows, const Format &other);

/// Likewise for the size of a metadata format, which v4l2-ctl does not show.
NodeFormat completed(NodeFormat format, const std::optional<NodeFormat> &other);

/// The same control on another boot. Its name can differ between kernel versions, and its id between drivers.
const Control *counterpartOf(const Control &control, const QList<Control> &others);

} // namespace qmc
