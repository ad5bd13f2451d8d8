#pragma once

#include "core/graph/topology.h"

namespace qmc {

struct Difference {
    QString text;
    // The ids are the first topology's, and empty for what only the second has.
    std::optional<EntityId> entity;
    std::optional<LinkId> link;
    // The same as the cells of a table. They are empty for what could not be compared.
    QString subject;
    QString first;
    QString second;
    quint32 control = 0; ///< The first topology's V4L2_CID_*, if it is about a control.

    bool operator==(const Difference &) const = default;
};

/// Matches entities across boots. What one side cannot know, such as a node's format in a dump, is no difference.
QList<Difference> diff(const Topology &a, const Topology &b);

} // namespace qmc
