#pragma once

#include "core/device/device.h"
#include "core/device/kernel/node.h"
#include "core/stream/session.h"

#include <span>

namespace qmc {

/// The MMAP buffers of one open node. Destroying it stops the stream and frees them.
class BufferQueue
{
public:
    BufferQueue(kernel::Node node, StreamNode role) : m_node(std::move(node)), m_role(std::move(role)) {}
    ~BufferQueue();
    Q_DISABLE_COPY_MOVE(BufferQueue)

    /// Reads the format, and allocates and queues the buffers.
    MaybeFailure prepare();
    MaybeFailure start();
    /// Takes a finished buffer, if there is one, and queues it again. With a session, it is counted and offered.
    MaybeFailure cycle(StreamSession *session);

    const StreamNode &role() const { return m_role; }
    const FrameFormat &format() const { return m_format; }
    int bufferCount() const { return static_cast<int>(m_buffers.size()); }
    int descriptor() const { return m_node.descriptor(); }

private:
    using Mapping = std::span<char>;

    MaybeFailure readFormat();
    MaybeFailure addBuffer(quint32 index);
    int enqueue(quint32 index);
    Failure refusal(unsigned long request, int errorNumber) const;

    kernel::Node m_node;
    StreamNode m_role;
    quint32 m_type = 0;
    FrameFormat m_format;
    QList<QList<Mapping>> m_buffers;
    bool m_ownsQueue = false;
};

} // namespace qmc
