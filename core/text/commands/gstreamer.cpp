#include "core/text/commands/gstreamer.h"

#include "core/graph/tr.h"

#include <span>

namespace qmc {
namespace {

struct GstFormat {
    const char *pixelFormats; ///< Separated by spaces.
    const char *name;
};

constexpr GstFormat gstRawFormats[] = {
    {"YUYV", "YUY2"},      {"UYVY", "UYVY"},      {"YVYU", "YVYU"},     {"NV12 NM12", "NV12"}, {"NV21 NM21", "NV21"},
    {"NV16 NM16", "NV16"}, {"NV61 NM61", "NV61"}, {"NV24", "NV24"},     {"YU12 YM12", "I420"}, {"YV12", "YV12"},
    {"422P", "Y42B"},      {"GREY", "GRAY8"},     {"Y16", "GRAY16_LE"}, {"RGB3", "RGB"},       {"BGR3", "BGR"},
    {"RGBP", "RGB16"},     {"XR24 BGR4", "BGRx"}, {"AR24", "BGRA"},     {"BX24 RGB4", "xRGB"}, {"BA24", "ARGB"},
    {"XB24", "RGBx"},      {"AB24", "RGBA"},      {"RX24", "xBGR"},     {"RA24", "ABGR"},
};

constexpr GstFormat gstBayerFormats[] = {{"BA81", "bggr"}, {"GBRG", "gbrg"}, {"GRBG", "grbg"}, {"RGGB", "rggb"}};

constexpr GstFormat gstDeepBayerFormats[] = {
    {"BG10", "bggr10le"}, {"GB10", "gbrg10le"}, {"BA10", "grbg10le"}, {"RG10", "rggb10le"},
    {"BG12", "bggr12le"}, {"GB12", "gbrg12le"}, {"BA12", "grbg12le"}, {"RG12", "rggb12le"},
    {"BG14", "bggr14le"}, {"GB14", "gbrg14le"}, {"GR14", "grbg14le"}, {"RG14", "rggb14le"},
    {"BYR2", "bggr16le"}, {"GB16", "gbrg16le"}, {"GR16", "grbg16le"}, {"RG16", "rggb16le"},
};

std::optional<QString> gstNameIn(std::span<const GstFormat> table, const QString &pixelFormat)
{
    for (const GstFormat &row : table) {
        if (QString::fromLatin1(row.pixelFormats).split(u' ').contains(pixelFormat))
            return QString::fromLatin1(row.name);
    }
    return std::nullopt;
}

} // namespace

std::optional<QString> gstLaunchLine(const QString &device, const NodeFormat &format)
{
    const auto line = [&](const QString &type, const QString &decoder) {
        return u"gst-launch-1.0 v4l2src device=%1 ! %2,width=%3,height=%4 ! %5videoconvert ! autovideosink"_s.arg(
            device, type, QString::number(format.width), QString::number(format.height), decoder);
    };
    const QString pixelFormat = format.pixelFormat.trimmed();
    if (const std::optional<QString> name = gstNameIn(gstRawFormats, pixelFormat))
        return line(u"video/x-raw,format="_s + *name, {});
    if (const std::optional<QString> name = gstNameIn(gstBayerFormats, pixelFormat))
        return line(u"video/x-bayer,format="_s + *name, u"bayer2rgb ! "_s);
    if (const std::optional<QString> name = gstNameIn(gstDeepBayerFormats, pixelFormat))
        return line(u"video/x-bayer,format="_s + *name, u"bayer2rgb ! "_s) + u"  # GStreamer 1.24 or later"_s;
    if (pixelFormat == u"MJPG" || pixelFormat == u"JPEG")
        return line(u"image/jpeg"_s, u"jpegdec ! "_s);
    return std::nullopt;
}

} // namespace qmc
