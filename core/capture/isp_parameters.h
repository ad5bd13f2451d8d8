#pragma once

#include "core/graph/format.h"
#include "core/graph/tr.h"

namespace qmc {

/// The size of struct v4l2_isp_params_buffer without blocks. As zeros, it is a valid buffer that changes nothing.
inline constexpr quint8 ispParametersHeaderBytes = 8;

/// Whether a node takes one of V4L2's extensible ISP parameter formats, whose bytesused must agree with their header.
inline bool takesExtensibleParameters(const VideoNode &node)
{
    return node.queue == VideoNode::Queue::MetaOutput && node.format &&
           QStringList{u"C3PM"_s, u"C55P"_s, u"DR1P"_s, u"RK1E"_s}.contains(node.format->pixelFormat);
}

} // namespace qmc
