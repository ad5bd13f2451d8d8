#pragma once

#include "core/graph/topology.h"

#include <QSocketNotifier>

#include <memory>

namespace qmc::kernel {

/// Which other processes have had one of some device nodes open: only they can have changed something through them.
/// This takes fanotify and all of /proc, and so root outside a container. It holds no node open.
class NodeVisitors
{
public:
    NodeVisitors();
    ~NodeVisitors();
    Q_DISABLE_COPY_MOVE(NodeVisitors)

    /// Call this before the device is read, with the nodes to follow from now on.
    void beginRead(const QSet<QString> &paths);
    /// What that read found is accounted for, so this forgets those who had left before it began.
    void endRead();

    /// All of them, or nothing if one may have been missed.
    std::optional<QList<Process>> processes();

private:
    struct Visitor {
        QString name; ///< Empty if it had ended before we could look.
        bool mayWrite = false;
        bool hasClosed = false;
    };

    struct Period {
        QMap<qint64, Visitor> visitors;
        bool isComplete = false;
    };

    bool mark(const QSet<QString> &paths) const;
    void drain();
    void note(qint64 pid, quint64 mask);

    int m_fd;
    std::unique_ptr<QSocketNotifier> m_notifier;
    Period m_sinceLastRead;
    Period m_sinceThisRead;
};

} // namespace qmc::kernel
