#include "app/panels/inspector/field_syntax.h"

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
    if (const auto numbers = numbersIn(text, uR"(\((-?\d{1,9}),(-?\d{1,9})\)/(\d{1,9})x(\d{1,9}))"_s))
        return Rect{numbers->at(0), numbers->at(1), quint32(numbers->at(2)), quint32(numbers->at(3))};
    return badInput(Tr::tr("\"%1\" is not a rectangle. Write it like (0,0)/1280x720.").arg(text));
}

Result<Fraction> parseIntervalField(const QString &text)
{
    if (const auto numbers = numbersIn(text, uR"((\d{1,9})/(\d{1,9}))"_s))
        return Fraction{quint32(numbers->at(0)), quint32(numbers->at(1))};
    return badInput(Tr::tr("\"%1\" is not a frame interval. Write it in seconds, like 1/30.").arg(text));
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
