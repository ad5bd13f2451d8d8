#pragma once

#include <QList>

#include <set>
#include <vector>

namespace qmc {

/// For each vertex of a graph, the vertices at the other end of its edges.
using Neighbours = std::vector<std::set<qsizetype>>;

/// Sources first. Only an edge that closes a cycle runs against this order.
QList<qsizetype> flowOrder(const Neighbours &successors, const Neighbours &predecessors);

/// For each vertex, the first vertex of the part of the graph that it is connected to.
QList<qsizetype> partsOf(const Neighbours &successors, const Neighbours &predecessors);

/// The sets of two or more vertices of which each can reach every other.
QList<QList<qsizetype>> loopsOf(const Neighbours &successors, const Neighbours &predecessors);

} // namespace qmc
