#include "core/text/dump/grammar.h"

#include "core/graph/names.h"
#include "core/text/dump/noise.h"

#include <algorithm>

namespace qmc::dump {
namespace {

constexpr const char *attributeKeys[] = {"field:", "colorspace:", "xfer:", "ycbcr:", "quantization:"};
constexpr std::pair<const char *, std::optional<Rect> Format::*> selectionKeys[] = {
    {"crop.bounds:", &Format::cropBounds},
    {"crop:", &Format::crop},
    {"compose.bounds:", &Format::composeBounds},
    {"compose:", &Format::compose}};

bool continuesFormat(const Scanner &scanner)
{
    return scanner.sees("]") || std::ranges::any_of(attributeKeys, [&](auto key) { return scanner.sees(key); }) ||
           std::ranges::any_of(selectionKeys, [&](auto key) { return scanner.sees(key.first); });
}

/// Digits on the next line belong to it only if the format goes on after them. Where the text ends, it may be cut.
bool takeClosingNumber(Scanner &scanner, quint32 &number)
{
    const auto formatContinues = [](const QString &, const Scanner &after) {
        return continuesFormat(after) || after.sees("@") || after.sees("(") || after.atLineEnd();
    };
    bool valid = false;
    number = scanner.takeWord(isDigit, formatContinues).toUInt(&valid);
    return valid && !scanner.atEnd();
}

bool takeSize(Scanner &scanner, quint32 &width, quint32 &height)
{
    return scanner.takeNumber(width) && (scanner.take("x") || scanner.take("\xd7")) &&
           takeClosingNumber(scanner, height);
}

/// Older versions print a negative offset as unsigned.
bool takeOffset(Scanner &scanner, qint32 &offset)
{
    const bool negative = scanner.take("-");
    quint32 number = 0;
    const bool found = scanner.takeNumber(number);
    offset = static_cast<qint32>(negative ? 0U - number : number);
    return found;
}

bool takeRect(Scanner &scanner, std::optional<Rect> &result)
{
    Rect rect;
    const bool found = scanner.take("(") && takeOffset(scanner, rect.left) && scanner.take(",") &&
                       takeOffset(scanner, rect.top) && scanner.take(") /") &&
                       takeSize(scanner, rect.width, rect.height);
    if (found)
        result = rect;
    return found;
}

bool takeAttribute(Scanner &scanner, Attribute attribute, Format &format)
{
    const auto isKnown = [&](const QString &word) { return word == u"unknown" || attributeValue(attribute, word); };
    const QString word = scanner.takeWord(isWordCharacter, [&](const QString &joined, const Scanner &after) {
        return isKnown(joined) || (after.peek() == u']' && !joined.contains(u"unknown"));
    });
    if (word.isEmpty() || scanner.atEnd() || scanner.peek() == u':')
        return false;
    QString *const members[] = {&format.field, &format.colorimetry.colorspace, &format.colorimetry.xfer,
                                &format.colorimetry.ycbcr, &format.colorimetry.quantization};
    const std::optional<quint32> value = attributeValue(attribute, word);
    *members[static_cast<int>(attribute)] = value ? attributeName(attribute, *value) : word;
    return true;
}

enum class Item { None, Read, Broken };

Item takeFormatItem(Scanner &scanner, Format &format)
{
    const auto outcome = [](bool read) { return read ? Item::Read : Item::Broken; };
    for (int i = 0; i < std::ssize(attributeKeys); ++i) {
        if (scanner.take(attributeKeys[i]))
            return outcome(takeAttribute(scanner, static_cast<Attribute>(i), format));
    }
    for (const auto &[key, member] : selectionKeys) {
        if (scanner.take(key))
            return outcome(takeRect(scanner, format.*member));
    }
    if (scanner.take("@")) {
        Fraction interval;
        if (!scanner.takeNumber(interval.numerator) || !scanner.take("/") ||
            !takeClosingNumber(scanner, interval.denominator)) {
            return Item::Broken;
        }
        format.interval = interval;
        return Item::Read;
    }
    return Item::None;
}

/// A vendor's own "key:value". Anything else ends the statement, as a note.
bool skipForeignItem(Scanner &scanner)
{
    Scanner ahead = scanner;
    const auto never = [](auto &&...) { return false; };
    if (ahead.atLineEnd() || ahead.takeWord([](QChar c) { return isWordCharacter(c) || c == u'.'; }, never).isEmpty() ||
        ahead.peek() != u':') {
        return false;
    }
    ahead.takeWord([](QChar c) { return !c.isSpace() && c != u']'; }, never);
    scanner.moveTo(ahead.position());
    return true;
}

FormatLine takeFormatItems(Scanner &scanner, FormatLine line)
{
    while (!scanner.take("]")) {
        const Item item = takeFormatItem(scanner, line.format);
        if (item == Item::Read)
            continue;
        if (item == Item::None && !skipForeignItem(scanner))
            return line;
        line.understood = false;
    }
    line.closes = true;
    return line;
}

/// "BT.656/1120 1280x720p50 (1980x750) stds:CEA-861 flags:CE-video", without its spaces.
std::optional<DvTimings> parseTimings(const QString &text)
{
    DvTimings timings;
    Scanner scanner(text);
    if (!scanner.take("BT.656/1120") || !scanner.takeNumber(timings.width) || !scanner.take("x") ||
        !scanner.takeNumber(timings.height)) {
        return std::nullopt;
    }
    timings.interlaced = scanner.take("i");
    if (!(timings.interlaced || scanner.take("p")) || !scanner.takeNumber(timings.rate) || !scanner.take("(") ||
        !takeSize(scanner, timings.totalWidth, timings.totalHeight) || !scanner.take(")stds:")) {
        return std::nullopt;
    }
    const QStringList lists = scanner.takeRestOfLine().toString().split(QStringLiteral("flags:"));
    if (lists.size() != 2)
        return std::nullopt;
    timings.standards = lists[0];
    timings.flags = lists[1];
    return timings;
}

/// Up to its "]", without spaces and notes; empty if it has no end or holds what media-ctl does not print.
QString takeDvBlock(Scanner &scanner)
{
    constexpr qsizetype maxBlockLength = 512;
    const qsizetype start = scanner.position();
    qsizetype lineStart = start;
    QString block;
    for (; !scanner.atEnd() && scanner.position() - start < maxBlockLength; scanner.moveTo(scanner.position() + 1)) {
        if (isBreak(scanner.peek())) {
            block += withoutSpace(withoutNote(scanner.since(lineStart).trimmed()));
            lineStart = scanner.position();
        } else if (scanner.peek() == u']') {
            block += withoutSpace(scanner.since(lineStart));
            scanner.take("]");
            const auto isPrinted = [](QChar c) { return isWordCharacter(c) || QStringView(u".,:@/()").contains(c); };
            return std::ranges::all_of(block, isPrinted) ? block : QString();
        }
    }
    return {};
}

} // namespace

Statement readFormatLine(Scanner &scanner)
{
    FormatLine line;
    if (continuesFormat(scanner))
        return takeFormatItems(scanner, line);
    line.opens = true;
    Format &format = line.format;
    const bool bracketFirst = scanner.take("[");
    const bool hasStream = scanner.take("stream:") && scanner.takeNumber(format.stream);
    if (!scanner.take(bracketFirst ? "fmt:" : "[fmt:"))
        return hasStream && bracketFirst ? Statement(Unreadable()) : Noise();
    const auto beforeSlash = [](const QString &, const Scanner &after) { return after.sees("/"); };
    format.code = canonicalBusCode(scanner.takeWord(isWordCharacter, beforeSlash));
    if (format.code.isEmpty() || !scanner.take("/") || !takeSize(scanner, format.width, format.height))
        return Unreadable();
    return takeFormatItems(scanner, line);
}

Statement readInlineFormat(Scanner &scanner)
{
    if (!scanner.take("["))
        return Noise();
    FormatLine line{.opens = true};
    Format &format = line.format;
    const auto beforeSize = [](const QString &, Scanner after) {
        quint32 number = 0;
        return after.peek().isSpace() && takeSize(after, number, number);
    };
    // "SGRBG10", a line break and "640x480" could also be "SGRBG106" and "40x480".
    format.code = canonicalBusCode(scanner.takeWord(isWordCharacter, [&](const QString &word, const Scanner &after) {
        return (word == u"unknown" || busCodeValue(word)) && beforeSize(word, after);
    }));
    if (format.code.isEmpty() || !takeSize(scanner, format.width, format.height))
        return Noise();
    if (scanner.sees("("))
        line.understood = takeRect(scanner, format.crop);
    return takeFormatItems(scanner, line);
}

Statement readDvLine(Scanner &scanner)
{
    if (!scanner.take("[dv."))
        return Noise();
    const QString block = takeDvBlock(scanner);
    const QString key = block.section(u':', 0, 0);
    QString value = block.section(u':', 1);
    DvLine line;
    if (key == u"caps") {
        for (const char *word : {"min:", "max:", "stds:", "caps:", "("})
            value.replace(QLatin1StringView(word), u' ' + QString::fromLatin1(word));
        line.state.capabilities = value;
    } else if (key == u"query") {
        line.state.queryStatus = value;
    } else if (value.startsWith(u"Unknown(")) {
        return Filler(); // Timings that the driver never filled in.
    } else if (key == u"current") {
        line.state.current = parseTimings(value);
    } else if (key == u"detect") {
        line.state.detected = parseTimings(value);
    }
    return line.state == DvState() ? Statement(Unreadable()) : line;
}

} // namespace qmc::dump
