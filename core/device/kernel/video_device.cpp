#include "core/device/kernel/video_device.h"

#include "core/device/kernel/attributes.h"
#include "core/device/kernel/uapi.h"

#include <array>
#include <cerrno>

namespace qmc::kernel {
namespace {

struct QueueKind {
    quint32 capability;
    quint32 type;
    VideoNode::Queue queue;
};

using enum VideoNode::Queue;

constexpr auto queueKinds = std::to_array<QueueKind>({
    {V4L2_CAP_VIDEO_M2M_MPLANE, V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE, MemoryToMemory},
    {V4L2_CAP_VIDEO_M2M, V4L2_BUF_TYPE_VIDEO_CAPTURE, MemoryToMemory},
    {V4L2_CAP_VIDEO_CAPTURE_MPLANE, V4L2_BUF_TYPE_VIDEO_CAPTURE_MPLANE, Capture},
    {V4L2_CAP_VIDEO_CAPTURE, V4L2_BUF_TYPE_VIDEO_CAPTURE, Capture},
    {V4L2_CAP_VIDEO_OUTPUT_MPLANE, V4L2_BUF_TYPE_VIDEO_OUTPUT_MPLANE, Output},
    {V4L2_CAP_VIDEO_OUTPUT, V4L2_BUF_TYPE_VIDEO_OUTPUT, Output},
    {V4L2_CAP_META_CAPTURE, V4L2_BUF_TYPE_META_CAPTURE, MetaCapture},
    {V4L2_CAP_META_OUTPUT, V4L2_BUF_TYPE_META_OUTPUT, MetaOutput},
    {V4L2_CAP_VBI_CAPTURE, V4L2_BUF_TYPE_VBI_CAPTURE, Other},
    {V4L2_CAP_VBI_OUTPUT, V4L2_BUF_TYPE_VBI_OUTPUT, Other},
    {V4L2_CAP_SLICED_VBI_CAPTURE, V4L2_BUF_TYPE_SLICED_VBI_CAPTURE, Other},
    {V4L2_CAP_SLICED_VBI_OUTPUT, V4L2_BUF_TYPE_SLICED_VBI_OUTPUT, Other},
    {V4L2_CAP_SDR_CAPTURE, V4L2_BUF_TYPE_SDR_CAPTURE, Other},
    {V4L2_CAP_SDR_OUTPUT, V4L2_BUF_TYPE_SDR_OUTPUT, Other},
});

bool carriesMetadata(VideoNode::Queue queue)
{
    return queue == MetaCapture || queue == MetaOutput;
}

/// A memory-to-memory node's format belongs to the descriptor, so there is none to show or set.
bool hasSharedFormat(VideoNode::Queue queue)
{
    return queue != MemoryToMemory && queue != Other;
}

template <typename Raw>
NodeFormat imageFormatOf(const Raw &raw)
{
    NodeFormat format{.pixelFormat = pixelFormatName(raw.pixelformat)};
    readImageAttributes(raw, format);
    return format;
}

/// Strides and buffer sizes are left to the driver, unless the layout stays as it is.
template <typename Raw>
MaybeFailure writeImageFormat(const NodeFormat &format, quint32 fourcc, Raw &raw)
{
    if (raw.pixelformat != fourcc || raw.width != format.width || raw.height != format.height)
        raw = {};
    raw.pixelformat = fourcc;
    if (format.colorimetry != Colorimetry())
        raw.flags |= V4L2_PIX_FMT_FLAG_SET_CSC;
    return writeImageAttributes(format, raw);
}

} // namespace

FrameFormat frameFormatOf(const v4l2_format &raw, bool isMetadata)
{
    if (isMetadata) {
        uapi::MetaFormat meta = {};
        std::memcpy(&meta, raw.fmt.raw_data, sizeof meta);
        return {
            {pixelFormatName(meta.dataFormat), meta.width, meta.height}, {{meta.bytesPerLine, meta.bufferSize}}, true};
    }
    if (const bool isMultiPlanar = V4L2_TYPE_IS_MULTIPLANAR(raw.type); !isMultiPlanar)
        return {imageFormatOf(raw.fmt.pix), {{raw.fmt.pix.bytesperline, raw.fmt.pix.sizeimage}}};
    const v4l2_pix_format_mplane &image = raw.fmt.pix_mp;
    FrameFormat format{imageFormatOf(image)};
    for (int plane = 0; plane < std::min<int>(image.num_planes, VIDEO_MAX_PLANES); ++plane)
        format.planes.append({image.plane_fmt[plane].bytesperline, image.plane_fmt[plane].sizeimage});
    return format;
}

Result<VideoDevice> VideoDevice::open(const QString &path, Node::Purpose purpose)
{
    Result<Node> node = Node::open(path, purpose);
    if (!node)
        return node.failure();
    v4l2_capability raw = {};
    if (const int error = node->call(VIDIOC_QUERYCAP, raw))
        return nodeFailure(path, error);
    return VideoDevice(std::move(*node),
                       (raw.capabilities & V4L2_CAP_DEVICE_CAPS) != 0 ? raw.device_caps : raw.capabilities);
}

VideoDevice::VideoDevice(Node node, quint32 capabilities) : m_node(std::move(node)), m_capabilities(capabilities)
{
    for (const QueueKind &kind : queueKinds) {
        if ((capabilities & kind.capability) == 0)
            continue;
        if (m_types.isEmpty())
            m_queue = kind.queue;
        m_types.append(kind.type);
    }
}

bool VideoDevice::knowsBusCodes() const
{
    return (m_capabilities & V4L2_CAP_IO_MC) != 0;
}

VideoNode VideoDevice::read(const QStringList &busCodes) const
{
    VideoNode node{m_queue, V4L2_TYPE_IS_MULTIPLANAR(m_types.value(0)), readFormat()};
    if (m_queue == Capture) {
        node.alsoMetadata = (m_capabilities & V4L2_CAP_META_CAPTURE) != 0;
        node.crop = readSelection(V4L2_SEL_TGT_CROP);
        node.compose = readSelection(V4L2_SEL_TGT_COMPOSE);
    }
    for (const QString &code : busCodes) {
        if (!knowsBusCodes() || busCodeValue(code).value_or(0) == 0)
            continue;
        if (const Result<QStringList> fitting = pixelFormats(code))
            node.pixelFormatsByCode.insert(code, *fitting);
    }
    return node;
}

std::optional<NodeFormat> VideoDevice::readFormat() const
{
    v4l2_format raw = {.type = m_types.value(0)};
    if (!hasSharedFormat(m_queue) || m_node.call(VIDIOC_G_FMT, raw) != 0)
        return std::nullopt;
    return frameFormatOf(raw, carriesMetadata(m_queue)).image;
}

std::optional<Rect> VideoDevice::readSelection(quint32 target) const
{
    v4l2_selection request = {.type = V4L2_BUF_TYPE_VIDEO_CAPTURE, .target = target};
    if (m_node.call(VIDIOC_G_SELECTION, request) != 0)
        return std::nullopt;
    return Rect{request.r.left, request.r.top, request.r.width, request.r.height};
}

Buffers VideoDevice::probeBuffers() const
{
    Buffers found = Buffers::None;
    for (const quint32 type : m_types) {
        for (quint32 index = 0; index < maxListLength; ++index) {
            std::array<v4l2_plane, VIDEO_MAX_PLANES> planes = {};
            v4l2_buffer buffer = {.index = index, .type = type};
            if (V4L2_TYPE_IS_MULTIPLANAR(type)) {
                buffer.m.planes = planes.data();
                buffer.length = planes.size();
            }
            if (m_node.call(VIDIOC_QUERYBUF, buffer) != 0)
                break;
            if ((buffer.flags & (V4L2_BUF_FLAG_QUEUED | V4L2_BUF_FLAG_DONE)) != 0)
                return Buffers::InFlight;
            found = Buffers::Allocated;
        }
    }
    return found;
}

Result<QStringList> VideoDevice::pixelFormats(const QString &busCode) const
{
    const quint32 code = knowsBusCodes() ? busCodeValue(busCode).value_or(0) : 0;
    return m_node.enumerate<QString>([&](quint32 index) {
        v4l2_fmtdesc entry = {.index = index, .type = m_types.value(0), .mbus_code = code};
        const int error = m_node.call(VIDIOC_ENUM_FMT, entry);
        return std::pair(error, pixelFormatName(entry.pixelformat));
    });
}

Result<NodeDetails> VideoDevice::details() const
{
    const auto formats = m_node.enumerate<std::pair<QString, QString>>([&](quint32 index) {
        v4l2_fmtdesc entry = {.index = index, .type = m_types.value(0)};
        const int error = m_node.call(VIDIOC_ENUM_FMT, entry);
        const auto *text = reinterpret_cast<const char *>(entry.description);
        const QString description = QString::fromUtf8(text, qstrnlen(text, sizeof entry.description));
        return std::pair(error, std::pair(pixelFormatName(entry.pixelformat), description));
    });
    if (!formats && formats.failure().cause != Cause::Unsupported)
        return formats.failure();
    v4l2_format raw = {.type = m_types.value(0)};
    const bool hasFormat = hasSharedFormat(m_queue) && m_node.call(VIDIOC_G_FMT, raw) == 0;
    return NodeDetails{formats.valueOr({}),
                       hasFormat ? frameFormatOf(raw, carriesMetadata(m_queue)).planes : QList<PlaneFormat>()};
}

Result<NodeFormat> VideoDevice::tryFormat(const NodeFormat &format) const
{
    const Result<NodeFormat> answer = setOrTryFormat(VIDIOC_TRY_FMT, format);
    return answer || answer.failure().cause != Cause::UnexplainedErrno ? answer
                                                                       : m_node.failureOf(answer.failure().errorNumber);
}

MaybeFailure VideoDevice::send(const NodeFormat &format) const
{
    const Result<NodeFormat> answer = setOrTryFormat(VIDIOC_S_FMT, format);
    return answer ? MaybeFailure() : answer.failure();
}

MaybeFailure VideoDevice::send(const SetSelection &change) const
{
    v4l2_selection raw = {.type = V4L2_TYPE_IS_OUTPUT(m_types.value(0)) ? V4L2_BUF_TYPE_VIDEO_OUTPUT
                                                                        : V4L2_BUF_TYPE_VIDEO_CAPTURE};
    raw.target = change.target == SetSelection::Target::Crop ? V4L2_SEL_TGT_CROP : V4L2_SEL_TGT_COMPOSE;
    raw.r = {change.rect.left, change.rect.top, change.rect.width, change.rect.height};
    return failureFromErrno(m_node.call(VIDIOC_S_SELECTION, raw));
}

Result<NodeFormat> VideoDevice::setOrTryFormat(unsigned long request, const NodeFormat &format) const
{
    if (!hasSharedFormat(m_queue))
        return Failure{Cause::Unsupported, Tr::tr("This kind of node keeps no image format between programs.")};
    const std::optional<quint32> fourcc = pixelFormatValue(format.pixelFormat);
    if (!fourcc)
        return badInput(Tr::tr("\"%1\" is not a four-character pixel format.").arg(format.pixelFormat));
    v4l2_format raw = {.type = m_types.first()};
    if (const int error = m_node.call(VIDIOC_G_FMT, raw))
        return *failureFromErrno(error);
    MaybeFailure failure;
    if (carriesMetadata(m_queue)) {
        const uapi::MetaFormat meta = {*fourcc, raw.fmt.meta.buffersize, format.width, format.height};
        std::memcpy(raw.fmt.raw_data, &meta, sizeof meta);
    } else if (V4L2_TYPE_IS_MULTIPLANAR(raw.type)) {
        failure = writeImageFormat(format, *fourcc, raw.fmt.pix_mp);
    } else {
        failure = writeImageFormat(format, *fourcc, raw.fmt.pix);
        raw.fmt.pix.priv = V4L2_PIX_FMT_PRIV_MAGIC; // Or the kernel drops the flags and the colorimetry.
    }
    if (!failure)
        failure = failureFromErrno(m_node.call(request, raw));
    return failure ? Result<NodeFormat>(*failure) : frameFormatOf(raw, carriesMetadata(m_queue)).image;
}

} // namespace qmc::kernel
