#pragma once

#include "core/graph/result.h"

namespace qmc::dot {

struct Node {
    QString name;
    QString label; ///< With DOT's escapes, such as "\n", as they were written.
    QString shape;
};

struct Edge {
    QString tail;
    QString tailPort;
    QString head;
    QString headPort;
    QString style;
};

struct Graph {
    QList<Node> nodes;
    QList<Edge> edges;
};

/// The first graph in this text, by libcgraph.
Result<Graph> parse(const QByteArray &source);

} // namespace qmc::dot
