#include "core/text/input/input.h"

#include <QStringDecoder>

#include <algorithm>

namespace qmc {
namespace {

constexpr qsizetype encodingSampleSize = 4096;

/// Mostly-ASCII text in UTF-16 has a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView bytes)
{
    const qsizetype units = std::min(bytes.size(), encodingSampleSize) / 2;
    qsizetype little = 0;
    qsizetype big = 0;
    for (qsizetype i = 0; i < units; ++i) {
        little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
    }
    if (std::max(little, big) * 2 <= units)
        return std::nullopt;
    return little > big ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// The length of the UTF-8 sequence that these bytes start with, or 0.
qsizetype utf8SequenceLength(QByteArrayView bytes)
{
    const auto lead = static_cast<quint8>(bytes.front());
    if (lead < 0x80)
        return 1;
    const qsizetype length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc2 || lead > 0xf4 || bytes.size() < length)
        return 0;
    const auto continues = [](char byte) { return (static_cast<quint8>(byte) & 0xc0U) == 0x80; };
    return std::ranges::all_of(bytes.sliced(1, length - 1), continues) ? length : 0;
}

QChar fromWindows1252(quint8 byte)
{
    constexpr QStringView upperRow = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    return byte < 0xa0 ? upperRow[byte - 0x80] : QChar(char16_t{byte});
}

/// Byte by byte, so that one cut or stray character does not spoil the others.
QString fromMostlyUtf8(QByteArrayView bytes)
{
    QString text;
    qsizetype start = 0;
    for (qsizetype i = 0; i < bytes.size();) {
        const qsizetype length = utf8SequenceLength(bytes.sliced(i));
        if (length == 0) {
            if (i > start)
                text += QString::fromUtf8(bytes.sliced(start, i - start));
            text += fromWindows1252(static_cast<quint8>(bytes[i]));
            start = ++i;
        }
        i += length;
    }
    return text + QString::fromUtf8(bytes.sliced(start));
}

/// Serial consoles leave a few control characters in real text.
bool looksBinary(QStringView text)
{
    const QStringView sample = text.left(encodingSampleSize);
    const auto isControl = [](QChar c) { return c < u' ' && !c.isSpace() && c != u'\x1b' && c != u'\b'; };
    return std::ranges::count_if(sample, isControl) * 16 > sample.size();
}

} // namespace

Result<QString> decodeText(const QByteArray &bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    QString text;
    if (encoding && encoding != QStringConverter::Utf8) {
        text = QStringDecoder(*encoding).decode(bytes);
    } else {
        text = QString::fromUtf8(bytes);
        if (text.contains(QChar::ReplacementCharacter))
            text = fromMostlyUtf8(bytes);
    }
    if (looksBinary(text))
        return badInput(Tr::tr("This is binary data, not text."));
    return text;
}

} // namespace qmc
