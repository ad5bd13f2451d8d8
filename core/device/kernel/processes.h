#pragma once

#include "core/graph/topology.h"

namespace qmc::kernel {

Process processOf(qint64 pid);

/// The other processes that have device nodes open, as far as /proc shows them.
struct NodeUsers {
    QHash<QString, QList<Process>> byPath;
    QHash<QByteArray, QString> descriptors; ///< From /proc/PID/fd/N to the node.
    bool complete = false;                  ///< No process of this machine was hidden.

    /// Whether all these descriptors are still open. Far cheaper than another scan.
    bool stillOpen() const;
};

NodeUsers findUsers(const QSet<QString> &paths);

} // namespace qmc::kernel
