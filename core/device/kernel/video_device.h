#pragma once

#include "core/device/device.h"
#include "core/device/kernel/node.h"

struct v4l2_format;

namespace qmc::kernel {

enum class Buffers {
    None,      ///< Idle, or a node that does not tell.
    Allocated, ///< Stopped, or the application holds them all for a moment.
    InFlight,  ///< Streaming, or about to.
};

FrameFormat frameFormatOf(const v4l2_format &raw, bool isMetadata);

/// An open V4L2 video, metadata, VBI or radio node.
class VideoDevice
{
public:
    static Result<VideoDevice> open(const QString &path, Node::Purpose purpose);

    /// With the pixel formats for these bus codes, where the driver tells.
    VideoNode read(const QStringList &busCodes) const;
    /// Uses only VIDIOC_QUERYBUF, so it does not disturb a running stream.
    Buffers probeBuffers() const;
    Result<QStringList> pixelFormats(const QString &busCode) const;
    Result<NodeDetails> details() const;
    Result<NodeFormat> tryFormat(const NodeFormat &format) const;
    MaybeFailure send(const NodeFormat &format) const;
    MaybeFailure send(const SetSelection &change) const;

private:
    VideoDevice(Node node, quint32 capabilities);

    std::optional<NodeFormat> readFormat() const;
    std::optional<Rect> readSelection(quint32 target) const;
    /// VIDIOC_S_FMT or VIDIOC_TRY_FMT. Returns what the driver made of the format.
    Result<NodeFormat> setOrTryFormat(unsigned long request, const NodeFormat &format) const;
    bool knowsBusCodes() const;

    Node m_node;
    quint32 m_capabilities;
    VideoNode::Queue m_queue = VideoNode::Queue::Other;
    QList<quint32> m_types; ///< Its buffer types, the main one first. Some nodes carry both video and metadata.
};

} // namespace qmc::kernel
