#include "core/device/kernel/node_activity.h"

#include "core/device/kernel/node.h"

#include <QFile>

#include <algorithm>
#include <array>
#include <cerrno>

#include <sys/inotify.h>
#include <unistd.h>

namespace qmc::kernel {
namespace {

constexpr quint32 useEvents = IN_OPEN | IN_CLOSE;
constexpr quint32 replacementEvents = IN_CREATE | IN_DELETE | IN_MOVE | IN_ATTRIB;

bool isMediaFamily(QLatin1String name)
{
    const auto prefixes = {u"media", u"video", u"v4l-", u"vbi", u"swradio"};
    return std::ranges::any_of(prefixes, [&](QStringView prefix) { return name.startsWith(prefix); });
}

} // namespace

NodeActivity::NodeActivity() : m_fd(inotify_init1(IN_CLOEXEC | IN_NONBLOCK))
{
    if (m_fd < 0)
        return;
    // inotify merges equal events in a row, which would spoil the count of opens. With the folder watched as well,
    // each use of a node gives two different events, and no equal ones meet.
    m_folderWatch = inotify_add_watch(m_fd, deviceFolder, useEvents | replacementEvents);
    m_notifier = std::make_unique<QSocketNotifier>(m_fd, QSocketNotifier::Read);
    connect(m_notifier.get(), &QSocketNotifier::activated, this, [this] {
        drain();
        if (!m_report.isEmpty())
            emit changed();
        else if (std::ranges::any_of(m_nodes, [](const Followed &node) { return node.opens > 0; }))
            emit inUse();
    });
}

NodeActivity::~NodeActivity()
{
    m_notifier.reset();
    if (m_fd >= 0)
        ::close(m_fd);
}

QSet<QString> NodeActivity::follow(const QSet<QString> &paths)
{
    m_nodes.removeIf([&](QHash<QString, Followed>::iterator node) {
        if (paths.contains(node.key()))
            return false;
        inotify_rm_watch(m_fd, node->watch);
        m_pathByWatch.remove(node->watch);
        return true;
    });
    QSet<QString> added;
    m_unreadable.clear();
    m_outOfWatches = false;
    for (const QString &path : paths) {
        if (m_nodes.contains(path))
            continue;
        // This fails for a node that is missing or unreadable; the folder tells what happens to it.
        const int watch = inotify_add_watch(m_fd, QFile::encodeName(path).constData(), useEvents);
        if (watch < 0) {
            m_outOfWatches = m_outOfWatches || errno == ENOSPC;
            m_unreadable.insert(path);
            continue;
        }
        m_nodes.insert(path, {watch});
        m_pathByWatch.insert(watch, path);
        added.insert(path);
    }
    return added;
}

NodeActivity::Report NodeActivity::take()
{
    drain();
    m_readAnnounced = false;
    return std::exchange(m_report, {});
}

void NodeActivity::drain()
{
    alignas(inotify_event) std::array<char, 4096> buffer = {};
    for (ssize_t size = 0; (size = ::read(m_fd, buffer.data(), buffer.size())) > 0;) {
        for (const char *next = buffer.data(); next < buffer.data() + size;) {
            const auto &event = *reinterpret_cast<const inotify_event *>(next);
            const char *name = next + sizeof(inotify_event);
            next = name + event.len;
            if ((event.mask & IN_Q_OVERFLOW) != 0) {
                m_report.overflowed = true;
                follow({});
            } else if (event.wd != m_folderWatch) {
                noteNodeEvent(event);
            } else if (event.len == 0) {
                m_readAnnounced = m_readAnnounced || (event.mask & IN_CLOSE) != 0; // See ~Node().
            } else {
                noteFolderEvent(event, QLatin1String(name));
            }
        }
    }
}

void NodeActivity::noteFolderEvent(const inotify_event &event, QLatin1String name)
{
    if (!isMediaFamily(name))
        return;
    const QString path = QFile::decodeName(deviceFolder) + u'/' + name;
    if ((event.mask & replacementEvents) == 0) {
        if ((event.mask & IN_CLOSE) != 0 && m_unreadable.contains(path))
            m_report.closed.insert(path);
        return;
    }
    m_report.replaced.insert(path);
    if ((event.mask & IN_ATTRIB) == 0 && m_nodes.contains(path)) {
        const int watch = m_nodes.take(path).watch;
        inotify_rm_watch(m_fd, watch);
        m_pathByWatch.remove(watch);
    }
}

void NodeActivity::noteNodeEvent(const inotify_event &event)
{
    const auto node = m_nodes.find(m_pathByWatch.value(event.wd));
    if (node == m_nodes.end())
        return;
    const bool announced = std::exchange(m_readAnnounced, false);
    if ((event.mask & IN_OPEN) != 0) {
        ++node->opens;
    } else if ((event.mask & IN_CLOSE) != 0) {
        node->opens = qMax(0, node->opens - 1);
        if (!announced || (event.mask & IN_CLOSE_WRITE) != 0)
            m_report.closed.insert(node.key());
    }
}

} // namespace qmc::kernel
