#pragma once

#include "app/export/export.h"

namespace qmc {

/// The same view as the pictures, for Graphviz to lay out and for people to edit.
QByteArray dotOf(const Topology &topology, const ExportOptions &options);

} // namespace qmc
