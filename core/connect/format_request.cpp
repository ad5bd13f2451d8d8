#include "core/connect/format_request.h"

#include "core/graph/names.h"
#include "core/graph/payload.h"

#include <QRegularExpression>

namespace qmc {
namespace {

Result<Size> parseSize(const QString &text)
{
    static const QRegularExpression form(u"\\A\\s*([0-9]{1,5})\\s*[xX×]\\s*([0-9]{1,5})\\s*\\z"_s);
    const QRegularExpressionMatch match = form.match(text);
    const Format format{.width = match.captured(1).toUInt(), .height = match.captured(2).toUInt()};
    if (isPlaceholder(format) || isMetadata(format))
        return badInput(Tr::tr("\"%1\" is not the size of a picture, such as 1920x1080.").arg(text));
    return sizeOf(format);
}

Result<QString> parseBusCode(const QString &text)
{
    for (const QString &spelling : {text, text.toUpper(), text.toUpper().remove(u"MEDIA_BUS_FMT_"_s)}) {
        if (const quint32 value = busCodeValue(spelling).value_or(0))
            return busCodeName(value);
    }
    return badInput(Tr::tr("\"%1\" is not a known bus code. Give its number instead.").arg(text));
}

Result<QString> parsePixelFormat(const QString &text)
{
    if (const std::optional<quint32> value = pixelFormatValue(text))
        return pixelFormatName(*value);
    return badInput(Tr::tr("\"%1\" is not a four-character pixel format.").arg(text));
}

Result<double> parseFrameRate(const QString &text)
{
    constexpr double least = 0.01;
    constexpr double most = 100000;
    if (const double rate = text.toDouble(); rate >= least && rate <= most)
        return rate;
    return badInput(Tr::tr("\"%1\" is not a frame rate, such as 30 or 29.97.").arg(text));
}

} // namespace

Result<FormatRequest> parseFormatRequest(const std::optional<QString> &size, const std::optional<QString> &code,
                                         const std::optional<QString> &pixelFormat,
                                         const std::optional<QString> &sensorSize,
                                         const std::optional<QString> &frameRate)
{
    FormatRequest request;
    MaybeFailure failure;
    const auto read = [&](const std::optional<QString> &text, auto parse, auto &choice) {
        if (!text)
            return;
        if (const auto value = parse(*text))
            choice = *value;
        else
            failure = value.failure();
    };
    read(size, parseSize, request.size);
    read(code, parseBusCode, request.code);
    read(pixelFormat, parsePixelFormat, request.pixelFormat);
    read(sensorSize, parseSize, request.sensorSize);
    read(frameRate, parseFrameRate, request.frameRate);
    return failure ? Result<FormatRequest>(*failure) : request;
}

} // namespace qmc
