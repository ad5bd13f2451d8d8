#include "core/device/kernel/node_visitors.h"

#include "core/device/kernel/processes.h"

#include <QFile>

#include <algorithm>
#include <array>
#include <cstring>

#include <fcntl.h>
#include <sys/fanotify.h>
#include <unistd.h>

namespace qmc::kernel {

// Without FAN_REPORT_FID, the kernel would open the node for each event. It tells only root whose event it is.
NodeVisitors::NodeVisitors()
    : m_fd(geteuid() == 0 ? fanotify_init(FAN_CLASS_NOTIF | FAN_REPORT_FID | FAN_CLOEXEC | FAN_NONBLOCK, O_RDONLY) : -1)
{
    if (m_fd < 0)
        return;
    // At once, since a tool such as media-ctl has a name for milliseconds only.
    m_notifier = std::make_unique<QSocketNotifier>(m_fd, QSocketNotifier::Read);
    QObject::connect(m_notifier.get(), &QSocketNotifier::activated, m_notifier.get(), [this] { drain(); });
}

NodeVisitors::~NodeVisitors()
{
    m_notifier.reset();
    if (m_fd >= 0)
        ::close(m_fd);
}

bool NodeVisitors::mark(const QSet<QString> &paths) const
{
    return m_fd >= 0 && std::ranges::all_of(paths, [this](const QString &path) {
               const QByteArray name = QFile::encodeName(path);
               return fanotify_mark(m_fd, FAN_MARK_ADD, FAN_OPEN | FAN_CLOSE, AT_FDCWD, name.constData()) == 0;
           });
}

void NodeVisitors::beginRead(const QSet<QString> &paths)
{
    drain();
    const bool nobodyCame = m_sinceLastRead.isComplete && m_sinceLastRead.visitors.isEmpty();
    m_sinceThisRead = {.isComplete = mark(paths)};
    if (!m_sinceThisRead.isComplete || nobodyCame)
        return;
    // These include a child that has inherited a descriptor, and so never opened the node.
    const NodeUsers users = findUsers(paths);
    m_sinceThisRead.isComplete = users.complete;
    for (const QList<Process> &holders : users.byPath) {
        for (const Process &holder : holders) {
            m_sinceThisRead.visitors[holder.pid].name = holder.name;
            m_sinceLastRead.visitors[holder.pid].name = holder.name;
        }
    }
}

void NodeVisitors::endRead()
{
    m_sinceLastRead = m_sinceThisRead;
}

std::optional<QList<Process>> NodeVisitors::processes()
{
    drain();
    if (!m_sinceLastRead.isComplete)
        return std::nullopt;
    QList<Process> processes;
    for (const auto &[pid, visitor] : std::as_const(m_sinceLastRead.visitors).asKeyValueRange()) {
        // Another instance of this program opens a node for writing whenever it changes something.
        if (visitor.name != u"qmediactl" || visitor.mayWrite || !visitor.hasClosed)
            processes.append({pid, visitor.name});
    }
    return processes;
}

void NodeVisitors::drain()
{
    std::array<char, 4096> buffer = {};
    for (ssize_t size = 0; m_fd >= 0 && (size = ::read(m_fd, buffer.data(), buffer.size())) > 0;) {
        // The records are aligned to four bytes only.
        fanotify_event_metadata event = {};
        for (const char *next = buffer.data(); next < buffer.data() + size; next += event.event_len) {
            std::memcpy(&event, next, sizeof(event));
            if ((event.mask & FAN_Q_OVERFLOW) != 0 || event.pid <= 0)
                m_sinceLastRead.isComplete = m_sinceThisRead.isComplete = false;
            else if (event.pid != getpid())
                note(event.pid, event.mask);
        }
    }
}

void NodeVisitors::note(qint64 pid, quint64 mask)
{
    QString name = m_sinceLastRead.visitors.value(pid).name;
    if (name.isEmpty())
        name = processOf(pid).name;
    for (Period *period : {&m_sinceLastRead, &m_sinceThisRead}) {
        Visitor &visitor = period->visitors[pid];
        visitor = {name, visitor.mayWrite || (mask & FAN_CLOSE_WRITE) != 0, (mask & FAN_CLOSE) != 0};
    }
}

} // namespace qmc::kernel
