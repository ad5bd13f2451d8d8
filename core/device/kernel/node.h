#pragma once

#include "core/graph/result.h"

#include <cstring>
#include <utility>

namespace qmc::kernel {

inline constexpr const char *deviceFolder = "/dev";

/// An open device node. It pins the driver, so it lives for one operation only.
class Node
{
public:
    enum class Purpose { Look, Change };

    static Result<Node> open(const QString &path, Purpose purpose);

    Node(Node &&other) noexcept : m_fd(std::exchange(other.m_fd, -1)), m_purpose(other.m_purpose) {}
    Node &operator=(Node &&) = delete;
    ~Node();

    /// An ioctl. Returns 0 or the errno.
    template <typename Argument>
    int call(unsigned long request, Argument &argument) const
    {
        return control(request, &argument);
    }

    /// The process that holds an advisory lock; 0 for one whose number cannot be seen.
    std::optional<qint64> lockOwner() const;

private:
    Node(int fd, Purpose purpose) : m_fd(fd), m_purpose(purpose) {}
    int control(unsigned long request, void *argument) const;

    int m_fd;
    Purpose m_purpose;
};

/// Bounds an enumeration by a driver that ignores the index.
inline constexpr quint32 maxListLength = 1024;

Failure deviceGone(const QString &path, int errorNumber = 0);

/// Words for an errno from opening or reading a node.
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

} // namespace qmc::kernel
