#include "core/graph/pixel_formats.h"

#include "core/graph/bus_codes.h"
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
    {u"YUYV8_", u"YUYV"},        {u"YVYU8_", u"YVYU"},       {u"UYVY8_", u"UYVY"},       {u"VYUY8_", u"VYUY"},
    {u"RGB565_2X8_BE", u"RGBR"}, {u"RGB565_", u"RGBP"},      {u"JPEG_", u"JPEG,MJPG"},   {u"Y10_", u"Y10 ,Y10P"},
    {u"Y12_", u"Y12 ,Y12P"},     {u"RGB888_", u"RGB3,BGR3"}, {u"BGR888_", u"BGR3,RGB3"}, {u"Y8_", u"GREY"},
};

/// Codes inside a processor, which say nothing of the order in memory.
constexpr Storage internalStorage[] = {
    {u"AYUV8_", u"YUYV,UYVY"}, {u"YUV8_", u"YUYV,UYVY"}, {u"ARGB8888_", u"XR24,RGB3"}};

QStringList pixelFormatsOf(const Storage &storage)
{
    return storage.pixelFormats.toString().split(u',');
}

const Storage *storageOf(std::span<const Storage> table, const QString &code)
{
    const auto found = std::ranges::find_if(table, [&](const Storage &row) { return code.startsWith(row.codePrefix); });
    return found == table.end() ? nullptr : &*found;
}

const Storage *storageIn(std::span<const Storage> table, const QString &pixelFormat)
{
    const auto found =
        std::ranges::find_if(table, [&](const Storage &row) { return pixelFormatsOf(row).contains(pixelFormat); });
    return found == table.end() ? nullptr : &*found;
}

bool startsLike(const QString &text, const QRegularExpression &pattern)
{
    return pattern.match(text).hasMatch();
}

} // namespace

bool isBayerCode(const QString &code)
{
    static const QRegularExpression bayer(u"^S(BGGR|GBRG|GRBG|RGGB)\\d"_s);
    return bayer.match(code).hasMatch();
}

QString widenedTo16Bits(const QString &code)
{
    if (isBayerCode(code))
        return code.first(5) + u"16_1X16"_s;
    return modelOfCode(code) == ColourModel::Grey ? u"Y16_1X16"_s : QString();
}

QStringList defaultPixelFormats(const QString &code)
{
    using Table = std::span<const Storage>;
    for (const Table table : {Table(bayerStorage), Table(otherStorage), Table(internalStorage)}) {
        if (const Storage *storage = storageOf(table, code))
            return pixelFormatsOf(*storage);
    }
    return {};
}

QStringList busCodesStoredAs(const QString &pixelFormat)
{
    QStringList codes = knownBusCodes();
    codes.removeIf([&](const QString &code) {
        return storageOf(internalStorage, code) || !defaultPixelFormats(code).contains(pixelFormat);
    });
    return codes;
}

ColourModel modelOfCode(const QString &code)
{
    static const QRegularExpression grey(u"^Y\\d+_"_s);
    static const QRegularExpression yuv(u"^A?[YUV]{3}"_s);
    static const QRegularExpression rgb(u"^A?[RGB]{3}\\d"_s);
    return isBayerCode(code)        ? ColourModel::Bayer
           : startsLike(code, grey) ? ColourModel::Grey
           : startsLike(code, yuv)  ? ColourModel::Yuv
           : startsLike(code, rgb)  ? ColourModel::Rgb
                                    : ColourModel::Unknown;
}

ColourModel modelOfPixelFormat(const QString &pixelFormat)
{
    static const QRegularExpression grey(u"^(GREY|Y1\\d)"_s);
    static const QRegularExpression yuv(u"^([YUV]{4}|N[VM]\\d\\d|Y[UVM]\\d\\d|422P)"_s);
    static const QRegularExpression rgb(u"^(RGB[1-4OPQR]|BGR[34H]|[AX][RB](12|15|24)|[BR][AX]24)"_s);
    return storageIn(bayerStorage, pixelFormat) ? ColourModel::Bayer
           : startsLike(pixelFormat, grey)      ? ColourModel::Grey
           : startsLike(pixelFormat, yuv)       ? ColourModel::Yuv
           : startsLike(pixelFormat, rgb)       ? ColourModel::Rgb
                                                : ColourModel::Unknown;
}

QString bayerOrderOfCode(const QString &code)
{
    return isBayerCode(code) ? code.mid(1, 4) : QString();
}

QString bayerOrderOfPixelFormat(const QString &pixelFormat)
{
    const Storage *storage = storageIn(bayerStorage, pixelFormat);
    return storage ? bayerOrderOfCode(storage->codePrefix.toString()) : QString();
}

bool storesAnotherCode(const QString &pixelFormat, const QString &code)
{
    return (storageIn(bayerStorage, pixelFormat) || storageIn(otherStorage, pixelFormat)) &&
           (storageOf(bayerStorage, code) || storageOf(otherStorage, code)) &&
           !defaultPixelFormats(code).contains(pixelFormat);
}

} // namespace qmc
