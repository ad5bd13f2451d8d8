#include "core/device/ssh/tool_output.h"

#include "core/graph/names.h"
#include "core/text/commands/command_parts.h"
#include "core/text/v4l2_ctl/output.h"

#include <QRegularExpression>

#include <algorithm>
#include <cerrno>

#include <linux/videodev2.h>

namespace qmc::ssh {
namespace {

using v4l2ctl::KeyValueLines;
using v4l2ctl::rectAfter;

constexpr quint32 capabilityIoMc = 0x20000000;
constexpr quint32 capabilityMetaOutput = 0x08000000;

VideoNode::Queue queueOf(quint64 capabilities)
{
    using enum VideoNode::Queue;
    const std::pair<quint32, VideoNode::Queue> kinds[] = {
        {V4L2_CAP_VIDEO_M2M | V4L2_CAP_VIDEO_M2M_MPLANE, MemoryToMemory},
        {V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_VIDEO_CAPTURE_MPLANE, Capture},
        {V4L2_CAP_VIDEO_OUTPUT | V4L2_CAP_VIDEO_OUTPUT_MPLANE, Output},
        {V4L2_CAP_META_CAPTURE, MetaCapture},
        {capabilityMetaOutput, MetaOutput}};
    for (const auto &[bits, queue] : kinds) {
        if ((capabilities & bits) != 0)
            return queue;
    }
    return Other;
}

/// The indented lines below the first line that starts with this heading.
QString blockUnder(const QString &text, QStringView heading)
{
    QString block;
    bool inside = false;
    for (const QStringView line : qTokenize(text, u'\n')) {
        if (inside && !line.startsWith(u'\t'))
            break;
        if (inside)
            block += line.toString() + u'\n';
        inside = inside || line.startsWith(heading);
    }
    return block;
}

std::optional<NodeFormat> nodeFormatIn(const QString &text, VideoNode::Queue queue)
{
    using enum VideoNode::Queue;
    const QMap<VideoNode::Queue, QStringView> headings = {{Capture, u"Format Video Capture"},
                                                          {Output, u"Format Video Output"},
                                                          {MetaCapture, u"Format Metadata Capture"},
                                                          {MetaOutput, u"Format Metadata Output"}};
    return headings.contains(queue) ? v4l2ctl::readNodeFormat(blockUnder(text, headings.value(queue))) : std::nullopt;
}

QString optionsAmong(const QString &help, const QStringList &options)
{
    QStringList known;
    std::ranges::copy_if(options, std::back_inserter(known), [&](const QString &name) { return help.contains(name); });
    return known.join(u' ');
}

/// From "v4l2-ctl 1.30.1", which a build from git follows with "-5321".
QVersionNumber versionIn(const QString &text)
{
    static const QRegularExpression line(uR"(^\S+-ctl (\d+\.\d+))"_s, QRegularExpression::MultilineOption);
    return QVersionNumber::fromString(line.match(text).captured(1));
}

} // namespace

Tools toolsIn(const Reply &greeting)
{
    static const QRegularExpression namedCode(uR"((\w+)\s+0x[0-9a-f]{4})"_s);
    const QString help = greeting.textOf("v4l2-ctl");
    Tools tools{.mediaCtl = greeting.find("media-ctl") != nullptr,
                .routes = greeting.textOf("media-ctl").contains(u"--set-routes"),
                .v4l2Ctl = help.contains(u"--set-fmt-video"),
                .subdevs = help.contains(u"--try-subdev-fmt"),
                .subdevStreams = help.contains(u"stream=<stream>"),
                .formatOptions = optionsAmong(help, {u"--info"_s, u"--get-fmt-video"_s, u"--get-fmt-video-out"_s,
                                                     u"--get-fmt-meta"_s, u"--get-fmt-meta-out"_s}),
                .bufferOptions = optionsAmong(help, {u"--list-buffers"_s, u"--list-buffers-out"_s,
                                                     u"--list-buffers-meta"_s, u"--list-buffers-meta-out"_s}),
                .seesAllProcesses = greeting.find("sees-all") != nullptr,
                .rawColorspace = greeting.find("raw") != nullptr,
                .captureColorimetry = greeting.find("colorimetry") != nullptr,
                .formatsByCode = help.contains(u"--list-formats [<mbus_code>"),
                .mediaCtlVersion = versionIn(greeting.textOf("media-ctl-version")),
                .v4l2CtlVersion = versionIn(greeting.textOf("v4l2-ctl-version"))};
    if (tools.v4l2CtlVersion.isNull())
        tools.v4l2CtlVersion = {1, help.contains(u"--media-bus-info") ? 18 : 16};
    if (tools.mediaCtlVersion.isNull())
        tools.mediaCtlVersion = std::min(tools.v4l2CtlVersion, QVersionNumber(1, 18));
    if (tools.v4l2Ctl && help.contains(u"--get-selection"))
        tools.formatOptions += u" --get-crop --get-selection=target=compose"_s;
    for (const QRegularExpressionMatch &match : namedCode.globalMatch(greeting.textOf("codes")))
        tools.busCodes.insert(match.captured(1));
    return tools;
}

std::optional<NodeAnswer> readNode(const QString &text)
{
    const KeyValueLines driver(blockUnder(text, u"Driver Info"));
    if (!driver.has(u"Capabilities"_s))
        return std::nullopt;
    const quint64 capabilities = driver.number(driver.has(u"Device Caps"_s) ? u"Device Caps"_s : u"Capabilities"_s);
    constexpr quint32 planar = V4L2_CAP_VIDEO_CAPTURE_MPLANE | V4L2_CAP_VIDEO_OUTPUT_MPLANE | V4L2_CAP_VIDEO_M2M_MPLANE;
    const VideoNode::Queue queue = queueOf(capabilities);
    NodeAnswer answer{{queue, (capabilities & planar) != 0, nodeFormatIn(text, queue)},
                      (capabilities & capabilityIoMc) != 0};

    if (queue == VideoNode::Queue::Capture) {
        answer.video.alsoMetadata = (capabilities & V4L2_CAP_META_CAPTURE) != 0;
        answer.video.crop = rectAfter(text, u"Crop:"_s);
        answer.video.compose = readCompose(text);
    }

    const qsizetype buffers = text.indexOf(u"VIDIOC_QUERYBUF:\n");
    for (const QString &flags : buffers < 0 ? QStringList() : KeyValueLines(text.sliced(buffers)).all(u"Flags"_s)) {
        const bool inFlight = flags.contains(u"queued") || flags.contains(u"done");
        answer.buffers =
            std::max(answer.buffers, inFlight ? NodeAnswer::Buffers::InFlight : NodeAnswer::Buffers::Allocated);
    }
    return answer;
}

std::optional<Rect> readCompose(const QString &text)
{
    return rectAfter(text, u"Selection.*: compose,"_s);
}

Result<QString> checkedOutput(const QString &text)
{
    if (!text.startsWith(u"Cannot open device") && !text.startsWith(u"Failed to open"))
        return text;
    const int error = errnoIn(text);
    // v4l2-ctl gives no reason for a node that is not there.
    const bool gone = error == 0 || error == ENOENT || error == ENODEV;
    return Failure{gone ? Cause::DeviceGone : Cause::Refused, Tr::tr("The board answered: %1").arg(lastLineOf(text)),
                   error};
}

Result<NodeFormat> readTriedFormat(const QString &text, VideoNode::Queue queue)
{
    if (const std::optional<NodeFormat> format = nodeFormatIn(text, queue))
        return *format;
    const int error = errnoIn(text);
    return Failure{error == ENOTTY ? Cause::Unsupported : Cause::Refused,
                   Tr::tr("The board answered: %1").arg(lastLineOf(text)), error};
}

std::optional<Format> readPadFormat(const QString &text)
{
    const KeyValueLines facts(text);
    if (!facts.has(u"Mediabus Code"_s))
        return std::nullopt;
    Format format{.code = busCodeName(static_cast<quint32>(facts.number(u"Mediabus Code"_s)))};
    v4l2ctl::readPadImage(facts, format);
    return format;
}

std::optional<DvDetail> readDvDetail(const QString &text)
{
    const KeyValueLines facts(text);
    if (!facts.has(u"Pixelclock"_s))
        return std::nullopt;
    const QString polarities = facts.first(u"Polarities"_s);
    DvDetail detail{facts.number(u"Pixelclock"_s),
                    (polarities.contains(u"+vsync") ? quint32{V4L2_DV_VSYNC_POS_POL} : 0) |
                        (polarities.contains(u"+hsync") ? quint32{V4L2_DV_HSYNC_POS_POL} : 0)};
    // The second field of interlaced timings repeats the vertical lines.
    const std::tuple<QString, quint32 *, quint32 *> members[] = {
        {u"Horizontal frontporch"_s, &detail.hFrontPorch, nullptr},
        {u"Horizontal sync"_s, &detail.hSync, nullptr},
        {u"Horizontal backporch"_s, &detail.hBackPorch, nullptr},
        {u"Vertical frontporch"_s, &detail.vFrontPorch, &detail.ilVFrontPorch},
        {u"Vertical sync"_s, &detail.vSync, &detail.ilVSync},
        {u"Vertical backporch"_s, &detail.vBackPorch, &detail.ilVBackPorch}};
    for (const auto &[key, first, second] : members) {
        *first = static_cast<quint32>(facts.number(key));
        if (second)
            *second = static_cast<quint32>(facts.number(key, 1));
    }
    return detail;
}

QStringList readBusCodes(const QString &text)
{
    static const QRegularExpression entry(uR"(^\t0x([0-9a-f]{1,8})\b)"_s, QRegularExpression::MultilineOption);
    QStringList codes;
    for (const QRegularExpressionMatch &match : entry.globalMatch(text))
        codes.append(busCodeName(match.captured(1).toUInt(nullptr, 16)));
    codes.removeDuplicates();
    return codes;
}

QList<SizeRange> readFrameSizes(const QString &text)
{
    static const QRegularExpression entry(uR"(Size Range: (\d+)x(\d+) - (\d+)x(\d+))"_s);
    QList<SizeRange> sizes;
    for (const QRegularExpressionMatch &match : entry.globalMatch(text)) {
        const auto number = [&](int group) { return match.captured(group).toUInt(); };
        sizes.append({number(1), number(3), number(2), number(4)});
    }
    return sizes;
}

QList<Fraction> readFrameIntervals(const QString &text)
{
    static const QRegularExpression entry(uR"(Interval: .*\((\d+)\.(\d{3}) fps\))"_s);
    QList<Fraction> intervals;
    for (const QRegularExpressionMatch &match : entry.globalMatch(text))
        intervals.append({1000, QString(match.captured(1) + match.captured(2)).toUInt()});
    return intervals;
}

QStringList readPixelFormats(const QString &text)
{
    static const QRegularExpression entry(uR"((?:\]|Format) *: '([ -~]{4}(?:-BE)?)')"_s);
    QStringList names;
    for (const QRegularExpressionMatch &match : entry.globalMatch(text))
        names.append(match.captured(1));
    names.removeDuplicates();
    return names;
}

QList<std::pair<QString, QString>> readDescribedPixelFormats(const QString &text)
{
    QList<std::pair<QString, QString>> formats;
    for (const QString &name : readPixelFormats(text)) {
        const QRegularExpression entry(
            uR"('%1' \((.*?)(?:, (?:compressed|emulated|csc-|meta-|dyn-|cont|enc-).*)?\)$)"_s.arg(
                QRegularExpression::escape(name)),
            QRegularExpression::MultilineOption);
        formats.append({name, entry.match(text).captured(1)});
    }
    return formats;
}

int errnoIn(const QString &text)
{
    static const QRegularExpression numbered(uR"(^(?:Unable|Failed) to .*\(-?(\d{1,3})\)$)"_s,
                                             QRegularExpression::MultilineOption);
    if (const QRegularExpressionMatch match = numbered.match(text); match.hasMatch())
        return match.captured(1).toInt();
    const std::pair<QStringView, int> words[] = {{u"esource busy", EBUSY},
                                                 {u"Link has been severed", ENOLINK},
                                                 {u"No locks available", ENOLCK},
                                                 {u"out of range", ERANGE},
                                                 {u"Result not representable", ERANGE},
                                                 {u"Inappropriate ioctl", ENOTTY},
                                                 {u"Not a tty", ENOTTY},
                                                 {u"Input/output error", EIO},
                                                 {u"I/O error", EIO},
                                                 {u"timed out", ETIMEDOUT},
                                                 {u"Permission denied", EACCES},
                                                 {u"Operation not permitted", EPERM},
                                                 {u"No such device", ENODEV},
                                                 {u"No such file", ENOENT},
                                                 {u"Broken pipe", EPIPE},
                                                 {u"Invalid argument", EINVAL}};
    const auto found = std::ranges::find_if(words, [&](const auto &entry) { return text.contains(entry.first); });
    return found == std::end(words) ? 0 : found->second;
}

QString lastLineOf(const QString &text)
{
    return commentText(text.trimmed().section(u'\n', -1).left(300)).trimmed();
}

} // namespace qmc::ssh
