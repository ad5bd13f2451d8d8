#pragma once

#include "core/graph/topology.h"

namespace qmc {

/// What a topology can be trusted on. An old media-ctl prints fewer attributes, and a dump can be partial.
struct Knowledge {
    bool allEntities = true;
    bool fields = false;
    bool colorimetry = false;
};

Knowledge knowledgeOf(const Topology &topology);

/// The format with what its topology cannot know taken from `other`.
Format completed(Format format, const Knowledge &knows, const Format &other);

} // namespace qmc
