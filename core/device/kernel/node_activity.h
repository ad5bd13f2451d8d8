#pragma once

#include <QHash>
#include <QSet>
#include <QSocketNotifier>

#include <memory>

struct inotify_event;

namespace qmc::kernel {

/// What other programs do with a set of device nodes, as inotify tells it. It holds none of them open.
class NodeActivity : public QObject
{
    Q_OBJECT

public:
    struct Report {
        QSet<QString> closed;   ///< By someone who may have changed something.
        QSet<QString> replaced; ///< Created, removed or given other permissions; also nodes that are not followed.
        bool overflowed = false;

        bool isEmpty() const { return closed.isEmpty() && replaced.isEmpty() && !overflowed; }
    };

    NodeActivity();
    ~NodeActivity() override;

    /// False when the kernel's limits on inotify are used up.
    bool isWorking() const { return m_folderWatch >= 0 && !m_outOfWatches; }

    /// Follows exactly these. Returns those that were not followed until now, and whose past is therefore unknown.
    QSet<QString> follow(const QSet<QString> &paths);

    /// All that happened up to this call and since the last. Needs no event loop.
    Report take();

    /// Opened since it has been followed, and not closed yet.
    bool isOpen(const QString &path) const { return m_nodes.value(path).opens > 0; }

signals:
    /// There is something to take().
    void changed();
    /// A node is open. Comes again with each use of any node, including our own reads.
    void inUse();

private:
    struct Followed {
        int watch = -1;
        int opens = 0;
    };

    void drain();
    void noteFolderEvent(const inotify_event &event, QLatin1String name);
    void noteNodeEvent(const inotify_event &event);

    int m_fd;
    int m_folderWatch = -1;
    bool m_outOfWatches = false;
    bool m_readAnnounced = false;
    std::unique_ptr<QSocketNotifier> m_notifier;
    QHash<QString, Followed> m_nodes;
    QHash<int, QString> m_pathByWatch;
    QSet<QString> m_unreadable;
    Report m_report;
};

} // namespace qmc::kernel
