#pragma once

#include <QFile>

namespace qmc::test {

/// Queues buffers on a video node of any type and starts it, for as long as this lives. Unlike v4l2-ctl, it is quick
/// enough to judge hundreds of set-ups.
class HeldStream
{
public:
    explicit HeldStream(const QString &node) : m_file(node), m_error(start()) {}

    /// 0, or the errno of STREAMON; -1 if an earlier call failed.
    int error() const { return m_error; }

private:
    int start();

    QFile m_file; ///< Closing it stops the stream and frees the buffers.
    int m_error;
};

inline int tryStreamOn(const QString &node)
{
    return HeldStream(node).error();
}

} // namespace qmc::test
