#include "core/graph/pixel_formats.h"

#include "core/graph/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace qmc {
namespace {

struct Storage {
    QStringView codePrefix;
    QStringView pixelFormats;
};

constexpr Storage bayerStorage[] = {
    {u"SBGGR8_", u"BA81"},
    {u"SGBRG8_", u"GBRG"},
    {u"SGRBG8_", u"GRBG"},
    {u"SRGGB8_", u"RGGB"},
    {u"SBGGR10_1X", u"BG10,pBAA,ip3b"},
    {u"SGBRG10_1X", u"GB10,pGAA,ip3g"},
    {u"SGRBG10_1X", u"BA10,pgAA,ip3G"},
    {u"SRGGB10_1X", u"RG10,pRAA,ip3r"},
    {u"SBGGR12_1X", u"BG12,pBCC"},
    {u"SGBRG12_1X", u"GB12,pGCC"},
    {u"SGRBG12_1X", u"BA12,pgCC"},
    {u"SRGGB12_1X", u"RG12,pRCC"},
    {u"SBGGR14_1X", u"BG14,pBEE"},
    {u"SGBRG14_1X", u"GB14,pGEE"},
    {u"SGRBG14_1X", u"GR14,pgEE"},
    {u"SRGGB14_1X", u"RG14,pREE"},
    {u"SBGGR16_1X", u"BYR2"},
    {u"SGBRG16_1X", u"GB16"},
    {u"SGRBG16_1X", u"GR16"},
    {u"SRGGB16_1X", u"RG16"},
};

constexpr Storage otherStorage[] = {
    {u"YUYV8_", u"YUYV"},  {u"YVYU8_", u"YVYU"},       {u"UYVY8_", u"UYVY"},       {u"VYUY8_", u"VYUY"},
    {u"RGB565_", u"RGBP"}, {u"RGB888_", u"RGB3,BGR3"}, {u"BGR888_", u"BGR3,RGB3"}, {u"Y8_", u"GREY"},
};

QStringList pixelFormatsOf(const Storage &storage)
{
    return storage.pixelFormats.toString().split(u',');
}

} // namespace

bool isBayerCode(const QString &code)
{
    static const QRegularExpression bayer(u"^S(BGGR|GBRG|GRBG|RGGB)\\d"_s);
    return bayer.match(code).hasMatch();
}

QStringList usualPixelFormats(const QString &code)
{
    using Table = std::span<const Storage>;
    for (const Storage &storage : isBayerCode(code) ? Table(bayerStorage) : Table(otherStorage)) {
        if (code.startsWith(storage.codePrefix))
            return pixelFormatsOf(storage);
    }
    return {};
}

bool isImplausible(const QString &code, const QString &pixelFormat)
{
    const auto lists = [&](const Storage &storage) { return pixelFormatsOf(storage).contains(pixelFormat); };
    if (std::ranges::any_of(bayerStorage, lists))
        return !usualPixelFormats(code).contains(pixelFormat);
    return isBayerCode(code) && std::ranges::any_of(otherStorage, lists);
}

} // namespace qmc
