#pragma once

#include <QList>
#include <QMap>
#include <QString>

#include <optional>

namespace qmc {

struct Rect {
    qint32 left = 0;
    qint32 top = 0;
    quint32 width = 0;
    quint32 height = 0;

    bool operator==(const Rect &) const = default;
};

struct Fraction {
    quint32 numerator = 0;
    quint32 denominator = 0;

    bool operator==(const Fraction &) const = default;
};

/// Values are media-ctl's words (see names.h); an empty one is the default, or was not printed.
struct Colorimetry {
    QString colorspace;
    QString xfer;
    QString ycbcr;
    QString quantization;

    bool operator==(const Colorimetry &) const = default;
};

/// What one stream carries on one pad.
struct Format {
    quint32 stream = 0;
    /// The long name ("SBGGR8_1X8"), "0x3abc" for a code without one, or a dump's "unknown". A name rather than a
    /// number, because dumps from vendor kernels hold names that we have no number for.
    QString code;
    quint32 width = 0;
    quint32 height = 0;
    QString field; ///< Empty for "any", or when it was not printed.
    Colorimetry colorimetry;
    std::optional<Fraction> interval;
    std::optional<Rect> crop;
    std::optional<Rect> cropBounds;
    std::optional<Rect> compose;
    std::optional<Rect> composeBounds;

    /// False for a dump's "unknown" and for code 0: such a code can be neither compared nor set.
    bool hasKnownCode() const;
    /// As drivers show a pad until its format is set: no code and no size.
    bool isUnset() const;
    bool operator==(const Format &) const = default;
};

struct Route {
    enum Flag : quint32 { Active = 1 };

    quint32 sinkPad = 0;
    quint32 sinkStream = 0;
    quint32 sourcePad = 0;
    quint32 sourceStream = 0;
    quint32 flags = 0;

    bool isActive() const { return (flags & Active) != 0; }
    bool operator==(const Route &) const = default;
};

/// The members of struct v4l2_bt_timings that a dump leaves out. Timings can be set only with them.
struct DvDetail {
    quint64 pixelClock = 0;
    quint32 polarities = 0;
    quint32 hFrontPorch = 0;
    quint32 hSync = 0;
    quint32 hBackPorch = 0;
    quint32 vFrontPorch = 0;
    quint32 vSync = 0;
    quint32 vBackPorch = 0;
    quint32 ilVFrontPorch = 0;
    quint32 ilVSync = 0;
    quint32 ilVBackPorch = 0;
    quint32 standards = 0;
    quint32 flags = 0;

    bool operator==(const DvDetail &) const = default;
};

struct DvTimings {
    quint32 width = 0;
    quint32 height = 0;
    bool interlaced = false;
    quint32 rate = 0; ///< Per second, as media-ctl prints it.
    quint32 totalWidth = 0;
    quint32 totalHeight = 0;
    QString standards; ///< "CEA-861,DMT"
    QString flags;     ///< "CE-video,has-cea861-vic"
    std::optional<DvDetail> detail;

    bool operator==(const DvTimings &) const = default;
};

struct DvState {
    QString capabilities; ///< What media-ctl prints after "dv.caps:".
    std::optional<DvTimings> current;
    std::optional<DvTimings> detected;
    QString queryStatus; ///< Why nothing is detected: "no-link", "no-lock", "out-of-range".

    bool operator==(const DvState &) const = default;
};

struct NodeFormat {
    QString pixelFormat; ///< The four-character code, as v4l2-ctl takes it.
    quint32 width = 0;
    quint32 height = 0;
    QString field;
    Colorimetry colorimetry;

    bool operator==(const NodeFormat &) const = default;
};

/// The V4L2 side of a video node. Dumps do not have it.
struct VideoNode {
    enum class Queue { Capture, Output, MetaCapture, MetaOutput, MemoryToMemory, Other };

    Queue queue = Queue::Capture;
    bool multiPlanar = false;
    std::optional<NodeFormat> format;
    /// The pixel formats that fit a bus code, where the driver says so (V4L2_CAP_IO_MC). It has at least the codes
    /// now on the pads linked to this node; a missing code means "not known", an empty list "none fits".
    QMap<QString, QStringList> pixelFormatsByCode;
    bool alsoMetadata = false;   ///< It has a metadata queue beside the image queue; the pad's code tells which runs.
    std::optional<Rect> crop;    ///< What a node that scales takes of its pad's picture.
    std::optional<Rect> compose; ///< Where in the buffer the picture goes.

    bool operator==(const VideoNode &) const = default;
};

struct Size {
    quint32 width = 0;
    quint32 height = 0;

    bool operator==(const Size &) const = default;
};

struct SizeRange {
    quint32 minWidth = 0;
    quint32 maxWidth = 0;
    quint32 minHeight = 0;
    quint32 maxHeight = 0;

    bool operator==(const SizeRange &) const = default;
};

/// Only what SetFormat sets: no interval and no rectangles.
Format mbusFormatOf(const Format &format);

/// Whether an answer has all that a request names. An empty attribute leaves the choice to the driver.
bool satisfiesRequest(const Format &answer, const Format &request);

bool satisfiesRequest(const NodeFormat &answer, const NodeFormat &request);

bool sameTimings(const DvTimings &a, const DvTimings &b);

/// A node format with the size, field and colorimetry that a pad carries.
NodeFormat nodeFormatFor(const Format &carried, const QString &pixelFormat);

} // namespace qmc
