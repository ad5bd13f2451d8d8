#include "core/text/v4l2_ctl/output.h"

#include "core/graph/names.h"

#include <QRegularExpression>

#include <linux/videodev2.h>

namespace qmc::v4l2ctl {
namespace {

/// `words` are v4l2-ctl's, in the order of the kernel's values. It prints others as "Unknown (hex)".
QString attributeFrom(Attribute attribute, QString printed, const QString &words)
{
    printed.replace(u"Adobe"_s, u"op"_s);
    const qsizetype index = words.split(u'|').indexOf(printed.section(u" ("_s, 0, 0));
    if (index >= 0)
        return attributeName(attribute, static_cast<quint32>(index));
    if (printed.startsWith(u"HSV"))
        return attributeName(attribute, printed.endsWith(u"179") ? V4L2_HSV_ENC_180 : V4L2_HSV_ENC_256);
    return attributeName(attribute, printed.section(u'(', 1).section(u')', 0, 0).toUInt(nullptr, 16));
}

template <typename AnyFormat>
void readSizeAndAttributes(const KeyValueLines &facts, AnyFormat &format)
{
    const QString size = facts.first(u"Width/Height"_s);
    format.width = size.section(u'/', 0, 0).toUInt();
    format.height = size.section(u'/', 1).toUInt();
    format.field = attributeFrom(Attribute::Field, facts.first(u"Field"_s),
                                 u"Any|None|Top|Bottom|Interlaced|Sequential Top-Bottom|Sequential Bottom-Top|"
                                 "Alternating|Interlaced Top-Bottom|Interlaced Bottom-Top"_s);
    format.colorimetry = {
        attributeFrom(Attribute::Colorspace, facts.first(u"Colorspace"_s),
                      u"Default|SMPTE 170M|SMPTE 240M|Rec. 709|Broken Bt878|470 System M|470 System BG|JPEG|sRGB|"
                      "opRGB|BT.2020|Raw|DCI-P3"_s),
        attributeFrom(Attribute::Xfer, facts.first(u"Transfer Function"_s),
                      u"Default|Rec. 709|sRGB|opRGB|SMPTE 240M|None|DCI-P3|SMPTE 2084"_s),
        attributeFrom(Attribute::Ycbcr, facts.first(u"YCbCr/HSV Encoding"_s) + facts.first(u"YCbCr Encoding"_s),
                      u"Default|ITU-R 601|Rec. 709|xvYCC 601|xvYCC 709|sYCC|BT.2020|BT.2020 Constant Luminance|"
                      "SMPTE 240M"_s),
        attributeFrom(Attribute::Quantization, facts.first(u"Quantization"_s), u"Default|Full Range|Limited Range"_s)};
}

} // namespace

KeyValueLines::KeyValueLines(const QString &text)
{
    for (const QStringView line : qTokenize(text, u'\n')) {
        if (const qsizetype colon = line.indexOf(u':'); colon > 0)
            m_values[line.first(colon).trimmed().toString()].append(line.sliced(colon + 1).trimmed().toString());
    }
}

quint64 KeyValueLines::number(const QString &key, qsizetype occurrence) const
{
    return all(key).value(occurrence).section(u' ', 0, 0).toULongLong(nullptr, 0);
}

void readPadImage(const KeyValueLines &facts, Format &format)
{
    readSizeAndAttributes(facts, format);
}

std::optional<NodeFormat> readNodeFormat(const QString &block)
{
    static const QRegularExpression pixelFormat(uR"(Format *: '([ -~]{4}(?:-BE)?)')"_s);
    const QRegularExpressionMatch match = pixelFormat.match(block);
    if (!match.hasMatch())
        return std::nullopt;
    NodeFormat format{match.captured(1)};
    readSizeAndAttributes(KeyValueLines(block), format);
    return format;
}

std::optional<Rect> rectAfter(const QString &text, const QString &heading)
{
    const QRegularExpressionMatch match =
        QRegularExpression(uR"(^%1 Left (-?\d+), Top (-?\d+), Width (\d+), Height (\d+))"_s.arg(heading),
                           QRegularExpression::MultilineOption)
            .match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return Rect{match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toUInt(),
                match.captured(4).toUInt()};
}

} // namespace qmc::v4l2ctl
