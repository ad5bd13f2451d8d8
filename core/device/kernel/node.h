#pragma once

#include "core/graph/result.h"

#include <QString>
#include <cerrno>
#include <cstring>
#include <utility>

namespace qmc::kernel {

inline constexpr const char *deviceFolder = "/dev";

/// Bounds an enumeration by a driver that ignores the index.
inline constexpr quint32 maxListLength = 1024;

/// An open device node. It pins the driver, so it lives for one operation only.
class Node
{
public:
    enum class Purpose { Read, Change };

    static Result<Node> open(const QString &path, Purpose purpose);

    Node(Node &&other) noexcept
        : m_fd(std::exchange(other.m_fd, -1)), m_purpose(other.m_purpose), m_path(std::move(other.m_path))
    {
    }
    Node &operator=(Node &&) = delete;
    ~Node();

    /// An ioctl. Returns 0 or the errno.
    template <typename Argument>
    int call(unsigned long request, Argument &argument) const
    {
        return control(request, &argument);
    }

    /// For poll() and mmap().
    int descriptor() const { return m_fd; }
    QString path() const { return m_path; }

    /// The Failure for a query's errno: unsupported, gone or refused.
    Failure failureOf(int errorNumber) const;

    /// The entries that `ask(index)` gives, each with the errno of its call, up to the driver's EINVAL.
    template <typename Entry, typename Ask>
    Result<QList<Entry>> enumerate(Ask ask) const
    {
        QList<Entry> entries;
        for (quint32 index = 0; index < maxListLength; ++index) {
            const auto [error, entry] = ask(index);
            if (error == EINVAL)
                break;
            if (error != 0)
                return failureOf(error);
            if (!entries.contains(entry))
                entries.append(entry);
        }
        return entries;
    }

    /// The process that holds an advisory lock; 0 for one whose number cannot be seen.
    std::optional<qint64> lockOwner() const;

private:
    Node(int fd, Purpose purpose, QString path) : m_fd(fd), m_purpose(purpose), m_path(std::move(path)) {}
    int control(unsigned long request, void *argument) const;

    int m_fd;
    Purpose m_purpose;
    QString m_path;
};

/// The Failure for an errno from opening or reading a node.
Failure nodeFailure(const QString &path, int errorNumber);

/// The path for a character device's numbers, from sysfs. Empty where that does not know them.
QString devnodeOf(quint32 majorNumber, quint32 minorNumber);

/// Where sysfs keeps a character device; empty for anything else.
QString sysfsFolderOf(const QString &path);

/// Leaves out a last character that the kernel cut in half.
QString decodeName(QByteArrayView bytes);

template <typename Byte, size_t Size>
QString textOf(const Byte (&field)[Size])
{
    const auto *bytes = reinterpret_cast<const char *>(field);
    return decodeName(QByteArrayView(bytes, static_cast<qsizetype>(strnlen(bytes, Size))));
}

/// "VIDIOC_S_FMT", or the number for a call that we do not make.
QString ioctlName(unsigned long request);

} // namespace qmc::kernel
