#pragma once

#include "core/check/check.h"

namespace qmc {

/// What the kernel's validation of one enabled link would find, and what of it cannot be told from the topology.
struct LinkCheck {
    QList<Finding> findings;
    QStringList unknowns;
};

LinkCheck checkLink(const Topology &topology, const Link &link);

/// Whether a node carries pictures, as opposed to statistics or parameters. `pad` is the pad that it is linked to.
bool carriesPictures(const Entity &node, const Pad &pad);

} // namespace qmc
