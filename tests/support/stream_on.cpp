#include "tests/support/stream_on.h"

#include <cerrno>

#include <linux/videodev2.h>
#include <sys/ioctl.h>

namespace qmc::test {

int HeldStream::start()
{
    v4l2_capability capability{};
    if (!m_file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) ||
        ioctl(m_file.handle(), VIDIOC_QUERYCAP, &capability) != 0)
        return -1;
    const quint32 can = capability.device_caps;
    quint32 type = (can & V4L2_CAP_VIDEO_CAPTURE_MPLANE) != 0  ? V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE
                   : (can & V4L2_CAP_VIDEO_OUTPUT_MPLANE) != 0 ? V4L2_BUF_TYPE_VIDEO_OUTPUT_MPLANE
                   : (can & V4L2_CAP_VIDEO_CAPTURE) != 0       ? V4L2_BUF_TYPE_VIDEO_CAPTURE
                   : (can & V4L2_CAP_META_OUTPUT) != 0         ? V4L2_BUF_TYPE_META_OUTPUT
                   : (can & V4L2_CAP_VIDEO_OUTPUT) != 0        ? V4L2_BUF_TYPE_VIDEO_OUTPUT
                                                               : V4L2_BUF_TYPE_META_CAPTURE;
    v4l2_requestbuffers request{.count = 2, .type = type, .memory = V4L2_MEMORY_MMAP};
    if (ioctl(m_file.handle(), VIDIOC_REQBUFS, &request) != 0)
        return -1;
    // The kernel validates the pipeline only once enough buffers are queued.
    for (quint32 index = 0; index < request.count; ++index) {
        v4l2_plane planes[VIDEO_MAX_PLANES]{};
        v4l2_buffer buffer{.index = index, .type = type, .memory = V4L2_MEMORY_MMAP};
        if (V4L2_TYPE_IS_MULTIPLANAR(type)) {
            buffer.m.planes = planes;
            buffer.length = VIDEO_MAX_PLANES;
        }
        if (ioctl(m_file.handle(), VIDIOC_QUERYBUF, &buffer) != 0)
            return -1;
        if (type == V4L2_BUF_TYPE_VIDEO_OUTPUT || type == V4L2_BUF_TYPE_META_OUTPUT)
            buffer.bytesused = buffer.length;
        if (ioctl(m_file.handle(), VIDIOC_QBUF, &buffer) != 0)
            return -1;
    }
    return ioctl(m_file.handle(), VIDIOC_STREAMON, &type) == 0 ? 0 : errno;
}

} // namespace qmc::test
