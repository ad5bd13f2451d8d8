#include "core/device/kernel/kernel_log.h"

#include "core/stream/kernel_debug.h"
#include "core/stream/session.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cerrno>

#include <fcntl.h>
#include <unistd.h>

namespace qmc {
namespace {

/// From "6,339,5140900,-;text\n KEY=value\n" to "[    5.140900] text".
QString dmesgLine(const QByteArray &record)
{
    const qsizetype start = record.indexOf(';') + 1;
    const double microseconds = record.left(start).split(',').value(2).toDouble();
    return u"[%1] %2"_s.arg(QString::number(microseconds / 1e6, 'f', 6).rightJustified(12),
                            QString::fromUtf8(record.mid(start, record.indexOf('\n', start) - start)));
}

} // namespace

KernelLogReader::KernelLogReader()
{
    const int fd = ::open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0 || !m_file.open(fd, QIODevice::ReadOnly | QIODevice::Unbuffered, QFile::AutoCloseHandle))
        m_openError = errno;
    else
        ::lseek(fd, 0, SEEK_END);
}

KernelLog KernelLogReader::take()
{
    if (m_openError == EPERM || m_openError == EACCES) {
        return {.unreadable = Tr::tr("Only root may read the kernel's log here. Run as root, or allow it with "
                                     "\"sysctl kernel.dmesg_restrict=0\".")};
    }
    if (!m_file.isOpen())
        return {.unreadable = Tr::tr("/dev/kmsg cannot be read: %1.").arg(qt_error_string(m_openError))};
    KernelLog log;
    std::array<char, 8192> record{};
    // A driver may log faster than this reads.
    for (const QDeadlineTimer deadline(std::chrono::seconds(2)); !deadline.hasExpired();) {
        const ssize_t size = ::read(m_file.handle(), record.data(), record.size());
        if (size < 0 && (errno == EPIPE || errno == EINTR)) // EPIPE: some were overwritten.
            continue;
        if (size <= 0)
            break;
        log.lines.append(dmesgLine(QByteArray(record.data(), size)));
        if (log.lines.size() > maxKernelLogLines)
            log.lines.removeFirst();
    }
    return log;
}

DynamicDebug::DynamicDebug()
{
    const auto *path = std::ranges::find_if(
        debugControlFiles, [](const char *candidate) { return QFile::exists(QFile::decodeName(candidate)); });
    if (path == std::end(debugControlFiles)) {
        m_obstacle = describe(DynamicDebugError::NotBuiltIn);
        return;
    }
    m_control.setFileName(QFile::decodeName(*path));
    if (!m_control.open(QIODevice::ReadOnly)) {
        m_obstacle = describe(DynamicDebugError::NoPermission);
        return;
    }
    // "drivers/media/mc/mc-entity.c:98 [mc]dev_dbg_obj =_ ..."
    static const QRegularExpression site(u"(?=%1)(?<file>\\S+):(?<line>\\d+) \\S+ =(?<flags>\\S++)(?!%2)"_s.arg(
                                             QLatin1StringView(mediaCoreSites), QLatin1StringView(pipelineWalkSites)),
                                         QRegularExpression::MultilineOption);
    const QString sites = QString::fromLatin1(m_control.readAll());
    m_control.close();
    bool found = false;
    for (const QRegularExpressionMatch &match : site.globalMatch(sites)) {
        found = true;
        if (!match.captured(u"flags").contains(u'p'))
            m_sites.append(u"file %1 line %2"_s.arg(match.captured(u"file"), match.captured(u"line")).toLatin1());
    }
    if (!found)
        m_obstacle = describe(DynamicDebugError::NotBuiltIn);
    else if (!m_control.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !setAll("+p"))
        m_obstacle = describe(DynamicDebugError::NoPermission);
}

DynamicDebug::~DynamicDebug()
{
    if (m_control.isOpen())
        setAll("-p");
}

bool DynamicDebug::setAll(const QByteArray &flags)
{
    bool written = true;
    for (const QByteArray &site : std::as_const(m_sites))
        written = m_control.write(site + ' ' + flags + '\n') > 0 && written;
    return written;
}

} // namespace qmc
