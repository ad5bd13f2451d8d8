#include "core/graph/format.h"

#include <tuple>

namespace qmc {
namespace {

template <typename AnyFormat>
bool satisfiesSizeAndAttributes(const AnyFormat &answer, const AnyFormat &request)
{
    const auto granted = [](const QString &got, const QString &asked) { return asked.isEmpty() || got == asked; };
    const Colorimetry &got = answer.colorimetry;
    const Colorimetry &asked = request.colorimetry;
    return answer.width == request.width && answer.height == request.height && granted(answer.field, request.field) &&
           granted(got.colorspace, asked.colorspace) && granted(got.xfer, asked.xfer) &&
           granted(got.ycbcr, asked.ycbcr) && granted(got.quantization, asked.quantization);
}

} // namespace

bool Format::hasKnownCode() const
{
    return !code.isEmpty() && code != u"unknown" && code != u"0x0";
}

bool Format::isUnset() const
{
    return !hasKnownCode() && (width == 0 || height == 0);
}

Format mbusFormatOf(const Format &format)
{
    return {format.stream, format.code, format.width, format.height, format.field, format.colorimetry};
}

bool satisfiesRequest(const Format &answer, const Format &request)
{
    return answer.code == request.code && satisfiesSizeAndAttributes(answer, request);
}

bool satisfiesRequest(const NodeFormat &answer, const NodeFormat &request)
{
    return answer.pixelFormat.trimmed() == request.pixelFormat.trimmed() && satisfiesSizeAndAttributes(answer, request);
}

bool sameTimings(const DvTimings &a, const DvTimings &b)
{
    // As in the kernel, standards and flags do not count: a v4l2-ctl line cannot carry them.
    const auto signalOf = [](DvDetail detail) {
        detail.standards = detail.flags = 0;
        return detail;
    };
    if (a.detail && b.detail && signalOf(*a.detail) != signalOf(*b.detail))
        return false;
    return std::tie(a.width, a.height, a.interlaced, a.rate, a.totalWidth, a.totalHeight) ==
           std::tie(b.width, b.height, b.interlaced, b.rate, b.totalWidth, b.totalHeight);
}

NodeFormat nodeFormatFor(const Format &carried, const QString &pixelFormat)
{
    return {pixelFormat, carried.width, carried.height, carried.field, carried.colorimetry};
}

} // namespace qmc
