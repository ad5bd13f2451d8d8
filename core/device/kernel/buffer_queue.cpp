#include "core/device/kernel/buffer_queue.h"

#include "core/device/kernel/attributes.h"
#include "core/device/kernel/uapi.h"
#include "core/device/kernel/video_device.h"

#include <algorithm>
#include <array>

#include <sys/mman.h>

namespace qmc {
namespace {

/// A v4l2_buffer whose planes are read and written alike for both kinds of queue.
class BufferRecord
{
public:
    BufferRecord(quint32 type, quint32 index) : m_raw{.index = index, .type = type, .memory = V4L2_MEMORY_MMAP}
    {
        if (isPlanar()) {
            m_raw.m.planes = m_planes.data();
            m_raw.length = VIDEO_MAX_PLANES;
        }
    }
    ~BufferRecord() = default;
    Q_DISABLE_COPY_MOVE(BufferRecord)

    v4l2_buffer &raw() { return m_raw; }
    qsizetype planeCount() const { return isPlanar() ? std::min<quint32>(m_raw.length, VIDEO_MAX_PLANES) : 1; }

    v4l2_plane plane(qsizetype index) const
    {
        return isPlanar() ? m_planes.at(index)
                          : v4l2_plane{m_raw.bytesused, m_raw.length, {.mem_offset = m_raw.m.offset}};
    }

    void setUsed(qsizetype index, size_t bytes)
    {
        (isPlanar() ? m_planes.at(index).bytesused : m_raw.bytesused) = static_cast<quint32>(bytes);
    }

private:
    bool isPlanar() const { return V4L2_TYPE_IS_MULTIPLANAR(m_raw.type); }

    v4l2_buffer m_raw;
    std::array<v4l2_plane, VIDEO_MAX_PLANES> m_planes{};
};

quint32 bufferTypeFor(const StreamNode &role, const v4l2_capability &capability)
{
    const quint32 abilities =
        (capability.capabilities & V4L2_CAP_DEVICE_CAPS) != 0 ? capability.device_caps : capability.capabilities;
    if (role.isMetadata)
        return role.isOutput ? V4L2_BUF_TYPE_META_OUTPUT : V4L2_BUF_TYPE_META_CAPTURE;
    if (role.isOutput)
        return (abilities & V4L2_CAP_VIDEO_OUTPUT_MPLANE) != 0 ? V4L2_BUF_TYPE_VIDEO_OUTPUT_MPLANE
                                                               : V4L2_BUF_TYPE_VIDEO_OUTPUT;
    return (abilities & V4L2_CAP_VIDEO_CAPTURE_MPLANE) != 0 ? V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE
                                                            : V4L2_BUF_TYPE_VIDEO_CAPTURE;
}

double steadySeconds()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace

BufferQueue::~BufferQueue()
{
    // Closing would do all of this, but not while a child process that is being started still has the descriptor.
    if (m_ownsQueue)
        m_node.call(VIDIOC_STREAMOFF, m_type);
    for (const QList<Mapping> &planes : std::as_const(m_buffers)) {
        for (const Mapping &mapping : planes)
            ::munmap(mapping.data(), mapping.size());
    }
    v4l2_requestbuffers none = {.type = m_type, .memory = V4L2_MEMORY_MMAP};
    if (m_ownsQueue)
        m_node.call(VIDIOC_REQBUFS, none);
}

/// A sensor's ENODEV comes through STREAMON too, so the node itself is asked whether it is gone.
Failure BufferQueue::refusal(unsigned long request, int errorNumber) const
{
    v4l2_capability capability = {};
    if (errorNumber == ENODEV && m_node.call(VIDIOC_QUERYCAP, capability) == ENODEV)
        return deviceGone(m_node.path(), errorNumber);
    return startFailure(m_node.path(), kernel::ioctlName(request), errorNumber);
}

MaybeFailure BufferQueue::readFormat()
{
    v4l2_capability capability = {};
    if (const int error = m_node.call(VIDIOC_QUERYCAP, capability))
        return refusal(VIDIOC_QUERYCAP, error);
    m_type = bufferTypeFor(m_role, capability);
    v4l2_format raw = {.type = m_type};
    const int readError = m_node.call(VIDIOC_G_FMT, raw);
    if (m_role.ownFormat) {
        // Both kinds of pixel format begin with these three.
        raw.fmt.pix.width = m_role.ownFormat->width;
        raw.fmt.pix.height = m_role.ownFormat->height;
        raw.fmt.pix.pixelformat = pixelFormatValue(m_role.ownFormat->pixelFormat).value_or(0);
        if (const int error = m_node.call(VIDIOC_S_FMT, raw))
            return refusal(VIDIOC_S_FMT, error);
    } else if (readError != 0) {
        return refusal(VIDIOC_G_FMT, readError);
    }
    m_format = kernel::frameFormatOf(raw, m_role.isMetadata);
    return std::nullopt;
}

MaybeFailure BufferQueue::prepare()
{
    if (MaybeFailure failure = readFormat())
        return failure;
    v4l2_requestbuffers request = {.count = buffersToRequest, .type = m_type, .memory = V4L2_MEMORY_MMAP};
    if (const int error = m_node.call(VIDIOC_REQBUFS, request))
        return refusal(VIDIOC_REQBUFS, error);
    m_ownsQueue = true;
    if (request.count == 0)
        return refusal(VIDIOC_REQBUFS, ENOMEM);
    for (quint32 index = 0; index < request.count; ++index) {
        if (MaybeFailure failure = addBuffer(index))
            return failure;
    }
    return std::nullopt;
}

MaybeFailure BufferQueue::addBuffer(quint32 index)
{
    BufferRecord buffer(m_type, index);
    if (const int error = m_node.call(VIDIOC_QUERYBUF, buffer.raw()))
        return refusal(VIDIOC_QUERYBUF, error);
    QList<Mapping> &mappings = m_buffers.emplace_back();
    for (qsizetype number = 0; number < buffer.planeCount(); ++number) {
        const v4l2_plane plane = buffer.plane(number);
        void *address =
            ::mmap(nullptr, plane.length, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor(), plane.m.mem_offset);
        if (const int error = errno; address == MAP_FAILED)
            return startFailure(m_node.path(), u"mmap"_s, error);
        mappings.append({static_cast<char *>(address), plane.length});
        if (m_role.isOutput)
            std::ranges::fill(mappings.last(), 0);
    }
    const int error = enqueue(index);
    return error == 0 ? MaybeFailure() : refusal(VIDIOC_QBUF, error);
}

int BufferQueue::enqueue(quint32 index)
{
    BufferRecord buffer(m_type, index);
    for (qsizetype plane = 0; m_role.isOutput && plane < m_buffers.at(index).size(); ++plane)
        buffer.setUsed(plane, m_role.bytesUsed ? *m_role.bytesUsed : m_buffers.at(index).at(plane).size());
    return m_node.call(VIDIOC_QBUF, buffer.raw());
}

MaybeFailure BufferQueue::start()
{
    const int error = m_node.call(VIDIOC_STREAMON, m_type);
    return error == 0 ? MaybeFailure() : refusal(VIDIOC_STREAMON, error);
}

MaybeFailure BufferQueue::cycle(StreamSession *session)
{
    BufferRecord buffer(m_type, 0);
    const v4l2_buffer &raw = buffer.raw();
    int error = m_node.call(VIDIOC_DQBUF, buffer.raw());
    if (error == EAGAIN)
        return std::nullopt;
    if (error != 0 || raw.index >= static_cast<quint32>(m_buffers.size()))
        return streamFailure(m_node.path(), kernel::ioctlName(VIDIOC_DQBUF), error != 0 ? error : ERANGE);

    DequeuedBuffer arrival{.sequence = raw.sequence, .flagged = (raw.flags & V4L2_BUF_FLAG_ERROR) != 0};
    if (raw.timestamp.tv_sec != 0 || raw.timestamp.tv_usec != 0)
        arrival.timestamp =
            static_cast<double>(raw.timestamp.tv_sec) + (static_cast<double>(raw.timestamp.tv_usec) / 1e6);
    const bool copies = session && session->wantsBytes(arrival.flagged);
    Frame frame{m_format, {}, raw.sequence};
    const QList<Mapping> &mappings = m_buffers.at(raw.index);
    for (qsizetype number = 0; number < mappings.size(); ++number) {
        const v4l2_plane plane = buffer.plane(number);
        const Mapping used = mappings.at(number).first(std::min<size_t>(plane.bytesused, mappings.at(number).size()));
        const Mapping data = used.subspan(std::min<size_t>(plane.data_offset, used.size()));
        arrival.sizes.append(std::ssize(data));
        if (copies)
            frame.planes.append(QByteArray(data.data(), std::ssize(data)));
    }
    error = enqueue(raw.index);
    arrival.returnedAt = steadySeconds();
    if (session)
        session->count(arrival);
    if (copies)
        session->offer(std::move(frame));
    return error == 0 ? MaybeFailure() : streamFailure(m_node.path(), kernel::ioctlName(VIDIOC_QBUF), error);
}

} // namespace qmc
