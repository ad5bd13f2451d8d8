#pragma once

namespace qmc::bench {

/// Four 1080p streams in the window. Returns whether all targets were met.
bool measureStreams();

} // namespace qmc::bench
