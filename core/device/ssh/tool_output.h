#pragma once

#include "core/device/ssh/reply.h"
#include "core/graph/topology.h"

#include <QVersionNumber>

namespace qmc::ssh {

// What media-ctl and v4l2-ctl print besides a topology, in the C locale.

/// What the board's tools can do.
struct Tools {
    bool mediaCtl = false;
    bool routes = false;
    QSet<QString> busCodes; ///< Those that media-ctl has a name for; empty when it does not say.
    bool v4l2Ctl = false;
    bool subdevs = false; ///< v4l2-ctl can list, try and set pad formats.
    bool subdevStreams = false;
    QString formatOptions; ///< For v4l2-ctl to print all that readNode() takes; empty without v4l2-ctl.
    QString bufferOptions;
    bool seesAllProcesses = false;
    bool rawColorspace = false;      ///< v4l2-ctl accepts colorspace=raw.
    bool captureColorimetry = false; ///< It takes colorimetry for a capture node at all.
    bool formatsByCode = false;      ///< Its --list-formats takes a bus code.
    /// For what the help texts do not show. Before 1.22 the tools do not tell, and this is 1.18 or 1.16.
    QVersionNumber mediaCtlVersion;
    QVersionNumber v4l2CtlVersion;

    bool showsMustConnect() const { return mediaCtlVersion >= QVersionNumber(1, 28); }
    /// It then takes a control's name for an id too, if that starts with a digit.
    bool takesControlIds() const { return v4l2CtlVersion >= QVersionNumber(1, 22); }
    /// Before that, it sets only the low half of a 64-bit control.
    bool setsWideControls() const { return v4l2CtlVersion >= QVersionNumber(1, 22); }
    /// See StrippedFrame.
    bool stripsFrames() const
    {
        return v4l2CtlVersion >= QVersionNumber(1, 18) && v4l2CtlVersion < QVersionNumber(1, 23);
    }
    /// While streaming, it prints no ioctl's answer, and writes the first plane's size for every plane.
    bool isOutdated() const { return v4l2Ctl && v4l2CtlVersion < QVersionNumber(1, 18); }
};

Tools toolsIn(const Reply &greeting);

struct NodeAnswer {
    enum class Buffers { None, Allocated, InFlight };

    VideoNode video;
    bool knowsBusCodes = false; ///< V4L2_CAP_IO_MC
    Buffers buffers = Buffers::None;
};

/// Empty when the node could not be opened.
std::optional<NodeAnswer> readNode(const QString &text);

/// The text, unless it says that the node could not be opened.
Result<QString> checkedOutput(const QString &text);

/// From --get-selection=target=compose.
std::optional<Rect> readCompose(const QString &text);

/// From --try-fmt-video and the similar options.
Result<NodeFormat> readTriedFormat(const QString &text, VideoNode::Queue queue);
/// From --try-subdev-fmt; the stream is 0.
std::optional<Format> readPadFormat(const QString &text);
std::optional<DvDetail> readDvDetail(const QString &text);
QStringList readBusCodes(const QString &text);
QList<SizeRange> readFrameSizes(const QString &text);
QList<Fraction> readFrameIntervals(const QString &text);
QStringList readPixelFormats(const QString &text);
/// Each with the description that v4l2-ctl prints beside it, from 1.16 on.
QList<std::pair<QString, QString>> readDescribedPixelFormats(const QString &text);

/// The errno in an error message of either tool, in glibc's or musl's wording; 0 when there is none.
int errnoIn(const QString &text);

/// The last line that holds anything, cut to a length that fits a message.
QString lastLineOf(const QString &text);

} // namespace qmc::ssh
