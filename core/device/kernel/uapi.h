#pragma once

// The parts of the kernel's interface that are newer than the oldest headers we build with.

#include <QtGlobal>

#include <linux/v4l2-subdev.h>
#include <linux/videodev2.h>

namespace qmc::kernel::uapi {

struct ClientCapability {
    quint64 capabilities;
};

struct Route {
    quint32 sinkPad;
    quint32 sinkStream;
    quint32 sourcePad;
    quint32 sourceStream;
    quint32 flags;
    quint32 reserved[5];
};

/// From Linux 6.10.
struct Routing {
    quint32 which;
    quint32 capacity;
    quint64 routes;
    quint32 count;
    quint32 reserved[11];
};

/// Before Linux 6.10. The size is part of the ioctl's number, so a kernel answers the other layout with ENOTTY.
struct OldRouting {
    quint32 which;
    quint32 count;
    quint64 routes;
    quint32 reserved[6];
};

/// struct v4l2_meta_format, with the size that line-based metadata has from Linux 6.10.
struct MetaFormat {
    quint32 dataFormat;
    quint32 bufferSize;
    quint32 width;
    quint32 height;
    quint32 bytesPerLine;
};

static_assert(sizeof(Route) == 40 && sizeof(Routing) == 64 && sizeof(OldRouting) == 40);

inline constexpr quint64 clientCapStreams = 1;
inline constexpr quint32 maxRoutes = 256;
inline constexpr unsigned long setClientCap = _IOWR('V', 102, ClientCapability);
template <typename Layout>
inline constexpr unsigned long getRouting = _IOWR('V', 38, Layout);
template <typename Layout>
inline constexpr unsigned long setRouting = _IOWR('V', 39, Layout);

/// A zeroed sub-device request for one stream, which older headers know as the first reserved word.
template <typename Request>
Request requestFor(quint32 pad, quint32 stream)
{
    Request request = {};
    request.pad = pad;
    if constexpr (requires { request.stream; })
        request.stream = stream;
    else
        request.reserved[0] = stream;
    return request;
}

} // namespace qmc::kernel::uapi
