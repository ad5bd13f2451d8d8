#include "app/panels/inspector/field_syntax.h"

#include "core/connect/sensor_modes.h"
#include "core/graph/describe.h"

#include <QRegularExpression>

namespace qmc {
namespace {

/// The numbers in text that has the pattern's form, blanks aside.
std::optional<QList<int>> numbersIn(const QString &text, const QString &pattern)
{
    const QRegularExpressionMatch match = QRegularExpression(QRegularExpression::anchoredPattern(pattern))
                                              .match(text.toLower().remove(u' ').replace(u'×', u'x'));
    if (!match.hasMatch())
        return std::nullopt;
    QList<int> numbers;
    for (int group = 1; group <= match.lastCapturedIndex(); ++group)
        numbers.append(match.captured(group).toInt());
    return numbers;
}

} // namespace

Result<Rect> parseSizeField(const QString &text)
{
    if (const auto numbers = numbersIn(text, uR"((\d{1,9})x(\d{1,9}))"_s))
        return Rect{0, 0, quint32(numbers->at(0)), quint32(numbers->at(1))};
    return badInput(Tr::tr("\"%1\" is not a size. Write it like 1280x720.").arg(text));
}

Result<Rect> parseRectField(const QString &text)
{
    const QString commas = text.simplified().replace(QRegularExpression(uR"((?<=\d) (?=[-\d]))"_s), u","_s);
    if (const auto numbers = numbersIn(commas, uR"(\(?(-?\d{1,9}),(-?\d{1,9})\)?[/,](\d{1,9})[x,](\d{1,9})\)?)"_s))
        return Rect{numbers->at(0), numbers->at(1), quint32(numbers->at(2)), quint32(numbers->at(3))};
    if (const Result<Rect> size = parseSizeField(text))
        return size;
    return badInput(
        Tr::tr("\"%1\" is not a rectangle. Write its left, top, width and height, like 10,10,200,100.").arg(text));
}

Result<double> parseRateField(const QString &text)
{
    const QRegularExpressionMatch match =
        QRegularExpression(uR"(^(\d{1,6}([.,]\d{1,9})?) *(fps|hz)?$)"_s).match(text.trimmed().toLower());
    constexpr double lowestRate = 0.001;
    if (const double rate = match.captured(1).replace(u',', u'.').toDouble(); rate >= lowestRate)
        return rate;
    return badInput(Tr::tr("\"%1\" is not a frame rate. Write it like 15 or 29.97.").arg(text));
}

Result<Fraction> parseIntervalField(const QString &text)
{
    if (const auto numbers = numbersIn(text, uR"((\d{1,9})/(\d{1,9}))"_s))
        return Fraction{quint32(numbers->at(0)), quint32(numbers->at(1))};
    if (const Result<double> rate = parseRateField(text))
        return intervalFor(*rate);
    return badInput(Tr::tr("\"%1\" is neither a rate, like 15, nor a frame interval, like 1/30.").arg(text));
}

QStringList sizeChoices(const QList<SizeRange> &ranges)
{
    constexpr std::pair<quint32, quint32> common[] = {{320, 240}, {640, 480}, {1280, 720}, {1920, 1080}, {3840, 2160}};
    QStringList sizes;
    for (const SizeRange &range : ranges) {
        sizes.append(describeSize(range.minWidth, range.minHeight));
        for (const auto &[width, height] : common) {
            if (width >= range.minWidth && width <= range.maxWidth && height >= range.minHeight &&
                height <= range.maxHeight)
                sizes.append(describeSize(width, height));
        }
        sizes.append(describeSize(range.maxWidth, range.maxHeight));
    }
    sizes.removeDuplicates();
    return sizes;
}

} // namespace qmc
