#pragma once

#include "app/export/export.h"

#include <chrono>

namespace qmc {

/// The most complete picture that can be read on the options' page, or else the one that comes nearest to it.
Picture fitToPage(const Topology &topology, const Report &report, const ExportOptions &options,
                  std::chrono::milliseconds timeout);

} // namespace qmc
